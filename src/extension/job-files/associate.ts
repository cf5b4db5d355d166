// VS Code starts an extension for a language, but not for a setting. So files that only the user's own patterns name
// need a language of ours, or one click in each window.
import * as vscode from 'vscode';
import { DATA_LANGUAGE, JSON_LANGUAGE, userPatterns } from './selector';

export const START_COMMAND = 'ordinal.startPreviews';

/** The command's real work, starting the extension, is done by the time that this runs. */
export async function offerAssociations(): Promise<void> {
  const always = 'Always';
  const answer = await vscode.window.showInformationMessage(
    'Job files are now previewed in this window. Preview them in every window? This adds your patterns to the setting files.associations.',
    always,
  );
  if (answer !== always) return;
  const files = vscode.workspace.getConfiguration('files');
  const added = userPatterns().map((pattern) => [pattern, /\.json$/i.test(pattern) ? JSON_LANGUAGE : DATA_LANGUAGE]);
  const existing = files.inspect<Record<string, string>>('associations')?.globalValue;
  await files.update('associations', { ...existing, ...Object.fromEntries(added) }, vscode.ConfigurationTarget.Global);
}
