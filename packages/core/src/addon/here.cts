/** This file's folder. It is CommonJS, because `import.meta` cannot stand in both builds. */
export const here: string = __dirname;
