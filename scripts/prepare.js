// What npm runs before it packs zpole, as it also does for an install from a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import './ensure.js';

// For `npm install -g GIT-URL`, npm first installs in a temporary clone, and hands --global down to that install. It
// leaves a link to the clone where the package belongs, through which npm would unpack it into a folder that it then
// deletes. So a real folder is put back. npm marks that first install with _PACOTE_NO_PREPARE_.
const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isFirstInstall } = process.env;
if (prefix && !isFirstInstall && basename(process.cwd()).startsWith('git-clone')) {
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'zpole');
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && existsSync(installed) && realpathSync(installed) === realpathSync('.')) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
