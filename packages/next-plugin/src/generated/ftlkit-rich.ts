/** A build puts `client/lazy-rich.ts` here if it can. */

export { richFormatOf } from '@ftlkit/react/routes';
