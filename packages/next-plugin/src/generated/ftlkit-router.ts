/** All that the provider needs of Next's router. */

export { useRouter, ServerInsertedHTMLContext } from 'next/navigation.js';
