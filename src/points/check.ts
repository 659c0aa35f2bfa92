import { QUARK_NAMES } from '../physics/fermions.js';
import { checkFields } from '../support/check-fields.js';
import { InputError, unlessRefused } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { type Dimension, POINT_COLUMNS, POINT_FIELDS, POINT_KEYS, type PointKey } from './fields.js';
import { CHANNELS, isAtEnergy, type Observation, type Point, pairCuts } from './point.js';
import { withRemoved } from './removed.js';

const KEYS: readonly string[] = ['observable', 'channel', 'flags', ...POINT_KEYS];
const UNITS: Partial<Record<Dimension, string>> = { energy: ' GeV', angle: ' degrees' };
const BY_KEY = new Map(
  POINT_COLUMNS.map((column) => [POINT_FIELDS[column].key as string, { column, range: POINT_FIELDS[column].range }]),
);

function checkRanges(point: Point): void {
  for (const key in point) {
    const field = BY_KEY.get(key);
    const value = point[key as PointKey];
    if (field === undefined || value === undefined) continue;
    const { range, column } = field;
    if (typeof value === 'number' && value >= range[0] && value <= range[1]) continue;
    const { dimension, remark = UNITS[dimension] ?? '' } = POINT_FIELDS[column];
    const shown = typeof value === 'string' ? `"${value}"` : value;
    throw new InputError(`${column} = ${shown} is out of range. Give a number from ${range.join(' to ')}${remark}.`);
  }
}

function checkBin({ sqrts, sqrtsMin, sqrtsMax }: Observation): void {
  if (sqrtsMin === undefined && sqrtsMax === undefined) return;
  if (sqrtsMin === undefined || sqrtsMax === undefined) {
    throw new InputError('a bin in energy needs both of its edges. Give sqrts_min and sqrts_max.');
  }
  if (sqrtsMin > sqrtsMax) throw new InputError(`sqrts_min = ${sqrtsMin} is above sqrts_max = ${sqrtsMax}. Swap them?`);
  if (sqrts < sqrtsMin || sqrts > sqrtsMax) {
    throw new InputError(`sqrts = ${sqrts} is outside its bin, ${sqrtsMin} to ${sqrtsMax} GeV. Correct or drop it.`);
  }
}

function checkCuts(point: Point, sqrts: number): void {
  const { cosMin = -1, cosMax = 1, cosTheta, eMin, acolMax, sprimeMin, spread = 0 } = point;
  if (cosMin >= cosMax) {
    throw new InputError(`cos_min = ${cosMin} is not below cos_max = ${cosMax}, so nothing is accepted. Swap them?`);
  }
  // The cut must leave room for soft photons, also at the low end of the spread.
  if (eMin !== undefined && eMin >= (0.999 * sqrts) / 2 - 3 * spread) {
    throw new InputError(`e_min = ${eMin} GeV is above the beam energy, ${sqrts / 2} GeV, or too near it. Lower it.`);
  }
  if (sprimeMin !== undefined && (acolMax !== undefined || eMin !== undefined)) {
    throw new InputError(
      "an s' cut cannot be combined with acol_max or e_min, which replace it. Keep one kind of cut.",
    );
  }
  if (point.observable !== 'dsigma') {
    if (cosTheta === undefined) return;
    throw new InputError(`cos_theta belongs to dsigma, not to ${point.observable}. Use cos_min and cos_max for a cut.`);
  }
  if (cosTheta === undefined) {
    if (point.cosMin !== undefined && point.cosMax !== undefined) return;
    throw new InputError('dsigma needs the angle. Give cos_theta, or cos_min and cos_max for the average over a bin.');
  }
  if (cosTheta < cosMin || cosTheta > cosMax) {
    throw new InputError(
      `cos_theta = ${cosTheta} is outside the acceptance, ${cosMin} to ${cosMax}. Widen or drop it.`,
    );
  }
}

