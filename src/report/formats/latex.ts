import type { DerivedEstimate, FitResult, ParameterEstimate } from '../../fit/results/types.js';
import { formatChi2, oneSided, rounding, significant } from '../numbers.js';
import { plain } from '../plain.js';
import { assumedValue, precisionOf, quotedError } from '../sections/fit.js';
import { type Glyph, isItalic, symbolOf } from '../symbols.js';

const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi ' +
  'omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell';

/** Letters that LaTeX has only as commands of mathematics. */
const MATH_LETTERS: ReadonlyMap<string, string> = new Map(
  GREEK_NAMES.split(' ').map((name, i) => ['αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩℓ'[i], `\\${name}`]),
);

/** In a typewriter font, where each special character is there under its own code. */
function verbatim(text: string): string {
  const character = (c: string): string => {
    const letter = MATH_LETTERS.get(c);
    if (letter) return `\\ensuremath{${letter}}`;
    if (/[\\{}$&#^_~%`]/.test(c)) return `\\symbol{${c.charCodeAt(0)}}`;
    // Anything else beyond Latin letters would stop pdflatex, so it is spelt by its code point.
    return /[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ý]/.test(c) ? c : `<U+${c.codePointAt(0)?.toString(16).toUpperCase()}>`;
  };
  return `\\texttt{${[...plain(text)].map(character).join('')}}`;
}

function math(text: string): string {
  const words = text.replace(/[A-Za-z]+/g, '\\mathrm{$&}').replace('−', '-');
  return [...words].map((c) => MATH_LETTERS.get(c) ?? c).join('');
}

function glyphLatex(glyph: Glyph): string {
  const { base, sub, sup } = glyph;
  const letter = isItalic(glyph) ? (MATH_LETTERS.get(base) ?? base) : math(base);
  return `{${letter}}${sub ? `_{${math(sub)}}` : ''}${sup ? `^{${math(sup)}}` : ''}`;
}

function symbolLatex(name: string): string {
  const parts = symbolOf(name);
  return parts.every((part) => typeof part !== 'string') ? `$${parts.map(glyphLatex).join('')}$` : verbatim(name);
}

function numberLatex(digits: string): string {
  return `$${digits.replace(/e(-?\d+)$/, ' \\times 10^{$1}')}$`;
}

/** With the profile errors if there are any, and as a bound if they are one-sided. */
function valueLatex(estimate: ParameterEstimate): string {
  const { value, interval68 } = estimate;
  const { digits, exponent } = rounding(value, precisionOf(estimate));
  const scaled = (text: string): string => (exponent === 0 ? text : `(${text}) \\times 10^{${exponent}}`);
  const single = interval68 && oneSided(value, interval68);
  if (single) return `$${single.relation} ${scaled(digits(single.bound))}$ (68\\%)`;
  const [low, high] = interval68 ?? [null, null];
  if (low !== null && high !== null) {
    return `$${scaled(`${digits(value)}^{+${digits(high - value)}}_{-${digits(value - low)}}`)}$`;
  }
  const error = quotedError(estimate);
  if (error !== null) return `$${scaled(`${digits(value)} \\pm ${digits(error)}`)}$`;
  return `${numberLatex(scaled(digits(value)))} (no error)`;
}

function rowLatex(name: string, value: string, unit: string): string {
  return `  ${symbolLatex(name)} & ${value} & ${/^[A-Za-z]*$/.test(unit) ? unit : verbatim(unit)} \\\\`;
}

function derivedLatex(estimate: DerivedEstimate): string {
  const { assumes } = estimate;
  return assumes
    ? `${numberLatex(assumedValue(estimate))} (assumes ${assumes.map(symbolLatex).join(', ')})`
    : valueLatex(estimate);
}

/** A `tabular` of the parameters, derived quantities and fixed values, for `\input`. It needs no package. */
export function parametersLatex({ parameters, derived, fixed = {}, chi2, ndf }: FitResult, valid: boolean): string {
  const blocks = [
    ['  Quantity & Value & Unit \\\\'],
    Object.entries(parameters).map(([name, estimate]) => rowLatex(name, valueLatex(estimate), estimate.unit)),
    Object.entries(derived).map(([name, estimate]) => rowLatex(name, derivedLatex(estimate), estimate.unit)),
    Object.entries(fixed).flatMap(([name, { value, unit, matters }]) =>
      matters ? [rowLatex(name, `${numberLatex(significant(value, 7))} (fixed)`, unit)] : [],
    ),
    [
      `  $\\chi^2/\\mathrm{ndf}$ & ${formatChi2(chi2)}/${ndf} & \\\\`,
      ...(valid ? [] : ['  \\multicolumn{3}{l}{\\textbf{This result is not valid.}} \\\\']),
    ],
  ];
  const body = blocks.filter((rows) => rows.length > 0).flatMap((rows) => [...rows, '  \\hline']);
  return ['\\begin{tabular}{lcl}', '  \\hline', ...body, '\\end{tabular}', ''].join('\n');
}
