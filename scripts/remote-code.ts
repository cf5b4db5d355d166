import { realpathSync } from 'node:fs';

/**
 * Whether `code` only relays to a window on another machine, as over SSH, in a dev container or in Codespaces.
 * That one ignores `--extensionDevelopmentPath`, and still exits with 0. It can stay on PATH in a shell that has lost
 * the variable, so its folder counts too.
 */
export function isRemoteCode(code: string, env: NodeJS.ProcessEnv): boolean {
  return Boolean(env.VSCODE_IPC_HOOK_CLI) || /[/\\]remote-cli[/\\]/.test(realpathSync(code));
}
