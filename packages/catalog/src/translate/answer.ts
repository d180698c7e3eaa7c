/** Finds the entries in what a model has answered. Nothing here is trusted yet. */

import { visit } from 'jsonc-parser';
import { chunksOf } from '../history/blobs.js';

/** By id. With `isCutOff`, the last entry may be half a sentence, and is left out. */
export function readAnswer(answer: unknown, isCutOff = false): Map<string, string> {
  if (typeof answer !== 'string') return fromFields(Object.entries(answer ?? {}));
  const text = answer.replace(/\r\n?/g, '\n').replace(/^[^]*<\/think>/, '');
  const fenced = [...text.matchAll(/^ *```\w* *\n([^]*?)(^ *```|$(?![^]))/gm)];
  const body = fenced.length ? fenced.map(([, code]) => code).join('\n') : text;
  const json = body.search(/^\s*\{\s*"-?[\w-]+"\s*:/m);
  if (json >= 0) return fromFields(fieldsIn(body.slice(json)));
  // After an empty line, a line that is not indented is the model talking.
  const chunks = Array.from(
    chunksOf(body),
    ([id, chunk]) => [id, chunk.replace(/\n\s*\n[^\s}*[][^]*/, '')] as const,
  );
  const hasOpenFence = fenced.length > 0 && !fenced.at(-1)![2];
  return new Map(isCutOff || hasOpenFence ? chunks.slice(0, -1) : chunks);
}

const fromFields = (fields: Array<[string, unknown]>): Map<string, string> =>
  new Map(
    fields.flatMap(([id, text]) =>
      typeof text === 'string'
        ? [
            [
              id,
              text
                .replace(/\r\n?/g, '\n')
                .replace(/^(\s*#.*\n)+/, '')
                .trim(),
            ],
          ]
        : [],
    ),
  );

/** The strings of a JSON object, also of one that is cut off. */
function fieldsIn(json: string): Array<[string, unknown]> {
  const fields: Array<[string, unknown]> = [];
  try {
    visit(json, {
      onLiteralValue(value, offset, length, _line, _column, path) {
        const isWhole =
          length > 1 &&
          json[offset + length - 1] === '"' &&
          /^\s*[,}]/.test(json.slice(offset + length, offset + length + 50));
        if (isWhole && path().length === 1) fields.push([String(path()[0]), value]);
      },
    });
  } catch {
    // The answer is nested too deep for the parser, and what it has found so far stands.
  }
  return fields;
}
