import type { CST, Document, LineCounter, Node, Pair } from 'yaml';
import { InputError } from '../support/input-error.js';
import { quote } from '../support/wording.js';
import { LIMITS } from './limits.js';

export type YamlPath = readonly PropertyKey[];

export interface YamlDocument {
  readonly name: string;
  /** Plain data. Null for a file with nothing in it. */
  readonly value: unknown;
  /** The line of the entry at `path`, or of the nearest one that encloses it. */
  lineOf(path: YamlPath): number | undefined;
}

type Yaml = typeof import('yaml');
/** Throws an InputError for the place at this offset in the text. */
type Refuse = (message: string, offset: number | undefined) => never;

const TOO_DEEP = `the nesting is deeper than the limit of ${LIMITS.yamlDepth} levels. Flatten it.`;

/** The library's own parser, stopped at the depth limit before anything recurses. */
function* boundedTokens(yaml: Yaml, text: string, lines: LineCounter, refuse: Refuse): Generator<CST.Token> {
  const parser = new yaml.Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new yaml.Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > LIMITS.yamlDepth + 2) refuse(TOO_DEEP, parser.offset);
  }
  yield* parser.end();
}

/** Nodes to plain data. Aliases are copied out, so they count against the limits of depth and size. */
function toPlainData(yaml: Yaml, root: unknown, aliased: { values: number }, refuse: Refuse): unknown {
  const anchors = new Map<string, Node>();

  function entriesOf(pairs: readonly Pair[], depth: number, copying: boolean): [string, unknown][] {
    const merged: [string, unknown][][] = [];
    const own = new Map<string, unknown>();
    for (const pair of pairs) {
      const offset = (pair.key as Node | null)?.range?.[0];
      const key = yaml.isScalar(pair.key) ? String(pair.key.value) : refuse('a key must be a plain name.', offset);
      if (key === '__proto__') refuse('"__proto__" cannot be a name. Choose another.', offset);
      if (own.has(key)) refuse(`the key ${quote(key)} is given twice. Keep one.`, offset);
      const value = convert(pair.value, depth + 1, copying);
      if (key !== '<<') own.set(key, value);
      else for (const source of [value].flat()) merged.unshift(Object.entries(source ?? {}));
    }
    return [...merged.flat(), ...own];
  }

  function convert(node: unknown, depth: number, copying: boolean): unknown {
    if (!yaml.isNode(node)) return null;
    const offset = node.range?.[0];
    if (depth > LIMITS.yamlDepth) refuse(TOO_DEEP, offset);
    if (copying && ++aliased.values > LIMITS.yamlAliasedValues) {
      refuse(`aliases expand to more than the limit of ${LIMITS.yamlAliasedValues} values. Use fewer.`, offset);
    }
    if (yaml.isAlias(node)) {
      const target = anchors.get(node.source);
      return convert(target ?? refuse(`no anchor &${node.source} stands above its alias.`, offset), depth, true);
    }
    if (node.anchor && !copying) anchors.set(node.anchor, node);
    if (yaml.isScalar(node)) return node.value;
    if (yaml.isMap(node)) return Object.fromEntries(entriesOf(node.items, depth, copying));
    return node.items.map((item) => convert(item, depth + 1, copying));
  }

  return convert(root, 0, false);
}

function offsetOf(yaml: Yaml, root: unknown, path: YamlPath): number | undefined {
  let node = root;
  let offset = yaml.isNode(root) && path.length === 0 ? root.range?.[0] : undefined;
  for (const step of path) {
    const pair = yaml.isMap(node) ? node.items.find(({ key }) => String(key) === String(step)) : undefined;
    node = yaml.isSeq(node) ? node.items[Number(step)] : pair?.value;
    const start = pair ? pair.key : node;
    if (!yaml.isNode(start)) break;
    offset = start.range?.[0];
  }
  return offset;
}

function checkSyntax({ errors, warnings }: Document, refuse: Refuse): void {
  const fault = errors[0] ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (!fault) return;
  const remedy = fault.code === 'TAB_AS_INDENT' ? 'Indent with spaces' : 'Check the indentation, brackets and quotes';
  refuse(`this is not valid YAML or JSON: ${fault.message.slice(0, 200)}. ${remedy}.`, fault.pos[0]);
}

/** YAML or JSON text to the plain data of its documents that hold something. No tag makes anything but data. */
export async function parseYamlDocuments(text: string, name: string): Promise<YamlDocument[]> {
  if (text.length > LIMITS.yamlBytes) {
    const limit = `${LIMITS.yamlBytes / 1e6} MB`;
    throw new InputError(`the file is larger than the limit of ${limit} for YAML. Use CSV for a table.`, {
      file: name,
    });
  }
  // A bundler gives the exports of this CommonJS package as its default export only.
  const loaded = await import('yaml');
  const yaml = ('Parser' in loaded ? loaded : (loaded as { default: unknown }).default) as Yaml;
  const lines = new yaml.LineCounter();
  const lineAt = (offset: number | undefined): number | undefined =>
    offset === undefined ? undefined : lines.linePos(offset).line;
  const refuse: Refuse = (message, offset) => {
    throw new InputError(message, { file: name, line: lineAt(offset) });
  };
  const composer = new yaml.Composer({ uniqueKeys: false, schema: 'core', resolveKnownTags: false, merge: false });
  const documents: YamlDocument[] = [];
  const aliased = { values: 0 };
  for (const document of composer.compose(boundedTokens(yaml, text, lines, refuse), true, text.length)) {
    checkSyntax(document, refuse);
    const { contents } = document;
    if (contents === null || (yaml.isScalar(contents) && contents.value === null)) continue;
    const value = toPlainData(yaml, contents, aliased, refuse);
    documents.push({ name, value, lineOf: (path) => lineAt(offsetOf(yaml, contents, path)) });
  }
  return documents;
}

/** As `parseYamlDocuments`, for a file of one document. */
export async function parseYaml(text: string, name: string): Promise<YamlDocument> {
  const [first, second] = await parseYamlDocuments(text, name);
  if (!second) return first ?? { name, value: null, lineOf: () => undefined };
  throw new InputError('a second YAML document starts here. Put it in a file of its own.', {
    file: name,
    line: second.lineOf([]),
  });
}
