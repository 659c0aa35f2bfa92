// What the free label of an uncertainty says: whether it is a total, and whether it is correlated between rows.
import type { Column } from './fields.js';

/** The name of a total in its slot. */
export const TOTAL = 'total';

/** Words that any label may have, and that say nothing. */
const FILLERS = /\b(errors?|errs?|unc|uncert|uncertaint(y|ies)|fehler)\b/g;
const SYS = 'sys(?:t(?:ematics?)?)?';
const STAT = 'stat(?:s|istical|istics)?';
const ERROR_TOTAL = new RegExp(`^(tot(al)?|combined|((tot(al)?) )?${STAT} ?(\\+|⊕|&|and|oplus| ) ?${SYS})$`);
const SYS_TOTAL = new RegExp(`^(${SYS} tot(al)?|tot(al)? ${SYS})$`);
const MAIN = new RegExp(`^((tot(al)? )?${STAT})?$`);
const UNNAMED = new RegExp(`^${SYS}$`);
const UNCORRELATED = new RegExp(
  `uncor|non ?cor|\\b(${STAT}|mc${STAT}|independent|p[t2]p|(point|bin) to (point|bin))\\b`,
);
const CORRELATED = /(?<!un|non ?)correl|\bcorr?\b/;
/** Causes that move all rows together by their nature. */
const COMMON_CAUSE = /norm|lumi|overall|common|global|scale|theor/;

function wordsOf(label: string): string {
  return label
    .toLowerCase()
    .replace(/[\s_,.:()$\\-]+/g, ' ')
    .replace(FILLERS, '')
    .replace(/ +/g, ' ')
    .trim();
}

/** `total error`, `stat+syst` or `sys,total`. */
export function totalLabelled(label: string): Column | undefined {
  const words = wordsOf(label);
  if (ERROR_TOTAL.test(words)) return { field: 'error', name: TOTAL, total: true };
  return SYS_TOTAL.test(words) ? { field: 'sys', name: TOTAL, total: true } : undefined;
}

/** The column of an uncertainty of the value. It is a source, unless its label says that the rows are independent. */
export function errorLabelled(label: string): Column {
  const [, prefix, own] = /^(e?sys)t?\s*:\s*(.+)$/is.exec(label) ?? [];
  if (prefix) return { field: prefix.toLowerCase() as 'sys' | 'esys', name: own };
  const total = totalLabelled(label);
  const words = wordsOf(label);
  if (total || MAIN.test(words)) return total ?? { field: 'error' };
  if (UNNAMED.test(words)) return { field: 'sys' };
  const name = /^sys(?:t(?:ematics?)?)?(?:[\s_,.(-]+|(?=\d))([^()]+)\)?$/i.exec(label)?.[1] ?? label;
  const isIndependent = /^error_\d+$/i.test(label) || (UNCORRELATED.test(words) && !CORRELATED.test(words));
  return isIndependent ? { field: 'error', name } : { field: 'sys', name, guessed: true };
}

/** Whether a source's label leaves no doubt that it is correlated. */
export function saysCorrelated(label: string): boolean {
  const words = wordsOf(label);
  return CORRELATED.test(words) || COMMON_CAUSE.test(words);
}
