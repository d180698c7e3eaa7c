/** Reads a `Job` from its input, and writes a line of JSON for each file that has new errors. */

import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type TypeScript from 'typescript';

export interface Job {
  /** The path of tsconfig.json. */
  config: string;
  /** The files that the plan changes, as they will be. */
  texts: Record<string, string>;
  /** The most urgent first. */
  files: string[];
}

export interface Checked {
  file: string;
  errors: Array<{ code: number; start: number; message: string }>;
}

const { config, texts, files } = JSON.parse(readFileSync(0, 'utf8')) as Job;
const ts = createRequire(config)('typescript') as typeof TypeScript;

/** Vite's templates have a tsconfig that only refers to others, of which the app's is the largest. */
function projectOf(path: string): TypeScript.ParsedCommandLine {
  const json: unknown = ts.readConfigFile(path, ts.sys.readFile).config;
  const own = ts.parseJsonConfigFileContent(json, ts.sys, dirname(path));
  if (own.fileNames.length) return own;
  const others = own.projectReferences?.map((each) =>
    projectOf(ts.resolveProjectReferencePath(each)),
  );
  return others?.toSorted((a, b) => b.fileNames.length - a.fileNames.length)[0] ?? own;
}

const { options, fileNames } = projectOf(config);

const unchanged = new Map<string, TypeScript.SourceFile | undefined>();

function programWith(changed: Job['texts']): TypeScript.Program {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    const text = changed[resolve(name)];
    if (text !== undefined) return ts.createSourceFile(name, text, version);
    if (!unchanged.has(name)) unchanged.set(name, read(name, version));
    return unchanged.get(name);
  };
  // A package of the workspace gets ftlkit only with the next install.
  const cache = ts.createModuleResolutionCache(dirname(config), host.getCanonicalFileName, options);
  host.resolveModuleNameLiterals = (literals, importer, redirect, own, source) =>
    literals.map((literal) =>
      ts.resolveModuleName(
        literal.text,
        /^ftlkit(\/|$)/.test(literal.text) ? config : importer,
        own,
        host,
        cache,
        redirect,
        ts.getModeForUsageLocation(source, literal, own),
      ),
    );
  return ts.createProgram(fileNames, options, host);
}

function errorsIn(program: TypeScript.Program, file: string): Checked['errors'] {
  const source = program.getSourceFile(file);
  return (source ? program.getSemanticDiagnostics(source) : []).map(
    ({ code, start = 0, messageText }) => ({
      code,
      start,
      message: typeof messageText === 'string' ? messageText : messageText.messageText,
    }),
  );
}

/** Lines move and messages name other types, so an error is known again by its code and the text of its line. */
const signOf = (text: string, { code, start }: Checked['errors'][number]): string =>
  code + /.*/.exec(text.slice(text.lastIndexOf('\n', start) + 1))![0];

const after = programWith(texts);
let before: TypeScript.Program | undefined;
for (const file of files) {
  const found = errorsIn(after, file);
  if (!found.length) continue;
  before ??= programWith({});
  const [oldText = '', newText = ''] = [before, after].map(
    (program) => program.getSourceFile(file)?.text,
  );
  const known = errorsIn(before, file).map((error) => signOf(oldText, error));
  // TypeScript leaves out the byte-order mark of a file that it reads itself.
  const shift = (texts[file] ?? readFileSync(file, 'utf8')).length - newText.length;
  const errors = found
    .filter((error) => !known.includes(signOf(newText, error)))
    .map((error) => ({ ...error, start: error.start + shift }));
  if (errors.length) writeSync(1, `${JSON.stringify({ file, errors } satisfies Checked)}\n`);
}
