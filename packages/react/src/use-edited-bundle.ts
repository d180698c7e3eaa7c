import { type Bundle, EDITS, type FollowEdits } from '@ftlkit/core';
import { useEffect, useState } from 'react';

/** In development, the bundle as its files are now, if a plugin reports edits. */
export function useEditedBundle(bundle: Bundle | undefined): Bundle | undefined {
  const [edit, setEdit] = useState<{ of: Bundle; edited: Bundle }>();
  useEffect(() => {
    const follow = (globalThis as Record<symbol, FollowEdits | undefined>)[Symbol.for(EDITS)];
    return bundle && follow?.(bundle, (edited) => setEdit({ of: bundle, edited }));
  }, [bundle]);
  return edit && edit.of === bundle ? edit.edited : bundle;
}
