/** What Next renders a client page or layout in. */

export { ClientPageRoot } from 'next/dist/client/components/client-page.js';
export { ClientSegmentRoot } from 'next/dist/client/components/client-segment.js';
