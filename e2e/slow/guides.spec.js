// The app that a reader has after following the guides, from their own samples.
import { ftlkit } from '../../test/support/command.js';
import { filesFrom } from '../../test/support/docs.js';
import { writeFiles } from '../../test/support/files.js';
import { build, start, workingCopy } from '../../test/support/next.js';
import { expect, expectText, open, serving, test, withoutMarks } from '../support/test.js';

const GUIDES = ['metadata', 'menus-and-tables', 'toasts', 'forms', 'rich-text', 'right-to-left'];
const samples = filesFrom('getting-started', ...GUIDES.map((name) => `guides/${name}`));
const LAYOUT = 'app/[locale]/layout.tsx';

/** What the guides leave to the reader. */
const OWN = {
  'fluent.config.ts': samples['fluent.config.ts'].replace('true', "'always'"),
  [LAYOUT]: `import '../globals.css'; import { Toaster } from 'sonner';
    ${samples[LAYOUT].replace('{children}</body>', '{children}<Toaster duration={60_000} /></body>')}`,
  'app/[locale]/orders/page.tsx': `import { LanguageSwitcher } from '../language-switcher'; import { Terms } from '../terms';
    import { Actions } from './actions'; import { Menu } from './menu'; import { TableHead } from './table-head';
    export default function Orders() {
      return <><Menu /><table><TableHead /></table><Actions /><LanguageSwitcher /><p className="card"><Terms /></p><i className="arrow">→</i></>;
    }`,
  'app/[locale]/terms/page.tsx': 'export default function Terms() { return null; }',
  'locales/de/more.ftl': `about-page = Über uns
    .description = Wer wir sind.
nav-home = Start
column-total = Summe
sort-by = Nach { $column } sortieren
saved-toast = Gespeichert.
deleted-toast = <b>{ $count }</b> Fotos gelöscht.
name-too-short = Mindestens { $min } Buchstaben.
email-invalid = Keine E-Mail-Adresse.
`,
};

const server = serving(async () => {
  const folder = writeFiles(workingCopy(undefined, 'guides'), {
    ...samples,
    ...OWN,
    'tsconfig.json': '{ "compilerOptions": { "strict": true } }',
  });
  return { folder, buildLog: build(folder), ...(await start(folder)) };
});

test('it builds with typed ids, and check finds nothing but missing translations', () => {
  expect(server.buildLog).not.toMatch(/warn|ftlkit:/i);
  expect(
    ftlkit(server.folder, ['check', '--strict', '--off', 'missing-translation']),
  ).toMatchObject({ status: 0 });
});

test('a static page has its title and its alternates, and the sitemap has every language', async ({
  page,
}) => {
  const response = await open(page, `${server.url}/de/about`);
  expect(response.headers()['x-nextjs-prerender']).toContain('1');
  await expect(page).toHaveTitle('Über uns');
  await expect(page.locator('meta[name=description]')).toHaveAttribute('content', 'Wer wir sind.');
  await expect(page.locator('link[hreflang=en]')).toHaveAttribute(
    'href',
    'https://example.com/en/about',
  );
  expect((await server.get('/sitemap.xml')).body).toContain('https://example.com/de/about');
});

test("menus, columns and toasts are in the reader's language, and a toast outlives its page", async ({
  page,
}) => {
  await open(page, `${server.url}/de/orders`);
  expect(withoutMarks(await page.getByText('Summe').getAttribute('title'))).toBe(
    'Nach Summe sortieren',
  );
  for (const name of ['Save', 'Delete']) await page.getByRole('button', { name }).click();
  await page.getByRole('link', { name: 'Start' }).click();
  await expectText(page.locator('h1'), 'Hallo, Ana!');
  await expectText(page.locator('[data-sonner-toast]'), '3 Fotos gelöscht.|Gespeichert.');
});

test("a form shows zod's errors in the reader's language", async ({ page }) => {
  await open(page, `${server.url}/de/sign-up`);
  await page.getByRole('button').click();
  await expectText(page.locator('form li'), 'Mindestens 3 Buchstaben.|Keine E-Mail-Adresse.');
});

test('the language menu leads to a page that runs right to left', async ({ page }) => {
  await open(page, `${server.url}/de/orders`);
  await page.getByRole('combobox').selectOption('ar-XB');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(page.locator('.card')).toHaveCSS('margin-right', '32px');
  await expect(page.locator('.arrow')).toHaveCSS('scale', '-1 1');
});
