/** Next's router for Turbopack. By way of `next/navigation`, it would split Next's main chunk, at a cost of 500 bytes. */

import { AppRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime.js';
import { type ContextType, useContext } from 'react';

export { ServerInsertedHTMLContext } from 'next/dist/shared/lib/server-inserted-html.shared-runtime.js';

export const useRouter = (): ContextType<typeof AppRouterContext> => useContext(AppRouterContext);
