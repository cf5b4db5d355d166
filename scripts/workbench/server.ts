// Runs code-server on loopback, in a profile of its own, behind a random password.
import { execFileSync, spawn } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installCodeServer, type Release } from './install';

export interface ServerOptions {
  /** The folder for its settings, extensions and logs. */
  profile: string;
  release?: Release;
  vsix?: string;
  /** The user settings of a new profile, over those below. */
  settings?: Record<string, unknown>;
  /** Leave workspace trust on, so that a folder opens in Restricted Mode. */
  untrusted?: boolean;
}

export interface Server {
  url: string;
  password: string;
  pid: number;
  stop(): void;
}

/** Nothing but the editor on screen, and nothing that calls out to the network. */
const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.welcomePage.experimentalOnboarding': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

/** For tests: without a graphics card, whatever moves on screen costs much processor time. */
export const STILL_SETTINGS = {
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
  'workbench.reduceMotion': 'on',
};

export async function startServer(options: ServerOptions): Promise<Server> {
  const { profile, vsix, untrusted = false } = options;
  const { node, entry } = installCodeServer(options.release ?? 'current');
  const password = randomBytes(18).toString('hex');
  const config = join(profile, 'config.yaml');
  const settings = { ...QUIET_SETTINGS, 'security.workspace.trust.enabled': untrusted, ...options.settings };
  mkdirSync(join(profile, 'User'), { recursive: true, mode: 0o700 });
  // Given the password itself, code-server runs argon2 on every request. A long random one needs no slow hash.
  const hash = createHash('sha256').update(password).digest('hex');
  writeFileSync(config, `auth: password\nhashed-password: "${hash}"\n`, { mode: 0o600 });
  const settingsPath = join(profile, 'User/settings.json');
  if (!existsSync(settingsPath)) writeFileSync(settingsPath, JSON.stringify(settings, null, 2));

  // code-server lets variables such as PORT and PASSWORD override its arguments, so it gets none of the caller's.
  const env = { PATH: process.env.PATH, LANG: process.env.LANG, HOME: profile, EXTENSIONS_GALLERY: '{}' };
  const common = [entry, '--config', config, '--user-data-dir', profile, '--disable-telemetry'];
  common.push('--extensions-dir', join(profile, 'extensions'));
  if (vsix) execFileSync(node, [...common, '--force', '--install-extension', vsix], { env, stdio: 'pipe' });

  const args = [...common, '--bind-addr', '127.0.0.1:0', '--disable-update-check', '--disable-proxy'];
  args.push('--disable-getting-started-override', ...(untrusted ? [] : ['--disable-workspace-trust']));
  return { password, ...(await listen(node, args, env)) };
}

function listen(node: string, args: string[], env: NodeJS.ProcessEnv): Promise<Omit<Server, 'password'>> {
  // A process group of its own, so that its extension hosts end with it.
  const child = spawn(node, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const pid = child.pid!;
  const stop = (): void => {
    process.off('exit', stop);
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  process.prependListener('exit', stop);

  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer): void => {
      log = (log + chunk).slice(-4000);
      const url = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (url) resolve({ url, pid, stop });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.once('error', reject);
    child.once('exit', () => reject(new Error(`code-server ended before it listened:\n${log}`)));
  });
}
