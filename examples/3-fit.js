// Fit the mass and widths of the Z to a table of hadronic cross sections (OPAL 1993 and 1995, hep-ex/0012018).
import { fit, formatResult, parseMeasurements } from 'zpole';

const table = `
# channel: hadrons
energy [GeV], sigma [nb], error [nb]
89.4505, 10.053, 0.037
91.2063, 30.352, 0.070
93.0351, 13.856, 0.043
89.4415, 9.989, 0.037
91.2829, 30.559, 0.097
92.9715, 14.282, 0.044
`;

const result = await fit({
  model: 'widths',
  data: [await parseMeasurements(table, { name: 'OPAL' })],
  free: ['MZ', 'GammaZ', 'Gamma_e'],
});
console.log(formatResult(result));
