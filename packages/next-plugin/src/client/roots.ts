'use client';

/**
 * What Next renders a client page or layout in. Were the server to import them itself, Turbopack
 * would move the app's code in with them, and every page would download it twice.
 */

export { ClientPageRoot } from 'next/dist/client/components/client-page.js';
export { ClientSegmentRoot } from 'next/dist/client/components/client-segment.js';
