// During `npm install --global` from a git URL, npm puts a link to its temporary clone where the package is to go,
// unpacks through that link, and then deletes the clone. Putting the empty folder back lets the installation last.
import { lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInner } = process.env;
const clone = realpathSync('.');

// `prepare` runs twice: for the inner installation that makes the link, then for the outer one that packs.
if (isGlobal === 'true' && prefix && !isInner && basename(clone).startsWith('git-clone')) {
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(target) === clone) {
    unlinkSync(target);
    mkdirSync(target);
  }
}
