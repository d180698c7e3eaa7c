import { notFound } from 'next/navigation';

// Next shows a locale's not-found page only for URLs that match a route inside that locale.
export default function UnknownPage() {
  notFound();
}
