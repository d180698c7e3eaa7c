/** `init` writes these, and `extract` removes those that nothing uses. */
export const SAMPLE_MESSAGES = `hello-world = Hello, world!
hello-user = Hello, { $userName }!
not-found = This page does not exist.
`;
