import { expect, test } from 'vitest';
import { LIMITS } from '../../src/data/limits.js';
import { decodeText } from '../../src/data/text.js';
import { refusal } from './helpers.js';

const TEXT = 'sqrts,σ [µb]\n91.2,30 ± 1\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16BE', utf16(TEXT).swap16()],
])('decodes %s', (encoding, bytes) => {
  expect(decodeText(bytes, 'f')).toEqual({ text: TEXT, encoding });
});

test('Windows-1252 keeps its dash, which Latin-1 lacks', () => {
  expect(decodeText(Uint8Array.of(0xb5, 0x62, 0xb1, 0x96, 0x31), 'f')).toEqual({
    text: 'µb±–1',
    encoding: 'Windows-1252',
  });
});

test('a guess that may have changed letters is said', () => {
  expect(decodeText(Buffer.from('Genève', 'latin1'), 'f').doubt).toMatch(/read as Windows-1252/);
  const stray = decodeText(Buffer.concat([Buffer.from(TEXT), Uint8Array.of(0xeb)]), 'f');
  expect([stray.text, stray.doubt]).toEqual([`${TEXT}\ufffd`, expect.stringMatching(/not UTF-8/)]);
});

test('any mixture of line ends counts each line once', () => {
  expect(decodeText('a\r\nb\rc\n\nd\r\r\ne\x1a', 'f').text).toBe('a\nb\nc\n\nd\ne');
});

test.each([
  ['PK\x03\x04abc', /workbook.*CSV/],
  ['%PDF-1.4', /PDF/],
  ['\x1f\x8b\x08', /gzip/],
  ['abcdefghij\0klmnop', /binary/],
  ['\xff\xfea\0b', /damaged UTF-16/],
])('says what %j is', async (start, message) => {
  expect(await refusal(() => decodeText(Buffer.from(start, 'latin1'), 'f'))).toMatch(message);
});

test('refuses a file over the size limit', async () => {
  expect(await refusal(() => decodeText(new Uint8Array(LIMITS.bytes + 1), 'f'))).toMatch(/^f: .*50 MB/);
});
