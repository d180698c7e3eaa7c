'use client';

/** Server Components import `navigation.ts` too, and Next refuses this hook in any module of theirs. */
export { useParams } from 'next/navigation.js';
