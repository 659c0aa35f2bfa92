/**
 * Draws the figures of the gallery and the tutorial, after `npm run build`: npx tsx scripts/draw-gallery.ts [WORD]
 * With a word, it draws only the page of that name, or the gallery's entries that have it in their heading.
 */
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand, scratchFolder, sectionsOf } from './gallery-pages.js';

const [word = ''] = process.argv.slice(2);
const chosen = [
  ...sectionsOf('gallery').filter(({ title }) => `gallery ${title}`.includes(word)),
  ...('tutorial'.includes(word) ? sectionsOf('tutorial') : []),
];
const folder = scratchFolder();
try {
  for (const { commands, figures } of chosen) {
    for (const command of commands) {
      console.log(command);
      runCommand(command, folder);
    }
    for (const { shown, written } of figures) cpSync(join(folder, written), shown);
  }
} finally {
  rmSync(folder, { recursive: true });
}
