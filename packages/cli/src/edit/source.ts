import MagicString from 'magic-string';
import { type Comment, type Node, parseSync, type Program, type Span } from 'oxc-parser';
import { type CodeModule, countWhile, excessOf, moduleFrom } from '@ftlkit/project';

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

/** A parsed file, and edits to it that keep its quotes, semicolons and line endings. */
export class Source {
  readonly program: Program;
  readonly comments: Comment[];
  /** The offset of the first syntax error. */
  readonly errorAt: number | undefined;
  /** Why the file could not be read, if it could not. It follows the words "this file". */
  readonly fault: string | undefined;
  edits: MagicString;
  /** Every node, each before its children. */
  readonly nodes: Node[] = [];
  readonly newline: string;
  readonly semicolon: string;
  readonly #quote: string;
  readonly #byType = new Map<string, Node[]>();
  readonly #answers = new Map<unknown, unknown>();
  readonly #parents = new Map<Node, Node>();

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    const lang = /\.[cm]?ts$/.test(file) ? 'ts' : 'tsx';
    const excess = excessOf(text);
    const { program, errors, comments } = parseSync(file, excess ? '' : text, {
      lang,
      preserveParens: false,
    });
    this.program = program;
    this.comments = comments;
    this.errorAt = excess ? 0 : errors[0] && (errors[0].labels[0]?.start ?? 0);
    this.fault = excess ?? (errors[0] && 'does not parse');
    this.edits = new MagicString(text);
    this.#collect(program, program);
    for (const nodes of this.#byType.values()) nodes.sort((a, b) => a.start - b.start);

    const [firstImport] = this.all('ImportDeclaration');
    const model = firstImport ?? program.body[0];
    const quoted = this.all('Literal').find(
      (node) => typeof node.value === 'string' && this.parentOf(node).type !== 'JSXAttribute',
    );
    this.#quote = text[quoted?.start ?? -1] ?? "'";
    this.semicolon = !model || text[model.end - 1] === ';' || /;\r?$/m.test(text) ? ';' : '';
    this.newline = text.includes('\r\n') ? '\r\n' : '\n';
  }

  all<Type extends Node['type']>(type: Type, within: Span = this.program): Array<NodeOf<Type>> {
    const nodes = (this.#byType.get(type) ?? []) as Array<NodeOf<Type>>;
    const first = countWhile(nodes, ({ start }) => start < within.start);
    const last = countWhile(nodes, ({ start }) => start <= within.end);
    return nodes.slice(first, last).filter(({ end }) => end <= within.end);
  }

  discardEdits(): void {
    this.edits = new MagicString(this.text);
  }

  /** The file as the shared reader of code takes it. */
  get module(): CodeModule {
    return moduleFrom(this.file, this.text, this.program);
  }

  /** Works out the answer to a question about the whole file once, and keeps it for later calls. */
  remember<Value>(question: unknown, answer: () => Value): Value {
    if (!this.#answers.has(question)) this.#answers.set(question, answer());
    return this.#answers.get(question) as Value;
  }

  parentOf(node: Node): Node {
    return this.#parents.get(node) ?? this.program;
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** One level of indent, as this file has it. */
  get indentStep(): string {
    return /^(\t| +)\S/m.exec(this.text.replace(/^ \*.*/gm, ''))?.[1] ?? '  ';
  }

  /** The white space that starts the line on which the node starts. */
  indentOf({ start }: Span): string {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', start) + 1))![0];
  }

  quote(value: string): string {
    const escaped = JSON.stringify(value).slice(1, -1);
    return this.#quote === '"' ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
  }

  replace({ start, end }: Span, text: string): void {
    this.edits.update(start, end, text);
  }

  /** Adds a statement after the leading imports and directives. */
  addStatement(statement: string): void {
    const { body } = this.program;
    const firstOther = body.find((node) => node.type !== 'ImportDeclaration' && !directiveOf(node));
    const last = body[(firstOther ? body.indexOf(firstOther) : body.length) - 1];
    const line = statement + this.semicolon;
    if (last) {
      const rest = /^[ \t]*(\/\/.*)?/.exec(this.text.slice(last.end))![0];
      this.edits.appendRight(last.end + rest.length, this.newline + line);
    } else {
      // These have to stay at the top.
      const head = /^\uFEFF?((#!|\/\/ *@ts-).*\r?\n)*/.exec(this.text)![0];
      this.edits.appendLeft(head.length, line + this.newline);
    }
  }

  addImport(names: string, from: string): void {
    this.addStatement(`import { ${names} } from ${this.quote(from)}`);
  }

  /** With its line, if it is alone there. */
  removeStatement(node: Span): void {
    const before = /(?:^|\n)([ \t]*)$/.exec(
      this.text.slice(Math.max(0, node.start - 200), node.start),
    );
    const after = /^[ \t]*\r?\n/.exec(this.text.slice(node.end));
    const isAlone = before && after;
    this.edits.remove(
      node.start - (isAlone ? before[1]!.length : 0),
      node.end + (isAlone ? after[0].length : 0),
    );
  }

  /** One of a list with commas between. */
  removeItem(node: Node, items: Node[]): void {
    const index = items.indexOf(node);
    const [previous, next] = [items[index - 1], items[index + 1]];
    if (next) this.edits.remove(node.start, next.start);
    else if (previous) this.edits.remove(previous.end, node.end);
    else
      this.edits.remove(
        node.start,
        node.end + (/^\s*,/.exec(this.text.slice(node.end))?.[0].length ?? 0),
      );
  }

  /** The places that name this, beside the one that is given. It goes by the name alone. */
  otherUsesOf(identifier: Node): Node[] {
    return this.nodes.filter((node) => {
      if (
        !node.type.endsWith('Identifier') ||
        nameOf(node) !== nameOf(identifier) ||
        node.start === identifier.start
      )
        return false;
      const parent = this.parentOf(node);
      return (
        parent.type !== 'JSXAttribute' &&
        !(parent.type === 'MemberExpression' && !parent.computed && parent.property === node)
      );
    });
  }

  #collect(value: unknown, parent: Node): void {
    if (!value || typeof value !== 'object') return;
    const node = 'type' in value ? (value as Node) : undefined;
    if (node) {
      this.nodes.push(node);
      if (!this.#byType.get(node.type)?.push(node)) this.#byType.set(node.type, [node]);
      this.#parents.set(node, parent);
    }
    for (const child of Object.values(value)) this.#collect(child, node ?? parent);
  }
}

export const directiveOf = (node: Node): string | undefined =>
  (node.type === 'ExpressionStatement' && node.directive) || undefined;

/** The text of a string, or of a template without expressions. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlain = node?.type === 'TemplateLiteral' && !node.expressions.length;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** What an identifier or a key is called. */
export const nameOf = (node: Node | null | undefined): string | undefined =>
  node?.type === 'Identifier' || node?.type === 'JSXIdentifier' ? node.name : stringOf(node);

export function propertyOf(object: NodeOf<'ObjectExpression'>, name: string): Node | undefined {
  const found = object.properties.find((item) => 'key' in item && nameOf(item.key) === name);
  return found && 'value' in found ? found.value : undefined;
}

export const attributeOf = (
  { attributes }: NodeOf<'JSXOpeningElement'>,
  name: string,
): NodeOf<'JSXAttribute'> | undefined =>
  attributes.find(
    (each): each is NodeOf<'JSXAttribute'> =>
      each.type === 'JSXAttribute' && nameOf(each.name) === name,
  );
