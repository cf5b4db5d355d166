// npm run package: writes NAME-VERSION.vsix in the project's root.
import { join } from 'node:path';
import { name, version } from '../package.json';
import { main, ROOT } from './project';
import { buildVsix } from './stage';

main(async () => void (await buildVsix(join(ROOT, `${name}-${version}.vsix`))));
