import * as vscode from 'vscode';
import { LANGUAGE } from '../notebook/sources';
import type { Services } from '../services';
import { offerAssociations, START_COMMAND } from './associate';
import type { JobFileFeatures } from './features';
import { isJobFile, jobFileSelector, JOBS_LANGUAGE, JSON_LANGUAGE, SETTINGS_SECTION } from './selector';

const JSON_FEATURES = 'vscode.json-language-features';

/** The reader and the views behind the providers are loaded on first use, which keeps them out of activation. */
export function registerJobFiles(context: vscode.ExtensionContext, services: Services): void {
  const lensesChanged = new vscode.EventEmitter<void>();
  let loading: Promise<JobFileFeatures> | undefined;
  const features = (): Promise<JobFileFeatures> =>
    (loading ??= import('./features').then(({ JobFileFeatures }) => {
      const loaded = new JobFileFeatures(services);
      context.subscriptions.push(loaded);
      return loaded;
    }));
  const startFor = (document: vscode.TextDocument): void => {
    if (!loading && isJobFile(document)) void features();
    // VS Code's JSON features serve this language too, but do not start for it.
    if (document.languageId === JSON_LANGUAGE) void vscode.extensions.getExtension(JSON_FEATURES)?.activate();
  };
  const provideHovers = (): vscode.Disposable =>
    vscode.languages.registerHoverProvider([...jobFileSelector(), LANGUAGE], {
      provideHover: async (document, position, token) => (await features()).hover(document, position, token),
    });

  let hovers = provideHovers();
  context.subscriptions.push(
    { dispose: () => hovers.dispose() },
    lensesChanged,
    vscode.commands.registerCommand(START_COMMAND, offerAssociations),
    vscode.languages.registerCodeLensProvider(JOBS_LANGUAGE, {
      onDidChangeCodeLenses: lensesChanged.event,
      provideCodeLenses: async (document, token) => (await features()).lenses(document, token),
    }),
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (!change.affectsConfiguration(SETTINGS_SECTION)) return;
      hovers.dispose();
      hovers = provideHovers();
      lensesChanged.fire();
      vscode.workspace.textDocuments.forEach(startFor);
    }),
  );
  setTimeout(() => vscode.workspace.textDocuments.forEach(startFor));
}
