/** Wraps TypeScript's language service, and leaves to it whatever is not about an id. */

import { basename } from 'node:path';
import type * as TypeScript from 'typescript';

import { DECLARATIONS_FILE, setUnsavedCode } from '@ftlkit/project';
import { App } from './app/app.js';
import {
  coverageOf,
  idAt,
  type IdInCode,
  idOrLookalikeAt,
  renameCommand,
} from './app/ids-in-code.js';
import { describeEntry, placeOfKey } from './app/describe.js';
import { foldersAbove, isAppRoot } from './app/roots.js';
import { readSettingsSync, settingsStamp } from './app/settings.js';
import { createLocator, savedTextOf, tokenAt } from './app/text.js';
import { realPathOf } from './app/paths.js';

type Finder = (app: App, file: string, cursor: number) => IdInCode | undefined;

const apps = new Map<string, { stamp: string; app?: App }>();

/** While the config is broken, the settings from before stay in use. */
function appAround(file: string): App | undefined {
  const root = foldersAbove(file).find(isAppRoot);
  if (!root) return undefined;
  const [stamp, known] = [settingsStamp(root), apps.get(root)];
  if (known?.stamp !== stamp) {
    const answer = readSettingsSync(root);
    apps.set(root, { stamp, app: 'fault' in answer ? known?.app : new App(answer, new Map()) });
  }
  const { app } = apps.get(root)!;
  app?.scan();
  return app;
}

const isGenerated = ({ fileName }: { fileName: string }): boolean =>
  basename(fileName) === DECLARATIONS_FILE;

const leadsToCode = (definitions: readonly TypeScript.DefinitionInfo[] = []): boolean =>
  !definitions.every(isGenerated);

export function createService(
  ts: typeof TypeScript,
  { languageService: service, project }: TypeScript.server.PluginCreateInfo,
): TypeScript.LanguageService {
  function literalAt(fileName: string, position: number): TypeScript.StringLiteralLike | undefined {
    const search = (node: TypeScript.Node): TypeScript.StringLiteralLike | undefined => {
      if (position < node.pos || position >= node.end) return undefined;
      return ts.isStringLiteralLike(node) ? node : node.forEachChild(search);
    };
    const file = service.getProgram()?.getSourceFile(fileName);
    return file && search(file);
  }

  /** Calls `answer` if the cursor is on an id. A fault in the app's files must not stop TypeScript. */
  function onId<Result>(
    fileName: string,
    position: number,
    answer: (found: IdInCode, app: App, textSpan: TypeScript.TextSpan) => Result,
    find: Finder = idOrLookalikeAt,
  ): Result | undefined {
    const literal = literalAt(fileName, position);
    if (!literal || ts.isImportDeclaration(literal.parent)) return undefined;
    const file = realPathOf(fileName);
    try {
      setUnsavedCode(file, literal.getSourceFile().text);
      const app = appAround(file);
      const found = app && find(app, file, position);
      return found && answer(found, app, { start: literal.getStart(), length: literal.getWidth() });
    } catch (error) {
      project.projectService.logger.info(`ftlkit: ${(error as Error).message}`);
      return undefined;
    } finally {
      setUnsavedCode(file);
    }
  }

  const describe = (fileName: string, position: number): TypeScript.QuickInfo | undefined =>
    onId(fileName, position, ({ id }, app, textSpan) => ({
      kind: ts.ScriptElementKind.string,
      kindModifiers: '',
      textSpan,
      displayParts: [{ kind: 'text', text: `(message) ${id}` }],
      documentation: app.entriesOf(id).map(({ assembly, entry }) => ({
        kind: 'text',
        text: `${describeEntry(entry, id)}\n\n${coverageOf(assembly, id)}\n\n`,
      })),
    }));

  const define = (
    fileName: string,
    position: number,
  ): TypeScript.DefinitionInfoAndBoundSpan | undefined =>
    onId(fileName, position, ({ id }, app, textSpan) => ({
      textSpan,
      definitions: app.entriesOf(id).map(({ entry }) => {
        const text = savedTextOf(entry.file);
        const { start, end } = tokenAt(text, createLocator(text)(placeOfKey(entry, id)));
        return {
          fileName: entry.file.replaceAll('\\', '/'),
          textSpan: { start, length: end - start },
          kind: ts.ScriptElementKind.string,
          name: id,
          containerKind: ts.ScriptElementKind.unknown,
          containerName: '',
        };
      }),
    }));

  /**
   * The id that a rename would change. TypeScript never learns the new name and cannot edit the
   * ledger, so it could only do a part. It also links strings by their type, so all of them count.
   */
  function idRenamedAt(fileName: string, position: number): string | undefined {
    const idOf = (file: string, at: number): string | undefined =>
      onId(file, at, ({ id }) => id, idAt);
    if (!literalAt(fileName, position)) return undefined;
    const own = isGenerated({ fileName })
      ? literalAt(fileName, position)!.text
      : idOf(fileName, position);
    if (own) return own;
    for (const linked of service.findRenameLocations(fileName, position, false, false, {}) ?? []) {
      const id = idOf(linked.fileName, linked.textSpan.start);
      if (id) return id;
    }
    return undefined;
  }

  return {
    ...service,
    getQuickInfoAtPosition: (fileName, position, ...rest) =>
      service.getQuickInfoAtPosition(fileName, position, ...rest) ?? describe(fileName, position),
    getDefinitionAndBoundSpan(fileName, position) {
      const own = service.getDefinitionAndBoundSpan(fileName, position);
      return leadsToCode(own?.definitions) ? own : (define(fileName, position) ?? own);
    },
    getDefinitionAtPosition(fileName, position) {
      const own = service.getDefinitionAtPosition(fileName, position);
      return leadsToCode(own) ? own : (define(fileName, position)?.definitions ?? own);
    },
    // TypeScript would rename an id in the generated types along with any string that is spelled like it.
    findRenameLocations: (fileName, position, inStrings, inComments, preferences) =>
      service
        .findRenameLocations(
          fileName,
          position,
          inStrings,
          inComments,
          preferences as TypeScript.UserPreferences,
        )
        ?.filter((location) => !isGenerated(location)),
    getRenameInfo(fileName, position, options) {
      const id = idRenamedAt(fileName, position);
      if (!id) return service.getRenameInfo(fileName, position, options);
      return {
        canRename: false,
        localizedErrorMessage: `This id is also in the .ftl files. To rename it everywhere, run "${renameCommand(id)}".`,
      };
    },
  };
}
