import { expect, test } from 'vitest';
import { first, read, refusal, triples } from '../helpers.js';

const tabular = (body) => `\\begin{tabular}{c|@{}p{2cm}c}\n${body}\n\\end{tabular}\n`;

test.each([
  [
    'booktabs',
    tabular(
      String.raw`\toprule $\sqrt{s}$ / GeV & $\sigma_\mathrm{had}$ [nb] & $\Delta\sigma$ \\ \midrule 91.2 & 30.4 & 0.1 \\ \bottomrule`,
    ),
  ],
  [
    'siunitx',
    tabular(
      String.raw`{$E$ / \si{\mega\electronvolt}} & {$\sigma$} \\[2pt] \num{91200} & \SI{30400 \pm 100}{\pico\barn}`,
    ),
  ],
  [
    '± and a decimal comma in TeX',
    tabular(String.raw`\textbf{E} & $\sigma$ (pb)\\\hline $91{,}2$ & $30\,400 \pm 100$ \\ % peak`),
  ],
  ['a power of ten in TeX', tabular(String.raw`E & $\sigma$ (pb)\\ 91.2 & $(3.04 \pm 0.01) \times 10^{4}$`)],
  [
    'a title over the columns, and units below',
    tabular('\\multicolumn{3}{c}{Scan}\\\\\nE & sigma &\nerr\\\\\n(GeV) & (pb) & (pb)\\\\\n91.2 & 30400 & 100'),
  ],
  ['rows without their environment', 'E & sigma & err \\\\\n91.2 & 30.4 & 0.1 \\\\'],
  ["pandas' print", '   energy  sigma  error\n0    91.2   30.4    0.1\n\n[1 rows x 3 columns]'],
  [
    'names of several words over row numbers',
    '   energy [GeV]  cross section  error\n0          91.2           30.4    0.1',
  ],
  ['a filtered frame', '    energy  sigma  error\n17    91.2   30.4    0.1'],
  ['a frame indexed by energy', '      sigma [nb]  error\nsqrts                   \n91.2        30.4    0.1'],
  ['that frame in LaTeX', tabular('{} &  sigma [nb] &  error \\\\\nsqrts &  &  \\\\\n91.2 & 30.4 & 0.1 \\\\')],
  ['a frame indexed by labels', '      sqrts  sigma [nb]  error\npeak   91.2        30.4    0.1'],
  ["R's write.table", '"energy" "sigma" "error"\n"1" 91.2 30.4 0.1'],
  ["R's data.table", '   energy sigma error\n    <num> <num> <num>\n1:   91.2  30.4   0.1'],
  ["R's write.csv", '"","energy","sigma","error"\n"1",91.2,30.4,0.1'],
  ['digits in brackets', 'E,sigma [pb]\n91.2,30400(100)'],
  ['digits in brackets with an exponent', 'E,sigma [pb]\n91.2,3.04(1)e+04'],
  ['an error in brackets with its own point', 'E,sigma\n91.2,30.4(0.1)'],
  ['a common exponent', 'E,sigma\n91.2,(3.04+/-0.01)e+04 pb'],
  ['German', 'Schwerpunktsenergie [GeV];Wirkungsquerschnitt [nb];Fehler [nb]\n91,2;30,4;0,1'],
  ["MadGraph's scan", '#run_name run_card#ebeam1 run_card#ebeam2 cross(pb) error(pb)\nrun_01 45.6 45.6 3.04e4 100'],
  ['counts beside their result', '# total error: 3\nE,N,dN,removed,sigma,dsigma\n91.2,900,30,2,30.4,0.1'],
  ['a slip in a long name', 'cernter-of-mass energy,observed cross section,error\n91.2,30.4,0.1'],
  ['loose names beside plain ones', 'meanenergy,E,beam_energy,R,N,sigma,Fehler,stat,L\n1,91.2,2,3,4,30.4,5,0.1,6'],
])('reads %s', async (_, text) => {
  expect(await triples(text)).toEqual([[91.2, 30.4, 0.1]]);
});

test('a LaTeX file keeps its line numbers and comments, and has its tables chosen', async () => {
  const table = (value) => tabular(`E & sigma & err \\\\\n91.2 & ${value} & 0.1 \\\\`);
  expect(await first(`% channel: mu\n${table(1.4)}`)).toMatchObject({ line: 4, point: { channel: 'mu' } });
  expect(await refusal(read(table(1) + table(2)))).toMatch(/2 tables/);
  expect((await first(table(1) + table(2), { table: '2' })).value).toBe(2);
});

test('a printout with rows left out is refused, and a cell too many is not taken for a row number', async () => {
  const rows = [0, 1, 2, 3, 4].map((n) => `${n}  91  30  1`).join('\n');
  expect(
    await refusal(read(`  E  sigma  err\n${rows}\n..  ...  ...  ...\n99  92  20  1`, { skipBadRows: true })),
  ).toMatch(/line 7: .*leaves out rows/);
  expect(await refusal(read('E sigma err\n88 4.9 0.1 7\n89 9.5 0.1 7'))).toMatch(/4 cells for 3 columns/);
});

test('the row numbers of a sorted frame are not taken for energies', async () => {
  const text = '    sqrts  sigma [nb]  error\n21   88.2         4.6    0.1\n14   91.2        30.4    0.2';
  expect(await triples(text)).toEqual([
    [88.2, 4.6, 0.1],
    [91.2, 30.4, 0.2],
  ]);
});
