// npm run test:ui [-- WORD... --grep TEXT --oldest]: see docs/development.md.
import Mocha from 'mocha';
import { parseArgs } from 'node:util';
import { main, testFiles } from './project';
import { buildVsix } from './stage';

main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { grep: { type: 'string' }, oldest: { type: 'boolean' } },
  });
  const mocha = new Mocha({ timeout: 240_000, slow: Infinity, fgrep: values.grep, failZero: true });
  mocha.files = testFiles('test/ui', positionals);
  process.env.ORDINAL_VSIX ??= await buildVsix();
  if (values.oldest) process.env.ORDINAL_OLDEST = '1';
  mocha.run((failures) => process.exit(failures ? 1 : 0));
});
