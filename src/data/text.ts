import { InputError } from '../support/input-error.js';
import { LIMITS } from './limits.js';

export interface DecodedText {
  /** With `\n` as the only line end, and no byte-order mark. */
  readonly text: string;
  readonly encoding: string;
  /** Where the encoding was a guess that may have changed some letters. */
  readonly doubt?: string;
}

const SAVE_AS_CSV = 'Save the table as CSV.';
/** The first bytes of what people mistake for a table. */
const SIGNATURES: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', `a spreadsheet workbook or a zip archive, not text. ${SAVE_AS_CSV}`],
  ['\xd0\xcf\x11\xe0', 'an old or encrypted Excel workbook, which zpole does not read. Save it as .xlsx or CSV.'],
  ...Object.entries({
    'root\0': 'a ROOT file',
    '\x89HDF': 'an HDF5 file',
    '\x93NUMPY': "numpy's binary format",
    'MATLAB 5': 'a MATLAB file',
    'PAR1\x15': 'a Parquet file',
    '\x80\x04\x95': 'a Python pickle',
    '\x80\x05\x95': 'a Python pickle',
    '\x89PNG': 'a picture',
    '\xff\xd8\xff': 'a picture',
  }).map(([start, kind]) => [start, `${kind}, which zpole does not read. ${SAVE_AS_CSV}`] as const),
  ...['BZh9', '\xfd7zXZ', '7z\xbc\xaf', 'Rar!\x1a'].map(
    (start) => [start, 'an archive of a kind that zpole does not open. Unpack it first.'] as const,
  ),
  ['\x1f\x8b', 'a gzip archive, not text. Unpack it first.'],
  ['%PDF-', `a PDF document, not a table. ${SAVE_AS_CSV}`],
  ['{\\rtf', 'rich text. Save it as plain text.'],
  ['\xff\xfe\0\0', 'UTF-32 text. Save it as UTF-8.'],
  ['\0\0\xfe\xff', 'UTF-32 text. Save it as UTF-8.'],
];

/** By the byte-order mark, or by the zero bytes that Latin text has in every second place. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  const start = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  for (let i = 0; i < start.length; i++) if (start[i] === 0) zeros[i % 2]++;
  const [even, odd] = zeros.map((found) => found > start.length / 4);
  if (even === odd) return undefined;
  return odd ? 'UTF-16LE' : 'UTF-16BE';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): DecodedText | undefined {
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    return undefined;
  }
}

/** Not valid UTF-8: either that with a few stray bytes, or a code page, of which Windows-1252 is the likeliest. */
function decodeByGuess(bytes: Uint8Array): DecodedText {
  const asUtf8 = new TextDecoder().decode(bytes);
  const foreign = asUtf8.replace(/\p{ASCII}+/gu, '');
  if (foreign.replaceAll('\ufffd', '').length * 3 > foreign.length * 2) {
    return { text: asUtf8, encoding: 'UTF-8', doubt: 'some bytes are not UTF-8, and are shown as \ufffd' };
  }
  // Without `stream`, Node 20 takes a short cut that decodes Latin-1 and loses the dashes and quotation marks.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true }).replace(/^ï»¿/, '');
  const doubt = /[^\p{ASCII}\sµ±°–—×²]/u.test(text)
    ? 'the file is not UTF-8, so its letters are read as Windows-1252'
    : undefined;
  return { text, encoding: 'Windows-1252', doubt };
}

function decodeBytes(bytes: Uint8Array, file: string): DecodedText {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const foreign = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (foreign) throw new InputError(`this is ${foreign[1]}`, { file });
  const utf16 = utf16Order(bytes);
  const decoded = decodeStrictly(bytes, utf16 ?? 'UTF-8');
  if (decoded) return decoded;
  if (utf16) throw new InputError('this is damaged UTF-16, or not text at all. Save the table as UTF-8 CSV.', { file });
  return decodeByGuess(bytes);
}

/** Refuses a file of `size` bytes if that is over the limit. */
export function checkSize(size: number, file: string): void {
  if (size <= LIMITS.bytes) return;
  throw new InputError(`the file is larger than the limit of ${LIMITS.bytes / 1e6} MB. Split it.`, { file });
}

/** Bytes to text: UTF-8, UTF-16, or failing those Windows-1252. */
export function decodeText(input: string | Uint8Array, file: string): DecodedText {
  checkSize(input.length, file);
  const { text, ...rest } = typeof input === 'string' ? { text: input, encoding: 'text' } : decodeBytes(input, file);
  if (text.includes('\0')) throw new InputError(`this is a binary file, not text. ${SAVE_AS_CSV}`, { file });
  const cleaned = text.replace(/\r\r?\n|[\u0085\u2028\u2029]/g, '\n').replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, '');
  // DOS programs end a file with Ctrl-Z.
  return { text: cleaned.replaceAll('\r', '\n').replaceAll('\xa0', ' ').replaceAll('\x1a', ''), ...rest };
}
