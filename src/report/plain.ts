/** Control codes, line separators, marks that reverse the writing direction, and what XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** A user's text as one line that cannot steer a terminal or break a document. */
export function plain(text: string): string {
  return text.replace(/\r\n|[\t\n]/g, ' ').replace(UNPRINTABLE, '\ufffd');
}

/** Text for HTML or SVG, between tags or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return plain(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** At most `length` characters. The middle gives way, since paths and labels differ most at their ends. */
export function shorten(text: string, length: number): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  const head = Math.floor(length / 2);
  return [...characters.slice(0, head), '…', ...characters.slice(head + 1 - length)].join('');
}

/** `opal-sigma-mu` for `../datasets/opal-sigma-mu.csv`. */
export function shortName(path: string): string {
  return path.replace(/^.*[/\\](?=.)/, '').replace(/(?<=.)\.(csv|tsv|txt|dat|ya?ml|json|xlsx|zip)$/i, '');
}
