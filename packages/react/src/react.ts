/** All that the provider takes from React, so that a browser's bundle holds one import of it. */

export { createContext, createElement, useContext, useId, useMemo, useRef, useState } from 'react';
export type { ReactNode } from 'react';
