// npm run test:ui [-- WORD... --grep PATTERN --oldest]: see docs/development.md.
import Mocha from 'mocha';
import { parseArgs } from 'node:util';
import { main, testFiles } from './project';
import { buildVsix } from './stage';

main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { grep: { type: 'string' }, oldest: { type: 'boolean' } },
  });
  // The workbench moves the focus by itself, which can swallow a key or a click. A second try is always reported.
  const mocha = new Mocha({ timeout: 400_000, slow: 10_000, retries: 1, grep: values.grep, failZero: true });
  mocha.files = testFiles('test/ui', positionals);
  process.env.ORDINAL_VSIX ??= await buildVsix();
  if (values.oldest) process.env.ORDINAL_OLDEST = '1';
  const runner = mocha.run((failures) => process.exit(failures ? 1 : 0));
  runner.on('retry', (test, error) => console.log(`    ↻ ${test.title}: ${error.message.split('\n')[0]}`));
});
