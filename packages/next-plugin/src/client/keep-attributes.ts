/**
 * A locale has its own root layout, and React clears `<html>` and `<body>` when it mounts one. This
 * carries over what scripts have done to them, and nothing that the old layout rendered.
 */

type Props = Record<string, unknown> & { className?: string; style?: Record<string, unknown> };

interface Snapshot {
  copy: HTMLElement;
  /** What the layout had asked for. */
  props: Props;
}

/** React has no public way to tell its attributes from others'. Between two layouts there are none. */
const propsOf = (element: HTMLElement): Props | undefined =>
  Object.entries(element).find(([key]) => key.startsWith('__reactProps$'))?.[1];

const copyOf = (element: HTMLElement): HTMLElement => element.cloneNode() as HTMLElement;

interface Keeper {
  /** For when the old layout has let go of the element. */
  save(): void;
  /** Does nothing until the new layout has taken it. */
  restore(): void;
}

export function keepAttributes(element: HTMLElement): Keeper {
  let last: Snapshot | undefined;
  let left: HTMLElement | undefined;
  const note = (): void => {
    const props = propsOf(element);
    if (props) last = { copy: copyOf(element), props };
  };
  const observer = new MutationObserver(note);
  observer.observe(element, { attributes: true, attributeOldValue: true });
  note();

  return {
    save() {
      if (!last || propsOf(element)) return;
      left = copyOf(element);
      // The old page's effects may have taken back a class of theirs, such as a scroll lock.
      const change = observer.takeRecords().findLast((record) => record.attributeName === 'class');
      if (change) last.copy.className = left.getAttribute('class') ?? change.oldValue ?? '';
    },
    restore() {
      if (!last || !left || !propsOf(element)) return;
      restoreAdded(element, left);
      restoreClasses(element, last);
      restoreOverridden(element, last);
      left = undefined;
      note();
    },
  };
}

/** React has taken its own away, so all that was left is the scripts'. */
function restoreAdded(element: HTMLElement, left: HTMLElement): void {
  for (const attribute of left.attributes) {
    if (!/^(class|style)$/.test(attribute.name) && !element.hasAttribute(attribute.name))
      element.setAttributeNode(attribute.cloneNode() as Attr);
  }
  for (const name of left.style) {
    if (!element.style.getPropertyValue(name)) copyStyle(name, left, element);
  }
}

function restoreClasses(element: HTMLElement, { copy, props }: Snapshot): void {
  const rendered: string[] = props.className?.match(/\S+/g) ?? [];
  for (const name of copy.classList) if (!rendered.includes(name)) element.classList.add(name);
  for (const name of rendered) if (!copy.classList.contains(name)) element.classList.remove(name);
}

/** A script's value stands in for the layout's as long as that is the same in both locales. */
function restoreOverridden(element: HTMLElement, { copy, props }: Snapshot): void {
  for (const [name, value] of Object.entries(props)) {
    if (typeof value === 'object' || element.getAttribute(name) !== String(value)) continue;
    const own = copy.getAttribute(name);
    if (own === null) element.removeAttribute(name);
    else element.setAttribute(name, own);
  }
  const style = propsOf(element)?.style;
  for (const [key, value] of Object.entries(props.style ?? {})) {
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    if (style?.[key] === value) copyStyle(name, copy, element);
  }
}

function copyStyle(name: string, { style }: HTMLElement, to: HTMLElement): void {
  to.style.setProperty(name, style.getPropertyValue(name), style.getPropertyPriority(name));
}
