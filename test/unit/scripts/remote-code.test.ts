import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../../scripts/project';
import { isRemoteCode } from '../../../scripts/remote-code';

function codeIn(folder: string): string {
  const path = join(scratchFolder(), folder);
  mkdirSync(path, { recursive: true });
  writeFileSync(join(path, 'code'), '');
  return join(path, 'code');
}

describe("npm start's choice of VS Code", () => {
  it('uses the desktop, also from its own terminal', () => {
    assert.equal(isRemoteCode(codeIn('bin'), { TERM_PROGRAM: 'vscode', VSCODE_IPC_HOOK: 'main.sock' }), false);
  });

  it('knows a remote terminal by its variable, or by where its code is', () => {
    assert.equal(isRemoteCode(codeIn('bin'), { VSCODE_IPC_HOOK_CLI: 'vscode-ipc.sock' }), true);
    assert.equal(isRemoteCode(codeIn('server/bin/remote-cli'), {}), true);
  });
});
