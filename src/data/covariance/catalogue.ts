// What the folder datasets/ holds: NAME.csv for each entry, and covariance files NAME.cov.

interface Entry {
  readonly contents: string;
  /** The covariance files that are read with it. */
  readonly brings?: readonly string[];
  /** One that is not, since the dataset was released without it, and keeps its results. */
  readonly offers?: string;
}

const LEP_COMMON = ['beam-energy', 't-channel', 'luminosity', 'theory'].map((cause) => `lep-nine-${cause}.cov`);

function ofEach(experiments: readonly string[], suffix: string, contents: string): Record<string, Entry> {
  return Object.fromEntries(
    experiments.map((name) => [`${name.toLowerCase()}-${suffix}`, { contents: `${name}: ${contents}` }]),
  );
}

export const CATALOGUE: Readonly<Record<string, Entry>> = {
  'opal-sigma-hadrons': { contents: 'OPAL: σ of hadrons, 1990–95' },
  'opal-sigma-mu': { contents: 'OPAL: σ of muon pairs, 1990–95' },
  'opal-sigma-tau': { contents: 'OPAL: σ of τ pairs, 1990–95' },
  'opal-sigma-bhabha': { contents: 'OPAL: σ of Bhabha scattering, with unconfirmed cuts' },
  'opal-afb-mu': { contents: 'OPAL: A_FB of muon pairs, 1990–95', offers: 'opal-afb-mu.cov' },
  'opal-afb-tau': { contents: 'OPAL: A_FB of τ pairs, 1990–95', offers: 'opal-afb-tau.cov' },
  ...ofEach(['ALEPH', 'DELPHI', 'L3'], 'early-born-sigma-hadrons', 'σ of hadrons to 1992, radiation removed'),
  ...ofEach(['ALEPH', 'DELPHI', 'L3', 'OPAL'], 'ptau', 'τ polarisation against cosθ'),
  'lep-afb-b': { contents: 'LEP: A_FB of b quarks against energy' },
  'lep-afb-c': { contents: 'LEP: A_FB of c quarks against energy' },
  'sld-alr': { contents: 'SLD: A_LR of 1992 and 1993' },

  ...ofEach(['ALEPH', 'DELPHI', 'L3', 'OPAL'], 'nine', 'the nine line-shape parameters'),
  'lep-nine-experiments': { contents: 'LEP: the nine of each experiment, with common errors', brings: LEP_COMMON },
  'lep-nine': { contents: 'LEP: the average nine, of 2006' },
  'lep-nine-2020': { contents: 'LEP: the average nine, with the luminosity of 2020' },
  'lep-lineshape': { contents: 'LEP: the average five, of 2006' },
  'lep-five-2020': { contents: 'LEP: the average five, with the luminosity of 2020' },
  'lep-sld-heavy-flavour': { contents: "LEP and SLD: the b and c results, and SLD's A_l" },
  'lep-tau-and-charge-asymmetry': { contents: 'LEP: A_l from τ polarisation, sin²θ_eff from jet charge' },
  'lepton-asymmetry-parameters': { contents: 'LEP and SLD: A_e, A_mu and A_tau' },
  'lep-sld-leptons-by-flavour': { contents: 'LEP and SLD: the nine of 2020, with A_e, A_mu and A_tau' },

  'low-energy-r': { contents: 'PEP, PETRA, TRISTAN: R; needs --sqrts-range 13,' },
  'low-energy-afb-mu': { contents: 'PETRA, TRISTAN: A_FB of muon pairs' },
  'low-energy-afb-tau': { contents: 'PEP, PETRA, TRISTAN: A_FB of τ pairs' },
  'lep2-final-leptons': { contents: 'LEP2: σ and A_FB of μ and τ pairs, from 183 GeV' },
  'lep2-bhabha': { contents: 'LEP2: Bhabha scattering in bins of cosθ', brings: ['lep2-bhabha.cov'] },
  'lep2-preliminary': { contents: 'LEP2: preliminary σ and A_FB, for examples only' },

  'world-2012': { contents: 'MW, mt and Δα_had before the Higgs discovery' },
  'world-2025': { contents: 'MW, mt, MH, αs and Δα_had of 2025' },
  'gfitter-2018': { contents: "Global fit: Gfitter's inputs of 2018" },
  'hepfit-2021': { contents: "Global fit: HEPfit's inputs of 2021" },
  'hepfit-2022-cdf': { contents: "Global fit: HEPfit's inputs with the CDF W mass" },
  'ewpd4lhc-2024': { contents: "Global fit: ewpd4lhc's inputs of 2024" },

  'fcc-ee-2019-asimov': { contents: 'FCC-ee: a scan of 150/ab' },
  'fcc-ee-2019-asimov-energy-errors': { contents: 'FCC-ee: a scan of 150/ab, with 40 keV on each energy' },
  'fcc-ee-2025-asimov': { contents: 'FCC-ee: a scan of 205/ab' },
  'fcc-ee-alpha-asimov': { contents: 'FCC-ee: A_FB of muon pairs off the peak, for α(MZ)' },
};

/** Before the name of a covariance file that a dataset brings, so that no file of the user's can stand in for it. */
export const OWN = 'zpole:';

/** The file in datasets/ behind each name that a fit may open: those of the datasets, and of their covariances. */
export const BUNDLED_FILES: ReadonlyMap<string, string> = new Map(
  Object.entries(CATALOGUE).flatMap(([name, { brings = [], offers }]): [string, string][] => [
    [name, `${name}.csv`],
    ...[...brings, ...(offers ? [offers] : [])].map((file): [string, string] => [file, file]),
    ...brings.map((file): [string, string] => [`${OWN}${file}`, file]),
  ]),
);
