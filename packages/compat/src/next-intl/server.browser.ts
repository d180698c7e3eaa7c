/**
 * `ftlkit/compat/next-intl/server` in a bundle for the browser, which a condition in package.json
 * chooses. A Client Component may import a constant from a module that also imports these functions.
 */

const serverOnly = (name: string) => (): never => {
  throw new Error(
    `${name}() runs only on the server. In a Client Component, use the hooks from 'ftlkit/compat/next-intl'.`,
  );
};

export const getTranslations = /* @__PURE__ */ serverOnly('getTranslations');
export const getFormatter = /* @__PURE__ */ serverOnly('getFormatter');
export const getTimeZone = /* @__PURE__ */ serverOnly('getTimeZone');
export const getLocale = /* @__PURE__ */ serverOnly('getLocale');
export const getNow = /* @__PURE__ */ serverOnly('getNow');
export const getMessages = /* @__PURE__ */ serverOnly('getMessages');
export const setRequestLocale = /* @__PURE__ */ serverOnly('setRequestLocale');
export { setRequestLocale as unstable_setRequestLocale };

/** The request module calls this as it loads, so only the function that it returns throws. */
export const getRequestConfig = (): (() => never) => serverOnly('getRequestConfig');
