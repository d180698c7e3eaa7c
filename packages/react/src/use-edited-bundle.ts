import { type Bundle, readChannel } from '@ftlkit/core';
import { useEffect, useState } from 'react';

/** In development, the bundle as its files are now, if a plugin reports edits. */
export function useEditedBundle(bundle: Bundle | undefined): Bundle | undefined {
  const [edit, setEdit] = useState<{ of: Bundle; edited: Bundle }>();
  useEffect(() => {
    const follow = readChannel('edits');
    return bundle && follow?.(bundle, (edited) => setEdit({ of: bundle, edited }));
  }, [bundle]);
  return edit && edit.of === bundle ? edit.edited : bundle;
}
