/** What an element's name and attributes say of the text in it. */

import type { Node } from 'oxc-parser';
import { attributeOf, type Source } from '../edit/source.js';

const READ_ATTRIBUTE =
  /^(placeholder|title|alt|aria-(label|description|placeholder|roledescription|valuetext))$/;
/** Also as components, such as Next's `Script`. */
const HOLDS_CODE = /^(code(block)?|pre|kbd|samp|var|script|style|math|syntaxhighlighter)$/i;
/** What these hold is a message already, or its fallback. */
const TRANSLATES = /^(Ftl|Localized|Trans|Translate|FormattedMessage)$/;
export const BLOCK =
  /^(address|article|aside|blockquote|d[dlt]|details|dialog|div|fieldset|figcaption|figure|footer|form|h[1-6]|header|hr|input|legend|li|main|menu|nav|[ou]l|p|pre|section|select|summary|table|t[dhr]|textarea)$/;

export const tagNameOf = (source: Source, node: Node): string =>
  node.type === 'JSXElement' ? source.textOf(node.openingElement.name) : '';

export const isComponent = (tag: string): boolean => /^[A-Z]|\./.test(tag);

/** An image's placeholder is a mode, such as "blur". */
export const isRead = (attribute: string, tag: string): boolean =>
  READ_ATTRIBUTE.test(attribute) && !(attribute === 'placeholder' && /Image|Img/.test(tag));

/** Whether nothing in it is to be translated. */
export function isLiteral(source: Source, node: Node): boolean {
  if (node.type !== 'JSXElement') return false;
  const tag = tagNameOf(source, node);
  if (HOLDS_CODE.test(tag) || TRANSLATES.test(tag)) return true;
  const { openingElement, closingElement } = node;
  if (
    openingElement.attributes.some((each) => /^translate=\{?["']no["']/.test(source.textOf(each)))
  )
    return true;
  // An icon font draws a word as a picture.
  const classes = attributeOf(openingElement, 'className');
  const isIcon =
    tag.endsWith('Icon') || (!!classes && /material-(icons|symbols)/.test(source.textOf(classes)));
  return (
    isIcon &&
    !!closingElement &&
    /^\s*[a-z\d_]+\s*$/.test(source.text.slice(openingElement.end, closingElement.start))
  );
}
