import { decodeText } from '../text.js';
import { hepdataYaml } from './hepdata-yaml.js';

/** Tells a fit file from a measurement file: by its name or its keys, unless it is a list or HEPData's YAML. */
export function isFitFile(input: string | Uint8Array, name: string): boolean {
  if (/\.(csv|tsv)$/i.test(name)) return false;
  const { text } = decodeText(input, name);
  return (
    !hepdataYaml.detect({ text }) &&
    !/^\s*\[/.test(text) &&
    (/\.(ya?ml|json)$/i.test(name) || /^ {0,8}"?free"?:|^\{.*\bfree"?:|^data:\s*[[-]/m.test(text))
  );
}
