// npm run build [-- FOLDER]: writes the bundles into dist/, or into FOLDER.
import { join, resolve } from 'node:path';
import { bundleAll } from './bundle';
import { main, ROOT } from './project';

main(() => bundleAll(resolve(process.argv[2] ?? join(ROOT, 'dist'))));
