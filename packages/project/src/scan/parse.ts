/** Reads any file that a bundler may import as a module. */

import { statSync } from 'node:fs';
import { parseSync, type Program } from 'oxc-parser';
import { printable } from '@ftlkit/core/node';
import { excessOf } from './limits.js';
import { codeOf } from './unsaved.js';

export const SOURCE_FILE = /\.[cm]?[jt]sx?$/;
export const MDX_FILE = /\.mdx?$/;
const DATA_FILE = /\.(json[5c]?|ya?ml|toml|csv|tsv|txt)$/;

export const isReadable = (file: string): boolean =>
  SOURCE_FILE.test(file) || MDX_FILE.test(file) || DATA_FILE.test(file);

/** Larger data is more likely a catalog or a map than a list of ids. */
const MAX_DATA_BYTES = 200_000;

export interface Parsed {
  program: Program;
  source: string;
  hasSyntaxError: boolean;
  isData: boolean;
}

export function parseFile(file: string): Parsed {
  const isData = DATA_FILE.test(file);
  const text = isData && statSync(file).size > MAX_DATA_BYTES ? '' : codeOf(file);
  const source = isData ? fromData(text, file) : MDX_FILE.test(file) ? fromMdx(text) : text;
  // Next allows JSX in .js files.
  const lang = /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx';
  const excess = excessOf(source);
  if (excess && !isData)
    console.warn(printable(`ftlkit: ${file} ${excess}, so its code is not read.`));
  const { program, errors } = parseSync(file, excess ? '' : source, {
    lang,
    preserveParens: false,
  });
  return { program, source, isData, hasSyntaxError: !!excess || errors.length > 0 };
}

/** Of other formats than JSON, only the words are known, and not where they stand. */
function fromData(text: string, file: string): string {
  if (/\.json[5c]?$/.test(file)) return `export default ${text || 'unread'}`;
  const words = text.match(/(?<=^\s*|[:=,\t["'-]\s*)[a-z][\w.-]*(?=["']?\s*($|[,\t\]#]))/gim);
  return JSON.stringify(words ?? []);
}

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Its imports and exports where they stand, and then the strings in its tags and braces. */
function fromMdx(text: string): string {
  const prose = text.replace(/^(`{3,}|~{3,})[^]*?^\1/gm, blank);
  const blocks = prose.split(/(\n\s*\n)/);
  const code = blocks.map((block) => (/^(import|export)\s/.test(block) ? block : blank(block)));
  const strings = prose.match(/(?<=[={(:,[]\s*["'])[a-z][\w.-]*(?=["'])/gi) ?? [];
  return `${code.join('')}\n;${JSON.stringify(strings)}`;
}
