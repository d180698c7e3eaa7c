import { Link } from 'ftlkit/next/navigation';
import { Ftl } from 'ftlkit/react';

export default function NotFound() {
  return (
    <section className="hero">
      <h1>
        <Ftl id="not-found-title" />
      </h1>
      <p>
        <Ftl id="not-found-text" elems={{ home: <Link href="/" /> }} />
      </p>
    </section>
  );
}
