/** Writes FTL in Fluent's usual layout, so that it reads back as exactly the text that was given. */

export type Part = string | { expression: string } | Select;

export interface Select {
  selector: string;
  /** The last one is the default. */
  variants: Array<[key: string, parts: Part[]]>;
}

const INDENT = '    ';

export const stringLiteral = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replace(/[\p{Cc}\ufeff]/gu, (found) => `\\u${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`)}"`;

const quoted = (text: string): string => `{${stringLiteral(text)}}`;

/** What follows `=` or `]`. `indent` is that of the line which holds that sign. */
export function writePattern(given: Part[], indent = ''): string {
  const parts = joinTexts(given);
  const isBlock = parts.some((part) =>
    typeof part === 'string'
      ? /[^\n]\n+[^\n]/.test(part) || (part.includes('\n') && parts.length > 1)
      : 'selector' in part,
  );
  const inner = indent + INDENT;
  const body = parts.map((part, index) => {
    if (typeof part !== 'string')
      return 'selector' in part ? writeSelect(part, inner) : `{ ${part.expression} }`;
    return writeText(part, index === 0, index === parts.length - 1, isBlock, inner);
  });
  return (isBlock ? `\n${inner}` : ' ') + (body.join('') || quoted(''));
}

function joinTexts(parts: Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    if (typeof part === 'string' && typeof joined.at(-1) === 'string')
      joined.push(joined.pop() + part);
    else if (part !== '') joined.push(part);
  }
  return joined;
}

function writeSelect({ selector, variants }: Select, indent: string): string {
  const lines = variants.map(([key, parts], index) => {
    const mark = index === variants.length - 1 ? '   *' : INDENT;
    return `${indent}${mark}[${key}]${writePattern(parts, indent + INDENT)}\n`;
  });
  return `{ ${selector} ->\n${lines.join('')}${indent}}`;
}

/** Fluent drops the white space at a pattern's ends and a line's start, and reads some first characters as syntax. */
function writeText(
  text: string,
  isFirst: boolean,
  isLast: boolean,
  isBlock: boolean,
  indent: string,
): string {
  if (isFirst && isLast && !text.trim()) return quoted(text);
  const start = isFirst ? /^[ \n]*/.exec(text)![0] : '';
  let end = text.length;
  while (isLast && end > start.length && ' \n'.includes(text[end - 1]!)) end--;
  const lines = text.slice(start.length, end).split('\n');
  const written = lines.map((line, index) => {
    const opensLine = index > 0 || (isFirst && isBlock && !start);
    const [head = ''] = (opensLine && /^[^\S\n]*[[*.]|^[^\S\n]+$|^ +/.exec(line)) || [];
    const rest = line.slice(head.length).replace(/[{}]+|[^\P{Cc}\t]+/gu, quoted);
    const isBlank = !line && index < lines.length - 1;
    return (index && !isBlank ? indent : '') + (head && quoted(head)) + rest;
  });
  return (
    (start && quoted(start)) +
    written.join('\n') +
    (end < text.length ? quoted(text.slice(end)) : '')
  );
}

export const writeEntry = (id: string, parts: Part[]): string => `${id} =${writePattern(parts)}`;

/** With no character that could end its line. */
export const writeComment = (text: string, marks = '#'): string =>
  text
    .split(/\r\n|[\r\n]/)
    .map((line) => `${marks} ${line.replace(/\p{Cc}/gu, ' ')}`.trimEnd())
    .join('\n');
