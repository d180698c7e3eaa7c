/** The locales of the main assembly. They are in a script and not in each page, so that a browser keeps them. */
export const locales: string[] = [];
