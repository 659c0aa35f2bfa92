#!/usr/bin/env node
import { startCompiled } from '../node/compiled-script.js';

const hasPlugin = process.argv.some((word) => word.startsWith('--plugin'));
if (hasPlugin || !startCompiled('command')) await import('./main.js');
