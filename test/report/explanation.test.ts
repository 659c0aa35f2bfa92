import { expect, test } from 'vitest';
import { explainMeasurements } from '../../src/data/measurements.js';
import { formatExplanation } from '../../src/report/formats/explanation.js';

test('an explanation shows the columns, the numbers as read and the bad rows', async () => {
  const text = '# cos_max: 0,9\nEnergy;SIG (pb);stat;run\n91,2;1480;8;a\n92;fail;1;b\n';
  const explanation = await explainMeasurements(Buffer.from(text), { name: 'd.csv', with: { channel: 'mu' } });
  expect(formatExplanation(explanation)).toMatchInlineSnapshot(`
    "d.csv: 1 measurement, 1 bad row
      Encoding: UTF-8

    Table: columns separated by semicolons, decimal commas, header in line 2
      Column    Read as
      Energy    sqrts
      SIG (pb)  value of sigma, in pb
      stat      error
      run       not used

    For all rows:
      cos_max  0,9  line 1
      channel  mu   from the options

    Measurements, with energies in GeV:
      line  observable  channel  sqrts  cos_max  value  error  unit
      3     sigma       mu       91.2   0.9      1.48   0.008  nb

    Bad rows:
      line 4, column "SIG (pb)": "fail" is not a number. Write one such as 30.45 or 3.045e1.
    "
  `);
});

test('an explanation shows the steps from beam energies and counts', async () => {
  const text = 'beam_energy,events,background,efficiency,lumi [1/pb]\n45.6,2500,100,0.8,2';
  expect(formatExplanation(await explainMeasurements(text, { with: { channel: 'mu' } }))).toContain(
    'Steps:\n  line 2: sqrts = 2 × 45.6 = 91.2 GeV\n' +
      '  line 2: sigma of mu = (2500 − 100) / (0.8 × 2000/nb) = 1.5 nb; √2500 gives ± 0.03125\n',
  );
});
