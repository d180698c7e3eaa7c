import { getAlternates, getFtl } from 'ftlkit/next';
import { useFtl } from 'ftlkit/react';
import type { Metadata } from 'next';
import { Example } from '@/components/example';
import { InviteForm } from './form';

export async function generateMetadata(): Promise<Metadata> {
  const { ftl } = await getFtl();
  return { title: ftl('invite-title'), alternates: await getAlternates('/invite') };
}

export default function Invite() {
  const { ftl } = useFtl();
  return (
    <>
      <section className="hero">
        <h1>{ftl('invite-title')}</h1>
        <p>{ftl('invite-text')}</p>
      </section>
      <Example title={ftl('invite-example')} sources="invite-field invite-sent invite-invalid">
        <InviteForm />
      </Example>
    </>
  );
}
