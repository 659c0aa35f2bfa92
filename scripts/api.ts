// The public exports with their comments, read from the built declarations.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Export {
  readonly entry: string;
  readonly name: string;
  readonly isType: boolean;
  readonly declaration: string;
  /** The comment before its first tag. */
  readonly summary: string;
  /** As [tag, text], in their order. */
  readonly tags: readonly (readonly [string, string])[];
}

/** Imports count too, since a file may pass on what it imports. */
const RE_EXPORT = /^(?:export|import) (type )?\{([^}]*)\} from '(.*)\.js';/gm;

function reExports(file: string): { name: string; isType: boolean; from: string }[] {
  return [...readFileSync(file, 'utf8').matchAll(RE_EXPORT)].flatMap(([, allTypes, names, from]) =>
    (names.match(/(type )?\w+/g) ?? []).map((name) => ({
      name: name.replace('type ', ''),
      isType: Boolean(allTypes) || name.startsWith('type '),
      from: join(dirname(file), `${from}.d.ts`),
    })),
  );
}

/** A declaration runs to the next line that starts something else. */
function declarationOf(name: string, file: string): Pick<Export, 'declaration' | 'summary' | 'tags'> | undefined {
  const text = readFileSync(file, 'utf8');
  const pattern = `^(/\\*\\*(?:(?!\\*/)[^])*\\*/\\n)?export (?:declare )?(\\w+ ${name}\\b.*(?:\\n[ }\\])].*)*)`;
  const found = new RegExp(pattern, 'm').exec(text);
  const passedOn = found ? undefined : reExports(file).find((other) => other.name === name);
  if (passedOn) return declarationOf(name, passedOn.from);
  if (!found) {
    const wholly = [...text.matchAll(/^export (?:type )?\* from '(.*)\.js';/gm)];
    return wholly.map(([, from]) => declarationOf(name, join(dirname(file), `${from}.d.ts`))).find(Boolean);
  }
  const comment = (found[1] ?? '').replace(/^\/\*\*|\*\/\n$/g, '').replace(/^ \* ?/gm, '');
  const [summary, ...rest] = comment.split(/^@(?=\w)/m);
  return {
    declaration: found[2]
      .replace(/^ +private .*\n/gm, '')
      .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2)),
    summary: summary.trim(),
    tags: rest.map((text) => [text.split(/\s/)[0], text.replace(/^\w+/, '').trim()]),
  };
}

/** Of every entry of the package in the current folder: calls first, then types. What two entries share stands once. */
export function publicExports(): Export[] {
  const entries: Record<string, { types?: string }> = JSON.parse(readFileSync('package.json', 'utf8')).exports;
  const all = Object.entries(entries).flatMap(([path, { types }]) =>
    (types ? reExports(types) : [])
      .map(({ name, isType, from }) => ({ entry: `zpole${path.slice(1)}`, name, isType, ...declarationOf(name, from) }))
      .sort((a, b) => Number(a.isType) - Number(b.isType) || a.name.localeCompare(b.name, 'en')),
  );
  return all.filter(({ name }, k) => all.findIndex((other) => other.name === name) === k);
}

/** An example as a whole module, with the imports that it needs. */
export function withImports(example: string, all: readonly Export[]): string {
  const isUsed = ({ name, isType }: Export): boolean =>
    !isType &&
    new RegExp(`(?<![.\\w'/-])${name}\\(|instanceof ${name}\\b`).test(example) &&
    !new RegExp(`^import .*\\b${name}\\b.* from`, 'm').test(example);
  const used = all.filter(isUsed);
  const imports = [...new Set(used.map(({ entry }) => entry))].map((entry) => {
    const names = used.filter((each) => each.entry === entry).map(({ name }) => name);
    return `import { ${names.join(', ')} } from '${entry}';\n`;
  });
  return `${imports.join('')}${imports.length > 0 && !example.startsWith('import') ? '\n' : ''}${example}`;
}

function section({ name, declaration, summary, tags }: Export, all: readonly Export[]): string {
  const list = tags.flatMap(([tag, text]) => {
    const line = text.replace(/\n\s*/g, ' ');
    if (tag === 'param') return `- ${line.replace(/^(\S+) (- )?/, '`$1`: ')}`;
    return tag === 'example' ? [] : `- ${tag[0].toUpperCase()}${tag.slice(1)}: ${line}`;
  });
  const examples = tags
    .filter(([tag]) => tag === 'example')
    .map(([, code]) => `\`\`\`js\n${withImports(code, all)}\n\`\`\``);
  return [`### ${name}`, summary, `\`\`\`ts\n${declaration}\n\`\`\``, list.join('\n'), ...examples]
    .filter(Boolean)
    .join('\n\n');
}

/** The text of docs/api.md. */
export function apiReference(all: readonly Export[]): string {
  const parts = [...new Set(all.map(({ entry }) => entry))].flatMap((entry) => {
    const own = all.filter((each) => each.entry === entry);
    const calls = own.filter(({ isType }) => !isType).map(({ name }) => `[${name}](#${name.toLowerCase()})`);
    return [`## ${entry}`, calls.join(' · '), ...own.map((each) => section(each, all))];
  });
  const lead =
    'To call zpole from a script, look up its exports here. `zpole` and `zpole/report` also run in a browser.\n' +
    "`npm run docs` writes this page from the source's comments, and the tests run every example.";
  return `${['# Library reference', lead, ...parts].join('\n\n')}\n`;
}
