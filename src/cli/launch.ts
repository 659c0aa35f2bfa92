#!/usr/bin/env node
// Starts the command. Loading and compiling its modules takes longer than a fit, so the build also leaves it as one
// script with V8's compiled code. That fits one version of V8, and plugins must share their modules with the command:
// for any other version, and with a plugin, the modules are loaded. So they are for a stack trace, which needs names.
import { createRequire } from 'node:module';

/** The script's name, which holds a hash of its content. The build puts it in. */
declare const COMMAND_SCRIPT: string;

// Importing these would load all that their getters lead to.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import('node:fs') = require('node:fs');
const { Script }: typeof import('node:vm') = require('node:vm');

const script = new URL(COMMAND_SCRIPT, import.meta.url);
const compiled = new URL(`${COMMAND_SCRIPT}.${process.versions.v8}.cache`, import.meta.url);
const hasPlugin = process.argv.some((word) => word.startsWith('--plugin'));

if (hasPlugin || process.env.ZPOLE_DEBUG || !existsSync(compiled)) {
  await import('./main.js');
} else {
  const options = { filename: script.href, cachedData: readFileSync(compiled) };
  new Script(readFileSync(script, 'latin1'), options).runInThisContext()(require, script.href);
}
