import type { AssemblyOptions } from '@ftlkit/core/node';
import { type Elems, testApp } from '@ftlkit/react';

/** The exports of the user's `setup` module. Where no plugin has run, those of `setTestLocale`. */
export const setup: Pick<AssemblyOptions, 'functions' | 'onError'> & { elems?: Elems } = {
  get functions() {
    return testApp()?.settings.functions;
  },
  get elems() {
    return testApp()?.settings.elems;
  },
  get onError() {
    return testApp()?.settings.onError;
  },
};
