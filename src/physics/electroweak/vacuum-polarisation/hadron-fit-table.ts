// Written by scripts/fit-polarisation.ts.
import type { HadronPiece } from './hadron-fit.js';

/**
 * The fit of Eidelman and Jegerlehner (1995), recovered from 752 values of DIZET 6.21 for |s| up to (1000 GeV)².
 * Largest residual: 9e-14. It has no timelike values from 0.25 to 40 GeV.
 */
export const HADRON_FIT: readonly HadronPiece[] = [
  {
    from: -1000,
    form: 'logarithmic',
    centre: 400,
    coefficients: [0.0366990676234, 0.00292535661719, -0.000012392990722, 0.00000106517410809],
  },
  {
    from: -200,
    form: 'logarithmic',
    centre: 60,
    coefficients: [0.0254969294111, 0.00295207253658, -0.0000228837367064, 0.00000146178906061],
  },
  {
    from: -20,
    form: 'resonant',
    coefficients: [0.00286683137528, -0.00456083546428, -4.97308355979e-7, 0.351460814505, 0.549635887073],
  },
  {
    from: -2,
    form: 'soft',
    coefficients: [0.00226942403242, 0.00147545931261, -0.0000020965962907, 8.07342910772, 0.163639307021],
  },
  { from: 0.25, form: 'zero', coefficients: [] },
  {
    from: 40,
    form: 'logarithmic',
    centre: 60,
    coefficients: [0.0255756526453, 0.00292850448746, -0.0000248444239627, 0.00000715410138603],
  },
  {
    from: 80,
    form: 'logarithmic',
    coefficients: [0.0280398093164, 0.00293737975879, -0.00000835166140265, -0.00000154323279009],
  },
  {
    from: 250,
    form: 'logarithmic',
    centre: 500,
    coefficients: [0.0380367687955, 0.00292334379628, -0.00000385494480327, 1.60545902623e-8],
  },
];
