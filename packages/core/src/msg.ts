import type { Arguments, KnownId, MessageId, Messages, Vars, VarsOf } from './messages.js';

/** A message of the main assembly with its variables, to be shown later. It is plain data. */
export interface Message {
  readonly id: MessageId;
  readonly vars?: Vars;
}

/**
 * Names a message where there is no locale yet, as in a menu at module level or the result of an
 * action. Show it with `<Ftl message>` or `ftl.message()`.
 */
export function msg<Id extends string>(
  id: KnownId<Messages<'default'>, Id>,
  ...rest: Arguments<VarsOf<Messages<'default'>, Id>, never>
): Message;
export function msg(id: string, vars?: Vars): { id: string; vars?: Vars } {
  // The Pages Router refuses a prop that is `undefined`.
  return vars ? { id, vars } : { id };
}
