/** All the text in an app's code that people read. `extract` moves it, and `hard-coded-text` reports it. */

import type { Node } from 'oxc-parser';
import { isFunction } from '@ftlkit/project';
import { nameOf, type Source, stringOf } from '../edit/source.js';
import type { App, Spot } from './app.js';
import { componentAround, componentOfDefault } from './component.js';
import { isLiteral } from './elements.js';
import { type Fate, Fates, type Group } from './fate.js';
import { findSentences } from './find.js';
import { decodeEntities, hasWords } from './jsx-text.js';
import { allPieces, pluralIn, previewOf, type Sentence, sentenceOf } from './pieces.js';
import { isKept, isTechnical, looksLikeProse } from './prose.js';
import { namesText } from './sinks.js';

export interface Text extends Sentence {
  source: Source;
  /** Set for text outside a component, which becomes `msg()` together with its group. */
  group?: Group;
}

export function findTexts(app: App, sources: Source[]): { texts: Text[]; fates: Fates } {
  const fates = new Fates(app);
  const texts: Text[] = [];
  const outside: Spot[] = [];
  for (const source of sources) {
    const sentences = findSentences(source);
    for (const sentence of sentences) {
      // A `title` or `placeholder` is text, but the app's own component may do more with it.
      const node =
        sentence.attribute &&
        source.all('Literal', sentence).find(({ start }) => start === sentence.start);
      const { data } = node ? fates.ofString({ source, node }) : { data: undefined };
      texts.push({
        ...sentence,
        source,
        obstacle: sentence.obstacle ?? (data && reasonFor({ isShown: true, data }, fates)),
      });
    }
    for (const node of otherStrings(source, sentences)) {
      const text = textAt({ source, node });
      const isProse = isProseAt(text);
      const isInComponent = componentAround(source, node) ?? componentOfDefault(source, node);
      if (!isInComponent && isProse && !text.obstacle) outside.push({ source, node });
      else if (isInComponent || isProse) {
        const fate = fates.ofString({ source, node });
        const isSure = fate.isShown && !fate.data && !fate.lost;
        // A word such as "URL" or "file" is text only as a prop, or as the other half of a choice.
        const parent = source.parentOf(node);
        const isHalf =
          parent.type === 'ConditionalExpression' &&
          [parent.consequent, parent.alternate].some((each) =>
            looksLikeProse(previewOf(sentenceOf(source, each, each).pieces)),
          );
        const isLabel = text.form === 'attribute' && /\p{Lu}/u.test(previewOf(text.pieces));
        const isText = isProse ? fate.isShown || fate.lost : isSure && (isLabel || isHalf);
        if (isText)
          texts.push({
            ...text,
            obstacle: text.obstacle ?? (isSure ? undefined : reasonFor(fate, fates)),
          });
      }
    }
  }

  const wanted = new Set(sources);
  for (const group of fates.groupsOf(
    outside.filter(({ source, node }) => !isKept(source, node.start)),
  )) {
    if (!group.isShown && !group.lost) continue;
    const held = group.strings.find(
      ({ source, node }) =>
        !wanted.has(source) ||
        isKept(source, node.start) ||
        componentAround(source, node) ||
        textAt({ source, node }).obstacle,
    );
    const stranger = group.stranger ?? held;
    const obstacle =
      group.data || group.lost
        ? reasonFor(group, fates)
        : stranger &&
          `it is shown in one place with a value from ${fates.placeOf(stranger)}, which cannot become a message: use msg() for both`;
    const strings = obstacle
      ? group.strings.filter(
          ({ source, node }) => wanted.has(source) && !componentAround(source, node),
        )
      : group.strings;
    texts.push(
      ...strings
        .map(textAt)
        .filter((text) => !obstacle || isProseAt(text))
        .map((text) => ({ ...text, group, obstacle })),
    );
  }
  return { texts: texts.filter((text) => !isKept(text.source, offsetOf(text))), fates };
}

function isProseAt({ source, host, pieces }: Text): boolean {
  const [text, parent] = [previewOf(pieces), source.parentOf(host)];
  const name =
    parent.type === 'Property'
      ? parent.key
      : parent.type === 'JSXAttribute'
        ? parent.name
        : undefined;
  return looksLikeProse(text) || (namesText(nameOf(name) ?? '') && /^\p{L}{3,}$/u.test(text));
}

/** Where its first word is. */
export const offsetOf = ({ source, start }: Text): number =>
  start + Math.max(0, source.text.slice(start, start + 500).search(/\S/));

