// Zip, tar and gzip: a workbook, a HEPData record, or any other collection of tables.
import { Gunzip, unzipSync } from 'fflate';
import { InputError } from '../../support/input-error.js';
import { LIMITS } from '../limits.js';
import { baseName, InputFile, type Members, type ReadTables } from './input-file.js';
import type { Table } from './table.js';

const TABLE_FILE = /\.(csv|tsv|txt|dat|ya?ml|json|yoda|tex)$/i;
/** What is needed of a workbook, or tells what else a zip archive is. Figures and the like stay packed. */
const DOCUMENT_PART = /\.(xml|rels|npy)$|^xl\/workbook\.bin$/i;
const OTHER_DOCUMENTS: readonly (readonly [RegExp, string])[] = [
  [/^content\.xml$/, 'an OpenDocument file'],
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook'],
  [/^word\//, 'a Word document'],
  [/\.npy$/, "numpy's binary format"],
];
const BLOCK = 512;
/** Small enough that one step cannot unpack to much more than the limit. */
const GZIP_STEP = 16_384;

/** Counts the unpacked bytes, and refuses them before they pass the limit. */
function meter(file: string): (size: number) => void {
  let total = 0;
  return (size) => {
    total += size;
    if (total <= LIMITS.bytes) return;
    const limit = `${LIMITS.bytes / 1e6} MB`;
    throw new InputError(`unpacked, it is larger than the limit of ${limit}. Take out the table that you need.`, {
      file,
    });
  };
}

function unzip(bytes: Uint8Array, file: string): Members {
  const count = meter(file);
  // The library unpacks a member into a buffer of its declared size, and no further.
  const members = unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!TABLE_FILE.test(name) && !DOCUMENT_PART.test(name)) return false;
      count(Math.max(size, originalSize));
      return true;
    },
  });
  return new Map(Object.entries(members));
}

function gunzip(bytes: Uint8Array, file: string): Uint8Array {
  const count = meter(file);
  const chunks: Uint8Array[] = [];
  const stream = new Gunzip((chunk) => {
    count(chunk.length);
    chunks.push(chunk);
  });
  for (let at = 0; at < bytes.length; at += GZIP_STEP) {
    stream.push(bytes.subarray(at, at + GZIP_STEP), at + GZIP_STEP >= bytes.length);
  }
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => {
    whole.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return whole;
}

/** Each member has a block with its name (at 0, after a folder at 345), its size in octal (124) and its type (156). */
function untar(bytes: Uint8Array): Members {
  const members: Members = new Map();
  const decoder = new TextDecoder();
  for (let at = 0; at + BLOCK <= bytes.length && bytes[at] !== 0; ) {
    const field = (from: number, length: number): string =>
      decoder.decode(bytes.subarray(at + from, at + from + length)).split('\0')[0];
    const size = Number.parseInt(field(124, 12), 8);
    if (!(size >= 0 && at + BLOCK + size <= bytes.length)) throw new Error('it ends too early');
    const path = [field(345, 155), field(0, 100)].filter(Boolean).join('/');
    if (['', '0'].includes(field(156, 1))) members.set(path, bytes.subarray(at + BLOCK, at + BLOCK + size));
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return members;
}

/** The members, or the one file that gzip has packed. */
function unpack(file: InputFile): Members | InputFile {
  const { name, request } = file;
  try {
    if (file.has('PK')) return unzip(file.bytes as Uint8Array, name);
    const plain = file.has('\x1f\x8b') ? new InputFile(name, gunzip(file.bytes as Uint8Array, name), request) : file;
    if (plain.has('\x1f\x8b')) throw new Error('it is packed twice');
    return plain.has('ustar', 257) ? untar(plain.bytes as Uint8Array) : plain;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`it cannot be unpacked (${(error as Error).message}). Save or download it again.`, {
      file: name,
    });
  }
}

export async function read(file: InputFile, readInner: ReadTables): Promise<Table[]> {
  const members = unpack(file);
  if (members instanceof InputFile) return readInner(members);
  if (members.has('xl/workbook.xml')) return (await import('./workbook.js')).readWorkbook(members, file, readInner);
  const paths = [...members.keys()].filter((path) => !/(^|\/)(\.[^/]|__MACOSX)/.test(path));
  const other = OTHER_DOCUMENTS.find(([part]) => paths.some((path) => part.test(path)));
  if (other) {
    throw new InputError(`this is ${other[1]}, which zpole does not read. Save the table as .xlsx or CSV.`, {
      file: file.name,
    });
  }
  const home = file.name.replace(/[/\\](submission\.yaml)?$|^submission\.yaml$/, '') || '.';
  const open = (path: string): InputFile | undefined => {
    const bytes = members.get(path);
    const member = bytes && new InputFile(`${home}/${baseName(path)}`, bytes, file.request);
    // Decoding refuses an archive inside an archive, which could go on for ever.
    return member?.text === undefined ? undefined : member;
  };
  const index = paths.find((path) => baseName(path) === 'submission.yaml');
  if (index !== undefined) {
    const folder = index.slice(0, -'submission.yaml'.length);
    return (await import('./hepdata/yaml.js')).readRecord(open(index) as InputFile, (name) => open(folder + name));
  }
  const tables = paths.filter((path) => TABLE_FILE.test(path)).map((path) => ({ name: baseName(path), path }));
  tables.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return readInner(open(file.pick(tables).path) as InputFile);
}
