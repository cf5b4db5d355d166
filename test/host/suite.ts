// Runs mocha inside an extension host, Node or web worker.
import NodeMocha from 'mocha';
import * as vscode from 'vscode';
import { cleanUpAfterEach } from '../clean-up';
import { closeAll, extension } from './host';

const report = (line: string) => console.log(`[suite] ${line}`);

/** Mocha's own reporters write to a terminal, and a web worker has none. */
function Reporter(runner) {
  const failures: string[] = [];
  runner.on('pass', (test) => report(`  ✔ ${test.fullTitle()}`));
  runner.on('fail', (test, error) => {
    report(`  ✘ ${test.fullTitle()}`);
    failures.push(`${test.fullTitle()}\n${String(error.stack ?? error).slice(0, 3000)}\n`);
  });
  runner.on('end', () => {
    failures.forEach(report);
    for (const [word, count] of Object.entries({ passing: 'passes', pending: 'pending', failing: 'failures' })) {
      report(`  ${runner.stats[count]} ${word}`);
    }
  });
}

export async function runSuite(loadTests: () => void, grep: string): Promise<void> {
  // Mocha's browser build puts the class in a global.
  const Mocha = globalThis.Mocha ?? NodeMocha;
  const mocha = new Mocha({ reporter: Reporter, timeout: 280_000, grep: grep || undefined, failZero: true });
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  cleanUpAfterEach(closeAll);
  loadTests();

  await extension().activate();
  const host = 'importScripts' in globalThis ? 'web-worker' : 'Node';
  report(`VS Code ${vscode.version}, ${host} host, ${vscode.workspace.workspaceFolders![0].uri.scheme}: workspace`);
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures) throw new Error(`${failures} failed`);
}
