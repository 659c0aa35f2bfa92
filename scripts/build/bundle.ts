import { isBuiltin } from 'node:module';
import { basename } from 'node:path';
import { type BuildOptions, build, type Metafile, type OutputFile, type Plugin } from 'esbuild';
import { licenceNotices } from './notices.js';

const ENTRIES = {
  main: 'src/cli/main.ts',
  index: 'src/index.ts',
  node: 'src/node.ts',
  report: 'src/report.ts',
  compat: 'src/compat/index.ts',
  worker: 'src/campaign/threads/worker.ts',
};

const LAUNCHERS: readonly BuildOptions[] = [
  { entryPoints: ['src/cli/launch.ts'], outfile: 'dist/cli.js', format: 'esm' },
  {
    entryPoints: ['src/campaign/threads/launch-worker.ts'],
    outfile: 'dist/launch-worker.cjs',
    format: 'cjs',
    define: { 'import.meta.url': 'ownUrl' },
    banner: { js: "const ownUrl = require('node:url').pathToFileURL(__filename);" },
  },
];

/** CommonJS packages `require` Node's own modules, which an ES module cannot. This imports them instead. */
const requiredBuiltins: Plugin = {
  name: 'required-builtins',
  setup(build) {
    build.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      kind === 'require-call' && isBuiltin(path)
        ? { path: path.replace('node:', ''), namespace: 'required' }
        : undefined,
    );
    build.onResolve({ filter: /^imported:/ }, ({ path }) => ({ path: path.split(':')[1], namespace: 'imported' }));
    build.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `module.exports = require('imported:${path}').default;`,
    }));
    build.onLoad({ filter: /./, namespace: 'imported' }, ({ path }) => ({
      contents: `export { default } from 'node:${path}';`,
    }));
  },
};

/** One small file, which starts the compiled script or else loads its entry. */
async function launcher(options: BuildOptions, commandScript: string): Promise<OutputFile> {
  const { outputFiles } = await build({
    ...options,
    bundle: true,
    platform: 'node',
    external: ['./main.js', './worker.js'],
    define: { ...options.define, COMPILED_SCRIPT: JSON.stringify(commandScript) },
    write: false,
  });
  return outputFiles[0];
}

/**
 * The JavaScript of dist/, by file name. What the source uses of other packages is bundled: an install is then one small
 * package, and one file loads several times faster than a package's hundred. The entries share their chunks, so a
 * plugin that imports `zpole` gets the same classes as the command. All lie in one folder.
 */
export async function bundle(commandScript: string, ofPage: Metafile): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    entryPoints: ENTRIES,
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2023',
    // Quicker to load, while stack traces and profiles keep their names.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    // The packages' browser builds run in Node as well, and need no `require`.
    platform: 'neutral',
    mainFields: ['browser', 'module', 'main'],
    external: ['node:*'],
    plugins: [requiredBuiltins],
    metafile: true,
    write: false,
  });
  const launchers = await Promise.all(LAUNCHERS.map((options) => launcher(options, commandScript)));
  const files = new Map([...outputFiles, ...launchers].map(({ path, text }) => [basename(path), text]));
  return files.set('THIRD-PARTY-NOTICES.txt', licenceNotices([metafile, ofPage]));
}
