// An editor, as far as the language server can tell: it talks to the real command over the real protocol.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createProtocolConnection } from 'vscode-languageserver/node.js';
import { BIN } from './command.js';

/** Files are named by their paths below `root`. A place is a piece of the text, with `‸` for the cursor. */
export async function startEditor(root) {
  const server = spawn(process.execPath, [BIN, 'lsp', '--stdio'], { cwd: root });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const [documents, published, logged] = [new Map(), new Map(), []];
  const waiting = new Set();
  const uriOf = (name) => pathToFileURL(join(root, name)).href;
  const nameOf = (uri) => relative(root, fileURLToPath(uri)).replaceAll('\\', '/');
  const documentOf = (name) =>
    documents.get(name) ??
    TextDocument.create('', '', 0, readFileSync(join(root, name), 'utf8').replace(/^\ufeff/, ''));

  connection.onNotification('window/logMessage', ({ message }) => logged.push(message));
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.set(nameOf(params.uri), params);
    for (const wake of waiting) wake();
  });
  connection.listen();
  const workspaceFolders = [{ uri: uriOf(''), name: 'app' }];
  await connection.sendRequest('initialize', {
    processId: process.pid,
    capabilities: {},
    workspaceFolders,
  });
  await connection.sendNotification('initialized', {});

  /** Opens a file, or changes its text without saving it. */
  function type(name, text = documentOf(name).getText()) {
    const version = (documents.get(name)?.version ?? 0) + 1;
    documents.set(name, TextDocument.create('', '', version, text));
    const textDocument = { uri: uriOf(name), version };
    return version === 1
      ? connection.sendNotification('textDocument/didOpen', {
          textDocument: { ...textDocument, languageId: '', text },
        })
      : connection.sendNotification('textDocument/didChange', {
          textDocument,
          contentChanges: [{ text }],
        });
  }

  /** The diagnostics of the file's present text. */
  async function diagnostics(name) {
    if (!documents.has(name)) await type(name);
    while (published.get(name)?.version !== documents.get(name).version) {
      let wake;
      await new Promise((resolve) => waiting.add((wake = resolve)));
      waiting.delete(wake);
    }
    return published.get(name).diagnostics;
  }

  function ask(method, name, place, more) {
    const document = documentOf(name);
    const start = document.getText().indexOf(place.replace('‸', ''));
    if (start < 0) throw new Error(`${name} has no "${place}".`);
    const position = document.positionAt(start + place.indexOf('‸'));
    return connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: uriOf(name) },
      position,
      range: { start: position, end: position },
      ...more,
    });
  }

  return {
    server,
    logged,
    type,
    diagnostics,
    ask,
    textOf: (name) => documentOf(name).getText(),
    /** Each as its rule and the text that it underlines. */
    findings: async (name) =>
      (await diagnostics(name)).map(
        ({ code, range }) => `${code} ${documentOf(name).getText(range)}`,
      ),
    /** A location as `file:line text`. */
    describe: ({ uri, range }) =>
      `${nameOf(uri)}:${range.start.line + 1} ${documentOf(nameOf(uri)).getText(range)}`,
    /** Applies an edit without saving, and returns the names of its files. */
    apply: ({ changes }) =>
      Object.entries(changes).map(([uri, edits]) => {
        void type(nameOf(uri), TextDocument.applyEdits(documentOf(nameOf(uri)), edits));
        return nameOf(uri);
      }),
    run: (command) => connection.sendRequest('workspace/executeCommand', command),
    async stop() {
      const ended = new Promise((resolve) => server.on('exit', resolve));
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      connection.dispose();
      return ended;
    },
  };
}
