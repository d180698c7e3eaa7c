'use client';

import { type RefObject, useInsertionEffect, useRef } from 'react';

/** Lets a callback prop be written inline without changing the identity of what is made from it. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
