// A Fortran analysis, call for call. Output arguments are returned.
import { Zfitter } from 'zpole/compat';

const inputs = [91.1867, 173.8, 100, 0, 0.119]; // ZMASS, TMASS, HMASS, DAL5H (computed at ALEM=3), ALFAS
const MUON = 2;

const zf = new Zfitter();
zf.zuflag('ISPP', 1);
const { widths } = zf.zuweak(...inputs);
zf.zucuts(MUON, 3, 10, 1, 0, 20, 160);

const { xs, afb } = zf.zuthsm(MUON, 91.2, ...inputs);
const fromWidths = zf.zuxsec(MUON, 91.2, inputs[0], widths[11] / 1000, widths[1] / 1000, widths[MUON] / 1000);
console.log(`ZUTHSM ${xs.toFixed(5)} nb, A_FB ${afb.toFixed(5)}; ZUXSEC ${fromWidths.toFixed(5)} nb`);
