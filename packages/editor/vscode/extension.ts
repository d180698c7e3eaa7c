/** The VS Code extension. It holds no server of its own, and starts the one that the workspace has installed. */

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient, type Middleware } from 'vscode-languageclient/node';

const LANGUAGES = ['fluent', 'typescript', 'typescriptreact', 'javascript', 'javascriptreact'];
const COMMAND = 'node_modules/ftlkit/dist/esm/cli/src';

let client: Promise<LanguageClient> | undefined;

export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const startForOpenFiles = (): void => vscode.workspace.textDocuments.forEach(startFor);
  subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.workspace.onDidGrantWorkspaceTrust(startForOpenFiles),
    vscode.commands.registerCommand('ftlkit.restart', async () => {
      await deactivate();
      startForOpenFiles();
      if (!client)
        void vscode.window.showWarningMessage(
          'No language server was started. Trust the workspace, install or update ftlkit in it, and open a file of the app.',
        );
    }),
  );
  startForOpenFiles();
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  await stopping?.then((running) => running.stop()).catch(() => {});
}

/** One server serves all apps of the workspace. It is the ftlkit nearest to the first file that is opened. */
function startFor({ uri, languageId }: vscode.TextDocument): void {
  if (client || !vscode.workspace.isTrusted) return;
  if (uri.scheme !== 'file' || !LANGUAGES.includes(languageId)) return;
  const folder = vscode.workspace.getWorkspaceFolder(uri)?.uri.fsPath;
  const command = folder && findCommand(dirname(uri.fsPath));
  if (command) client = start(command, folder);
}

/** Looks upward, as Node does. An ftlkit from before the language server does not count. */
function findCommand(folder: string): string | undefined {
  if (existsSync(join(folder, COMMAND, 'lsp.js'))) return join(folder, COMMAND, 'bin.js');
  return dirname(folder) === folder ? undefined : findCommand(dirname(folder));
}

const middleware: Middleware = {
  // After a refusal, VS Code would ask TypeScript, which renames the string and no `.ftl` file.
  async provideRenameEdits(document, position, newName, token, next) {
    try {
      return await next(document, position, newName, token);
    } catch (error) {
      void vscode.window.showErrorMessage((error as Error).message);
      return new vscode.WorkspaceEdit();
    }
  },
};

async function start(command: string, cwd: string): Promise<LanguageClient> {
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const started = new LanguageClient(
    'ftlkit',
    { command: process.execPath, args: [command, 'lsp', '--stdio'], options: { cwd, env } },
    { documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language })), middleware },
  );
  await started.start();
  return started;
}