function checkChannel({ observable, channel }: Point): void {
  if (channel === undefined) throw new InputError(`${observable} needs a channel: one of ${CHANNELS.join(', ')}.`);
  if (!CHANNELS.includes(channel)) throw unknownName('channel', channel, CHANNELS);
  if ((observable === 'ptau' || observable === 'afb_ptau') && channel !== 'tau') {
    throw new InputError(`${observable} is the τ polarisation, so its channel is tau, not ${channel}.`);
  }
  if (observable === 'R' && channel !== 'hadrons') {
    throw new InputError(
      `R is the ratio for hadrons, not for ${channel}. For one quark's share of them, use fraction.`,
    );
  }
  if (observable === 'fraction' && !(QUARK_NAMES as readonly string[]).includes(channel)) {
    throw new InputError(
      `fraction is a quark's share of the hadrons, so not that of ${channel}. Name u, d, c, s or b.`,
    );
  }
  if (channel === 'hadrons' && observable === 'afb') {
    throw new InputError('afb has no meaning for hadrons, a sum over flavours. Name a quark: u, d, c, s or b.');
  }
}

/** The t channel diverges at small angles, and also where a photon along a beam takes nearly all of its energy. */
function checkBhabha(point: Point): void {
  const { cosTheta, cosMin = -1, cosMax = 1 } = point;
  if (point.positronPolarization) {
    throw new InputError(
      'positron_polarization is not supported for Bhabha scattering. Drop it, or use the channel e.',
    );
  }
  if (cosTheta === undefined && cosMax > 0.9999) {
    throw new InputError('Bhabha scattering diverges at small angles, so it needs an angular cut. Give cos_max < 1.');
  }
  const nearestToBeam = (Math.acos(Math.abs(cosTheta ?? Math.max(-cosMin, cosMax))) * 180) / Math.PI;
  const cuts = pairCuts(point);
  const isOpen = 'sprimeMin' in cuts ? cuts.sprimeMin < 0.01 : cuts.acolMax >= nearestToBeam && cuts.eMin < 0.1;
  if (!isOpen) return;
  throw new InputError(
    'these cuts let an electron of almost no energy pass, where Bhabha scattering diverges. Give e_min of 0.1 GeV or more, or sprime_min of 0.01 or more.',
  );
}

/** Refuses a point that is incomplete, out of range or contradictory. Whether a name exists is for the model to say. */
export function checkPoint(point: Point): void {
  checkFields(point, 'field of a point', KEYS);
  if (typeof point.observable !== 'string') throw new InputError('a point needs an observable, such as "sigma".');
  checkRanges(point);
  if (!isAtEnergy(point)) return;
  if (point.sqrts === undefined) throw new InputError(`${point.observable} needs an energy. Give sqrts, in GeV.`);
  checkChannel(point);
  checkBin(point);
  checkCuts(point, point.sqrtsMin ?? point.sqrts);
  if (point.observable === 'R') withRemoved(point, 'isr');
  if (point.channel === 'bhabha') checkBhabha(point);
}

/** Whether `checkPoint` accepts it. */
export function isSoundPoint(point: Point): boolean {
  return unlessRefused(() => checkPoint(point) ?? true) === true;
}

/** The energies, in GeV, at which a measurement may fairly stand for a value on the resonance. */
const ON_PEAK = { from: 90.7, to: 91.7 };
const CUTS = POINT_COLUMNS.filter((column) => column !== 'sqrts');

/** The nearest observable at an energy, by the first word of a pseudo-observable. */
const AT_ENERGY: Readonly<Record<string, string>> = {
  R: 'fraction or R',
  AFB0: 'afb',
  A: 'alr or ptau',
  sigma0: 'sigma',
};

/** What a point states that its prediction will not use, with the remedy. */
export function unusedFields(point: Point): string | undefined {
  if (isAtEnergy(point)) {
    const { cosTheta, cosMin = -1, cosMax = 1 } = point;
    if (cosTheta === undefined || (cosMin === -1 && cosMax === 1)) return undefined;
    return 'dsigma is taken at cos_theta, so cos_min and cos_max are not used. Drop cos_theta for the average between them';
  }
  const { observable, sqrts = ON_PEAK.from } = point;
  const unused: string[] = CUTS.filter((column) => point[POINT_FIELDS[column].key] !== undefined);
  if (sqrts < ON_PEAK.from || sqrts > ON_PEAK.to) unused.unshift(`energy, ${sqrts} GeV`);
  if (unused.length === 0) return undefined;
  return (
    `${observable} is defined on the Z pole or without beams, so the prediction ignores its ${unused.join(', ')}. ` +
    `For a measurement at an energy, use ${AT_ENERGY[observable.split('_')[0]] ?? 'sigma, afb or fraction'}`
  );
}