/** The strings that are not part of a sentence in JSX. */
function otherStrings(source: Source, sentences: Sentence[]): Node[] {
  const taken = new Set(
    sentences.flatMap(({ pieces }) =>
      allPieces(pieces).flatMap((piece) => (piece.kind === 'text' ? piece.start : [])),
    ),
  );
  const found = new Set<Node>();
  const isSilent = (node: Node): boolean =>
    node !== source.program && (isLiteral(source, node) || isSilent(source.parentOf(node)));
  for (const string of [...source.all('Literal'), ...source.all('TemplateLiteral')].toSorted(
    (a, b) => a.start - b.start,
  )) {
    const words =
      string.type === 'TemplateLiteral'
        ? string.quasis.map(({ value }) => value.raw).join(' ')
        : stringOf(string);
    if (!words || !hasWords(words) || taken.has(string.start)) continue;
    let node: Node = string;
    const isSum = (each: Node): boolean =>
      each.type === 'BinaryExpression' && each.operator === '+';
    while (isSum(source.parentOf(node))) node = source.parentOf(node);
    const parent = source.parentOf(node);
    const isChild =
      parent.type === 'JSXExpressionContainer' && source.parentOf(parent).type !== 'JSXAttribute';
    const isInFragment = sentences.some(
      (each) =>
        each.obstacle &&
        each.start <= node.start &&
        node.end <= each.end &&
        !source.all('JSXElement', each).length,
    );
    if (
      isChild ||
      isInFragment ||
      taken.has(node.start) ||
      isTechnical(source, node) ||
      isSilent(node)
    )
      continue;
    const whole = pluralIn(source, parent) ? parent : node;
    found.add(whole);
    for (const piece of allPieces(sentenceOf(source, whole, whole).pieces))
      if (piece.kind === 'text') taken.add(piece.start);
  }
  return [...found];
}

function textAt({ source, node }: Spot): Text {
  const parent = source.parentOf(node);
  const sentence = { ...sentenceOf(source, node, node), source, role: roleOf(source, node) };
  if (parent.type !== 'JSXAttribute') return sentence;
  const text = decodeEntities(source.text.slice(node.start + 1, node.end - 1));
  const obstacle = /[\r\n]/.test(source.textOf(node))
    ? 'compilers differ on a line break in an attribute'
    : undefined;
  return {
    ...sentence,
    form: 'attribute',
    pieces: [{ kind: 'text', text, start: node.start, end: node.end }],
    obstacle,
  };
}

/** Says what a string is used as, for the comment that translators get. */
function roleOf(source: Source, string: Node): string {
  for (
    let node = source.parentOf(string);
    node !== source.program && !isFunction(node);
    node = source.parentOf(node)
  ) {
    if (node.type === 'JSXAttribute')
      return `The ${source.textOf(node.name)} of <${source.textOf((source.parentOf(node) as { name: Node }).name)}>`;
    if (
      node.type === 'Property' &&
      nameOf(node.key) === 'template' &&
      source.textOf(string).includes('%s')
    )
      return 'A template, whose %s has to stay as it is,';
    if (node.type === 'Property' && nameOf(node.key)) return `The ${nameOf(node.key)} of an item`;
    if (node.type === 'CallExpression')
      return `Text for ${source.textOf(node.callee).slice(0, 30)}()`;
  }
  return 'Text';
}

function reasonFor({ data, lost }: Fate, fates: Fates): string {
  if (data)
    return `the code also uses it as data, at ${fates.placeOf(data)}: give the data a value of its own, and show a message for it`;
  const { source, node } = lost!;
  let root = node;
  while (root.type === 'CallExpression' || root.type === 'MemberExpression')
    root = root.type === 'CallExpression' ? root.callee : root.object;
  if (/^(zod|yup|valibot)\b/.test(fates.app.packageOf({ source, node: root }) ?? ''))
    return 'a schema takes only strings: give it an id, and show ftl(id) where the error is shown';
  if (node.type === 'NewExpression' && source.textOf(node.callee).endsWith('Error'))
    return "it is an error's message: if readers see it, return msg() or throw an id";
  const name =
    node.type === 'JSXOpeningElement'
      ? `<${source.textOf(node.name)}>`
      : node.type === 'CallExpression'
        ? `${source.textOf(node.callee).split(/[\s(]/)[0]}()`
        : '';
  const option = node.type === 'JSXOpeningElement' ? 'extract.props' : 'extract.functions';
  return name
    ? `it goes into ${name} at ${fates.placeOf(lost!)}, where it cannot be followed: if that shows it, pass ftl(), or name it in ${option}`
    : `it cannot be followed past ${fates.placeOf(lost!)}: if readers see it, use ftl() in a component and msg() elsewhere`;
}
