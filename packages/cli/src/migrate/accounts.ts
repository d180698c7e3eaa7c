/** Everything that a migration has to deal with. Each item ends as carried over, or as listed for the user. */

import { count } from '../terminal.js';

export interface Item {
  kind: 'catalog file' | 'import' | 'option' | 'reference to the catalogs';
  file: string;
  name: string;
}

const keyOf = ({ kind, file, name }: Item): string => `${file}: the ${kind} ${name}`;

export class Accounts {
  readonly #states = new Map<string, 'open' | 'carried' | 'listed'>();

  open(item: Item): void {
    if (!this.#states.has(keyOf(item))) this.#states.set(keyOf(item), 'open');
  }

  settle(item: Item, state: 'carried' | 'listed'): void {
    if (this.#states.get(keyOf(item)) !== 'listed') this.#states.set(keyOf(item), state);
  }

  /** Returns the totals. It throws if an item was forgotten, since the list would then be untrue. */
  close(): string {
    const [open, carried, listed] = ['open', 'carried', 'listed'].map((wanted) =>
      [...this.#states].filter(([, state]) => state === wanted).map(([key]) => key),
    );
    if (open!.length)
      throw new Error(
        `Nothing was changed. ${open![0]} was neither carried over nor listed, which is a fault in ftlkit. Please report it.`,
      );
    return `Of ${count(this.#states.size, 'item')} (catalog files, imports, options and references), ${carried!.length.toLocaleString('en')} are carried over and ${listed!.length} are listed.`;
  }
}
