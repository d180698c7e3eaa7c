/** All that the provider needs of Next's router. */

export { useRouter, useServerInsertedHTML } from 'next/navigation.js';
