/** What Next renders a client page or layout in. Every page has these in the browser already. */

export { ClientPageRoot } from 'next/dist/client/components/client-page.js';
export { ClientSegmentRoot } from 'next/dist/client/components/client-segment.js';
