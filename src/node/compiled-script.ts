// Loading and compiling the modules takes longer than a fit, so the build also leaves the command and the worker as one
// script, with V8's compiled code for it. That fits one version of V8.
import { createRequire } from 'node:module';

/** The script's name, which holds a hash of its content. The build puts it in. */
declare const COMPILED_SCRIPT: string;

// Importing these would load all that their getters lead to.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import('node:fs') = require('node:fs');
const { Script }: typeof import('node:vm') = require('node:vm');

/**
 * Node 20 has one optimising compiler, and in a run of a second or two it takes more time than the fit. With less to
 * inline, such runs are a tenth shorter, and long ones take as long. Compiled code is valid only under its own flags.
 */
export const COMPILER_FLAGS: readonly string[] = process.versions.v8.startsWith('11.')
  ? ['--max-inlined-bytecode-size=100']
  : [];

function setCompilerFlags(): void {
  const { setFlagsFromString }: typeof import('node:v8') = require('node:v8');
  // First, while the code that Node stores for them is still valid.
  for (const name of ['node:net', 'node:crypto', 'node:child_process']) require(name);
  for (const flag of COMPILER_FLAGS) setFlagsFromString(flag);
}

/**
 * Starts a program from the script, and says whether it did. The caller loads the modules instead under another V8, and
 * for a stack trace, which needs their names. So it must for plugins, which share their modules with zpole.
 */
export function startCompiled(program: 'command' | 'worker'): boolean {
  const script = new URL(COMPILED_SCRIPT, import.meta.url);
  const compiled = new URL(`${COMPILED_SCRIPT}.${process.versions.v8}.cache`, import.meta.url);
  if (process.env.ZPOLE_DEBUG || !existsSync(compiled)) return false;
  // The flags are those of the whole process, which for a worker may be a user's.
  if (program === 'command' && COMPILER_FLAGS.length > 0) setCompilerFlags();
  const options = { filename: script.href, cachedData: readFileSync(compiled) };
  new Script(readFileSync(script, 'latin1'), options).runInThisContext()(require, script.href, program);
  return true;
}
