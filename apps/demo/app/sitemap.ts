import { getAlternates } from 'ftlkit/next';
import type { MetadataRoute } from 'next';
import { origin } from '@/components/origin';

export default function sitemap(): Promise<MetadataRoute.Sitemap> {
  return Promise.all(
    ['/', '/invite'].map(async (href) => {
      const { canonical, languages } = await getAlternates(href, { origin });
      return { url: canonical, alternates: { languages } };
    }),
  );
}
