/** The places that show a string although it cannot be followed into them: installed components, toasts and metadata. */

import type { Node } from 'oxc-parser';
import { ANY_MEMBER } from '@ftlkit/project';
import { nameOf } from '../edit/source.js';
import type { App, Spot } from './app.js';
import { isRead } from './elements.js';

const TEXT_PROP =
  /^(children|label|title|subtitle|heading|header|caption|description|tooltip|hint|message|text|placeholder|help|error|primary|secondary|legend)$|[a-z](Label|Title|Text|Message|Placeholder|Description|Tooltip)$/;
const DATA_PROP =
  /^(id|name|value|defaultValue|href|to|src|type|variant|htmlFor|form|role|\w+(Id|Key|Value))$/;
const LIST_PROP = /^(options|items|data|tabs|steps|columns|actions|sections)$/;

/** Even a word such as "monthly" is text as the value of these. */
export const namesText = (name: string): boolean =>
  /^(label|title|heading|header|description|tooltip)$|[a-z](Label|Title)$/.test(name);

/** `path` starts with the name of a prop, of an element whose code is not read. */
export function fateInProps(path: string[], tag: string, app: App): 'shown' | 'data' | undefined {
  const [name = '', ...rest] = path;
  const isText = (each = ''): boolean =>
    TEXT_PROP.test(each) || !!app.options.props?.includes(each);
  if (name === 'children' && rest.every((step) => step === ANY_MEMBER)) return 'shown';
  if (/^[a-z][\w-]*$/.test(tag))
    return !rest.length && (isRead(name, tag) || name === 'label') ? 'shown' : 'data';
  if (!rest.length)
    return (isText(name) && name !== 'placeholder') || isRead(name, tag)
      ? 'shown'
      : DATA_PROP.test(name)
        ? 'data'
        : undefined;
  return LIST_PROP.test(name) && rest[0] === ANY_MEMBER && rest.at(-1) === 'label'
    ? 'shown'
    : undefined;
}

const TOASTS = /^(sonner|react-hot-toast|react-toastify|notistack|@mantine\/notifications)$/;
const TOAST_FIELD = /^(title|description|message|label|loading|success|error|pending|content)$/;

/** Whether a call shows what its argument at `index` has at `path`. */
export function isShownByCall(callee: Spot, index: number, path: string[], app: App): boolean {
  const name = callee.source.textOf(callee.node).replace(/^window\./, '');
  let root: Node = callee.node;
  while (root.type === 'MemberExpression') root = root.object;
  const isOwn = app.options.functions?.some((each) => [name, nameOf(root)].includes(each));
  const isToast =
    /^(toast(\.\w+)?|enqueueSnackbar)$/.test(name) || TOASTS.test(app.packageOf(callee) ?? '');
  const isDialog =
    /^(alert|confirm|prompt)$/.test(name) && !callee.source.module.findBinding(name, root.start);
  if (!path.length)
    return isOwn || ((isToast || isDialog) && index === 0 && !name.endsWith('dismiss'));
  return (isOwn || isToast) && TOAST_FIELD.test(path.findLast((step) => step !== '()') ?? '');
}

const METADATA =
  /^((openGraph|twitter)\.)?(title(\.(default|absolute|template))?|description|images(\.\[\])?\.alt)$/;

export const isShownMetadata = (path: string[]): boolean => METADATA.test(path.join('.'));
