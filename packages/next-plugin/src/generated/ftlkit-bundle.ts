import type { Bundle } from '../../../core/src/bundle.js';

/** Imported once for each assembly and locale, with a query that names them. */
export default undefined as Bundle | undefined;
