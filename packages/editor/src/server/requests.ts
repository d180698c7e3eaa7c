/** Answers an editor's requests about a place in an `.ftl` file or in code. */

import {
  type Connection,
  LSPErrorCodes,
  type Position,
  ResponseError,
} from 'vscode-languageserver';
import { idOfKey } from '@ftlkit/core';
import { SOURCE_FILE } from '@ftlkit/project';
import type { App } from '../app/app.js';
import { idAt, type IdInCode, idOrLookalikeAt } from '../app/ids-in-code.js';
import type { LiveAssembly } from '../app/live-assembly.js';
import type { Span } from '../app/text.js';
import { completionsAt } from './completion.js';
import { accept, fixesIn } from './fixes.js';
import { type FtlFile, ftlFileOf, mentionAt } from './ftl-file.js';
import {
  definitionInFtl,
  hoverInCode,
  hoverInFtl,
  locationOf,
  outlineOf,
  referencesTo,
  spanOfId,
} from './navigation.js';
import { renameEverywhere } from './rename.js';
import { isFtl, type Page, type Workspace } from './workspace.js';

interface Place {
  app: App;
  page: Page;
  cursor: number;
  /** Missing in code. */
  ftl?: FtlFile;
  /** What is wrong with the app's config. */
  fault?: string;
}

/** The id that references and renames are about. */
interface Subject {
  id: string;
  span: Span;
  assemblies: LiveAssembly[];
  /** Set for a key of next-intl's, which the user renames below this namespace. */
  namespace?: string;
}

const anyIdAt = ({ app, page, cursor }: Place): IdInCode | undefined =>
  idOrLookalikeAt(app, page.file, cursor);

function subjectAt({ app, page, cursor, ftl }: Place): Subject | undefined {
  if (ftl) {
    const mention = mentionAt(page, cursor);
    return mention && { id: mention.id, span: mention, assemblies: [ftl.assembly] };
  }
  const found = idAt(app, page.file, cursor);
  if (!found) return undefined;
  const [id, span, { namespace }] = [found.id.split('.')[0]!, spanOfId(found), found];
  return {
    id,
    namespace,
    span: namespace === undefined ? { ...span, end: span.start + id.length } : span,
    assemblies: app.entriesOf(id).map(({ assembly }) => assembly),
  };
}

export function answerRequests(
  connection: Connection,
  workspace: Workspace,
  onWrite: () => void,
): void {
  async function placeOf(uri: string, position?: Position): Promise<Place | undefined> {
    const file = workspace.fileOf(uri);
    if (!file || !(isFtl(file) || SOURCE_FILE.test(file))) return undefined;
    const { app, fault } = (await workspace.appOf(file)) ?? {};
    if (!app) return undefined;
    app.scan();
    const page = workspace.pageOf(file);
    const ftl = isFtl(file) ? ftlFileOf(app, page) : undefined;
    if (isFtl(file) && !ftl) return undefined;
    return { app, page, ftl, fault, cursor: position ? page.offsetAt(position) : 0 };
  }

  interface Request {
    textDocument: { uri: string };
    position?: Position;
  }

  /** A request that only looks has no answer in an app that cannot be read. The findings say why. */
  const looking =
    <Params extends Request, Result>(
      answer: (place: Place, params: Params) => Result | undefined,
    ) =>
    async (params: Params): Promise<Result | null> => {
      try {
        const place = await placeOf(params.textDocument.uri, params.position);
        return (place && answer(place, params)) ?? null;
      } catch (error) {
        connection.console.error((error as Error).stack ?? String(error));
        return null;
      }
    };

  connection.onCompletion(looking(({ ftl, cursor }) => ftl && completionsAt(ftl, cursor)));
  connection.onCodeAction(looking(({ ftl }, { range }) => ftl && fixesIn(ftl, range)));
  connection.onDocumentSymbol(({ textDocument: { uri } }) => {
    const file = workspace.fileOf(uri);
    return file && isFtl(file) ? outlineOf(workspace.pageOf(file)) : null;
  });
  connection.onHover(
    looking((place) => {
      if (place.ftl) return hoverInFtl(place.ftl, place.cursor);
      const found = anyIdAt(place);
      return found && hoverInCode(place.app, place.page, found);
    }),
  );
  connection.onDefinition(
    looking((place) => {
      if (place.ftl) return definitionInFtl(workspace, place.ftl, place.cursor);
      const id = anyIdAt(place)?.id;
      return id
        ? place.app.entriesOf(id).map(({ entry }) => locationOf(workspace, entry, id))
        : null;
    }),
  );
  connection.onReferences(
    looking((place, { context }) => {
      const subject = subjectAt(place);
      return (
        subject &&
        referencesTo(
          workspace,
          place.app,
          subject.assemblies,
          subject.id,
          context.includeDeclaration,
        )
      );
    }),
  );
  connection.onPrepareRename(
    looking((place) => {
      const span = subjectAt(place)?.span;
      return span && place.page.rangeOf(span);
    }),
  );
  connection.onRenameRequest(({ textDocument, position, newName }) =>
    orRefusal(async () => {
      const place = await placeOf(textDocument.uri, position);
      const subject = place && subjectAt(place);
      if (!subject) return null;
      if (place.fault)
        throw new Error(`Nothing was renamed. Mend the config first: ${place.fault}`);
      const { id, namespace, assemblies } = subject;
      const next =
        namespace === undefined ? newName : idOfKey([namespace, newName].filter(Boolean).join('.'));
      return renameEverywhere(workspace, place.app, assemblies[0]!, [id, next]);
    }),
  );
  connection.onExecuteCommand(({ arguments: [uri, id] = [] }) =>
    orRefusal(async () => {
      const ftl = (await placeOf(String(uri)))?.ftl;
      if (!ftl) throw new Error(`${uri} is no .ftl file of an app.`);
      await accept(ftl, String(id));
      onWrite();
      return null;
    }),
  );
}

/** An editor shows the message of this kind of error as it is. */
const orRefusal = <Result>(work: () => Promise<Result>): Promise<Result | ResponseError<void>> =>
  work().catch(({ message }) => new ResponseError(LSPErrorCodes.RequestFailed, message));
