// Writes docs/api.md from the comments of the public exports.
import { writeFileSync } from 'node:fs';
import { apiReference, publicExports } from './api.js';

writeFileSync('docs/api.md', apiReference(publicExports()));
