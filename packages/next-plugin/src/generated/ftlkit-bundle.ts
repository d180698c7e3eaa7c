import type { Bundle } from '@ftlkit/core';

/** Imported once for each assembly and locale, with a query that names them. */
export default undefined as Bundle | undefined;
