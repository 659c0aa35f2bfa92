/** A user's text in quotes, short enough for a message and without control characters. */
export function quote(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, ' ')}"`;
}

/** `1 row`, `100,000 rows`. */
export function counted(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** `line 3`, or `lines 3, 7–9`, for ascending numbers. */
export function describeLines(lines: readonly number[]): string {
  const runs: [number, number][] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last && line - last[1] <= 1) last[1] = line;
    else runs.push([line, line]);
  }
  const listed = runs.flatMap(([from, to]) => (to - from > 1 ? [`${from}–${to}`] : [...new Set([`${from}`, `${to}`])]));
  return `${lines[0] === lines.at(-1) ? 'line' : 'lines'} ${listed.join(', ')}`;
}

/** The first few of `items`, and how many more there are. */
export function abridged(items: readonly string[], most = 5): string {
  return items.length > most ? `${items.slice(0, most).join(', ')} and ${items.length - most} more` : items.join(', ');
}

/** A number for a message, without trailing zeros. */
export function rounded(value: number, digits = 7): string {
  return String(Number(value.toPrecision(digits)));
}
