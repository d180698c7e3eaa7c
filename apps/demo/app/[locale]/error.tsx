'use client';

import { Link } from 'ftlkit/next/navigation';
import { Ftl } from 'ftlkit/react';

export default function ErrorPage() {
  return (
    <section className="hero">
      <h1>
        <Ftl id="error-title" />
      </h1>
      <p>
        <Ftl id="error-text" elems={{ home: <Link href="/" /> }} />
      </p>
    </section>
  );
}
