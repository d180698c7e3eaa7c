/** `@ftlkit/editor`: the language server. */

import { fileURLToPath } from 'node:url';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  createConnection,
  type ServerCapabilities,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node.js';
import type { Finding } from '@ftlkit/catalog';
import { atTheTop, diagnosticOf, findingsIn, findingsWithoutApp } from './findings.js';
import { ACCEPT_COMMAND } from './fixes.js';
import { ftlFileOf } from './ftl-file.js';
import { answerRequests } from './requests.js';
import type { WatchedApp } from './watched-app.js';
import { isFtl, type Page, Workspace } from './workspace.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  completionProvider: { triggerCharacters: ['$', '-', '[', '<', '{'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  executeCommandProvider: { commands: [ACCEPT_COMMAND] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export function startServer(): void {
  // Each keystroke leaves a locale's entries as garbage, which V8 would let grow to several times the heap.
  setFlagsFromString('--heap-growing-percent=30');
  const connection = createConnection(process.stdin, process.stdout);
  // Standard output carries the protocol.
  console.log = console.error;
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(() => checkOpenFiles());

  /** The files whose findings may be out of date, the most urgent first. */
  let waiting: string[] = [];
  let isChecking = false;

  /** An edit in one file may change the findings of any other. */
  function checkOpenFiles(first?: string): void {
    const open = documents.keys().filter((uri) => isFtl(workspace.fileOf(uri) ?? ''));
    waiting = [...open.filter((uri) => uri === first), ...open.filter((uri) => uri !== first)];
    if (!isChecking) void checkWaiting();
  }

  async function checkWaiting(): Promise<void> {
    isChecking = true;
    while (waiting.length) {
      // Keystrokes that have arrived in the meantime go first.
      await setImmediate();
      const uri = waiting.shift();
      if (uri) await publish(uri).catch((error) => connection.console.error(String(error)));
    }
    isChecking = false;
  }

  async function publish(uri: string): Promise<void> {
    const file = workspace.fileOf(uri)!;
    const watched = await workspace.appOf(file);
    const version = documents.get(uri)?.version;
    if (version === undefined) return;
    const page = workspace.pageOf(file);
    const diagnostics = findingsOf(page, watched).map((finding) => diagnosticOf(page, finding));
    await connection.sendDiagnostics({ uri, version, diagnostics });
  }

  documents.onDidChangeContent(({ document }) => {
    workspace.setText(document.uri, document.getText());
    if (isFtl(document.uri)) checkOpenFiles(document.uri);
  });
  documents.onDidClose(({ document: { uri } }) => {
    workspace.setText(uri);
    if (!isFtl(uri)) return;
    void connection.sendDiagnostics({ uri, diagnostics: [] });
    checkOpenFiles();
  });

  connection.onInitialize(({ workspaceFolders, rootUri, capabilities }) => {
    let uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    const useFolders = (): void => {
      const paths = uris.filter((uri) => uri.startsWith('file:')).map((uri) => fileURLToPath(uri));
      workspace.setFolders(uris.length ? paths : [process.cwd()]);
    };
    useFolders();
    connection.onInitialized(() => {
      if (!capabilities.workspace?.workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = uris.filter((uri) => !removed.some((folder) => folder.uri === uri));
        uris = [...kept, ...added.map(({ uri }) => uri)];
        useFolders();
        checkOpenFiles();
      });
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: 'ftlkit' } };
  });

  answerRequests(connection, workspace, checkOpenFiles);
  documents.listen(connection);
  connection.listen();
}

/** Where the app cannot be read, or does not read this file, a finding says so and the syntax is still checked. */
function findingsOf(page: Page, watched: WatchedApp | undefined): Finding[] {
  const notice = (severity: Finding['severity'], message: string): Finding =>
    atTheTop(page, severity, 'config', message);
  const faults = watched?.fault
    ? [notice('error', `The config cannot be read: ${watched.fault}`)]
    : [];
  try {
    watched?.app?.scan();
    const opened = watched?.app && ftlFileOf(watched.app, page);
    if (opened) return [...faults, ...findingsIn(opened)];
  } catch (error) {
    faults.push(notice('error', (error as Error).message));
  }
  const unread = notice(
    'warning',
    'No app in this workspace reads this file, so only its syntax is checked.',
  );
  return [...(faults.length ? faults : [unread]), ...findingsWithoutApp(page)];
}
