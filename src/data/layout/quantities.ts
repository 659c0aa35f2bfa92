// Which of HEPData's dependent variables are measurements that zpole can predict.
import { describePlace, InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { findFinalState, foreignBeams } from '../vocabulary/spellings.js';
import type { Layout } from './layout.js';

/** Why a quantity cannot be used; undefined if it can. */
type Objection = (layout: Layout) => string | undefined;

function valueLabel({ series, headings }: Layout): string {
  const unknown = headings.findLast(({ column }) => !column)?.label;
  return quote(series[0].slots.get('value')?.plain?.label ?? unknown ?? '');
}

const wrongBeams: Objection = ({ table }) => table.hepdata?.reaction && foreignBeams(table.hepdata.reaction.text);

const unknownFinalState: Objection = ({ table, series: [{ slots, named }] }) => {
  const reaction = table.hepdata?.reaction;
  if (!reaction || findFinalState(reaction.text) || named?.channel || slots.get('channel')?.plain) return undefined;
  return `the final state of ${quote(reaction.text)} is no fermion pair that zpole knows`;
};

const unknownValue: Objection = ({ series }) => (series[0].slots.has('value') ? undefined : 'zpole does not know it');

const noErrors: Objection = ({ table, headings, errorsInCells }) => {
  const errors = headings.filter(({ column }) => column?.field === 'error' || column?.field === 'sys');
  const hasOne = table.rows.some(({ cells }) => errors.some(({ index }) => /[1-9]/.test(cells[index] ?? '')));
  return hasOne || errorsInCells.size > 0 ? undefined : 'it has no errors, like a prediction';
};

function placeOf({ file, table }: Layout): { file: string; line?: number } {
  return { file, line: table.hepdata?.reaction?.line ?? table.header?.line };
}

/** Refuses a reaction that zpole does not know, unless its beams are e⁺e⁻ and the user names the channel. */
function checkReaction(layout: Layout): void {
  const beams = wrongBeams(layout);
  if (beams) throw new InputError(`${beams}. Choose another table.`, placeOf(layout));
  const finalState = unknownFinalState(layout);
  if (!finalState) return;
  const given = layout.series[0].slots.get('channel')?.fileWide?.text;
  if (given === undefined)
    throw new InputError(`${finalState}. If it is one, name it with --channel.`, placeOf(layout));
  layout.warnings.push(`${describePlace(placeOf(layout))}: ${finalState}, so it is taken as ${given}.`);
}

/** Two quantities of one table with the same observable and channel may be the same events under different cuts. */
function warnOfOverlap(layouts: readonly Layout[], all: readonly Layout[]): void {
  const seen = new Map<string, Layout>();
  for (const layout of layouts) {
    const { slots, named } = layout.series[0];
    const [channel, sqrts] = ['channel', 'sqrts'].map((name) => slots.get(name)?.fileWide?.text);
    const energies = layout.table.rows.map(({ cells }) => cells[slots.get('sqrts')?.plain?.index ?? -1]);
    const key = [layout.description.notes, named?.observable, named?.channel ?? channel, sqrts, energies].join();
    const first = seen.get(key) ?? layout;
    seen.set(key, first);
    if (first === layout) continue;
    const [a, b] = [first, layout].map((one) => all.indexOf(one) + 1);
    layout.warnings.push(
      `${layout.file}: the quantities ${a} and ${b} have the same observable, channel and energies, and count as ` +
        `independent. If they share their events, choose one, as with --quantity ${a}.`,
    );
  }
}

/** The quantities to read. One that is no use is left out with a warning, as long as another remains. */
export function usableQuantities(all: readonly Layout[]): readonly Layout[] {
  let kept = all;
  const warnings: string[] = [];
  for (const objection of [wrongBeams, unknownValue, unknownFinalState, noErrors]) {
    const reasons = kept.map(objection);
    if (reasons.every(Boolean)) continue;
    kept = kept.filter((layout, i) => {
      const place = describePlace({ file: layout.file, line: layout.table.header?.line });
      if (reasons[i]) warnings.push(`${place}: the quantity ${valueLabel(layout)} is not used, since ${reasons[i]}.`);
      return !reasons[i];
    });
  }
  kept.forEach(checkReaction);
  warnOfOverlap(kept, all);
  kept[0].warnings.push(...warnings);
  return kept;
}
