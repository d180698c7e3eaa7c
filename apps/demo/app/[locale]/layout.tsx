import { getFtl } from 'ftlkit/next';
import { Link } from 'ftlkit/next/navigation';
import { FluentProvider, Ftl } from 'ftlkit/react';
import type { Metadata } from 'next';
import { LanguageSwitcher } from '@/components/language-switcher';
import { origin } from '@/components/origin';
import './styles.css';

export { generateStaticParams } from 'ftlkit/next';

export async function generateMetadata(): Promise<Metadata> {
  const { ftl } = await getFtl();
  return { metadataBase: origin, title: ftl('site.title'), description: ftl('site.description') };
}

export default async function Layout({ children }: LayoutProps<'/[locale]'>) {
  const { ftl, locale, dir } = await getFtl();
  return (
    <html lang={locale} dir={dir}>
      <body>
        <FluentProvider>
          <header className="bar">
            <Link href="/" className="brand">
              <Ftl id="site" />
            </Link>
            <nav>
              <Link href="/">{ftl('nav-photos')}</Link>
              <Link href="/invite">{ftl('nav-invite')}</Link>
            </nav>
            <LanguageSwitcher />
          </header>
          <main>{children}</main>
          <footer className="bar">
            <p>{ftl('footer-note')}</p>
            <Link href="/no-such-page" prefetch={false}>
              {ftl('footer-not-found')}
            </Link>
            <Link href="/broken" prefetch={false}>
              {ftl('footer-error')}
            </Link>
          </footer>
        </FluentProvider>
      </body>
    </html>
  );
}
