/** What JSX makes of the text that is written in it. */

import { characterEntitiesHtml4 } from 'character-entities-html4';

const ENTITIES: Record<string, string> = { ...characterEntitiesHtml4, apos: "'" };

export const decodeEntities = (text: string): string =>
  text.replace(
    /&(?:#(\d{1,7}|x[\da-fA-F]{1,6})|(\w+));/g,
    (entity, digits?: string, name?: string) => {
      if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : entity;
      return Number(`0${digits}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${digits}`)) : entity;
    },
  );

/** White space that touches a line break goes, and the lines are joined by one space. */
export const shownText = (written: string): string =>
  decodeEntities(
    written
      .split(/[ \t]*(?:\r\n|[\r\n])[ \t]*/)
      .filter(Boolean)
      .join(' '),
  );

/** Whether a translator would have anything to do with it. An address, a path or a lone letter is no text. */
export const hasWords = (text: string): boolean =>
  /\p{L}\p{M}*\p{L}|\p{Lo}/u.test(text) &&
  !/^\s*(\w+:\/\/\S+|www\.\S+|\S+@\S+\.\w+|\.{0,2}\/\S+)\s*$/.test(text);
