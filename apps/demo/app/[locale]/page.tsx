import { getAlternates } from 'ftlkit/next';
import { Ftl, useFtl } from 'ftlkit/react';
import type { Metadata } from 'next';
import { Example } from '@/components/example';
import { Gallery } from '@/components/gallery';
import { Playground } from '@/components/playground';
import { PrintOrder } from '@/components/print-order';
import { Greeting } from '@/components/greeting';

export async function generateMetadata(): Promise<Metadata> {
  return { alternates: await getAlternates('/') };
}

export default function Home() {
  const { ftl } = useFtl();
  const share = { userName: ftl('sample-name'), userGender: 'female', photoCount: 3 };
  return (
    <>
      <section className="hero">
        <h1>
          <Ftl id="hello-world" />
        </h1>
        <p>
          <Ftl id="tagline" />
        </p>
      </section>
      <Example title={ftl('playground-title')} sources="hello-world hello-user shared-photos">
        <Playground initial={share}>
          <Greeting share={share} />
        </Playground>
      </Example>
      <Example title={ftl('gallery-title')} sources="gallery-search photo-details gallery-invite">
        <Gallery />
      </Example>
      <Example title={ftl('order-title')} sources="order-total order-delivery">
        <PrintOrder />
      </Example>
    </>
  );
}
