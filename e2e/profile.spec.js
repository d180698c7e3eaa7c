// An app with no locale in its URLs, whose readers have a profile. It also formats, and writes emails.
import { build, start } from '../test/support/next.js';
import { expect, expectText, open, overBase, serving, test } from './support/test.js';

for (const [bundler, tag] of [
  ['turbopack', ''],
  ['webpack', ' @slow'],
]) {
  test.describe(`the locale of a profile, ${bundler}${tag}`, () => {
    const server = serving(() => {
      const folder = overBase('profile', ['app/[locale]', 'proxy.js'], `profile-${bundler}`);
      build(folder, [`--${bundler}`]);
      return start(folder);
    });
    const twice = (text) => `${text}|${text}`;

    test('holds for both kinds of component, and an action can change it', async ({ page }) => {
      await open(page, server.url);
      await expect(page.locator('p').first()).toContainText('00:00 1,234.5');
      await page.getByRole('button').click();
      await expectText(
        page.locator('p'),
        twice('09:00 1.234,5 1.–11. Januar 1970 vor 3 Minuten a und b Französisch'),
      );
      await expect(page.locator('html')).toHaveAttribute('lang', 'de');
      const mail = (await page.context().cookies()).find(({ name }) => name === 'mail');
      expect(decodeURIComponent(mail.value)).toMatch(/^Willkommen, <Ana>\s+Hallo$/);
    });

    test('formats hydrate where the browser lacks the locale and its clock is wrong', async ({
      page,
    }) => {
      await page.context().addCookies([{ name: 'user', value: 'bo', url: server.url }]);
      await page.clock.install({ time: new Date('2040-06-01') });
      await open(page, server.url);
      await expect(page.locator('time').last()).toHaveText('2040');
      const [fromServer, fromClient] = await page.locator('p').allTextContents();
      expect([fromClient, fromServer]).toEqual([
        fromServer,
        expect.stringMatching(/^00:00 1.234,5 .*janúar.* a og b franska/),
      ]);
      expect(server.log()).toContain('invalid-value timeZone');
    });

    test('a form shows the id that its action returns', async ({ page }) => {
      await page.context().addCookies([{ name: 'user', value: 'ana', url: server.url }]);
      await page.goto(`${server.url}/form`);
      await page.getByPlaceholder('Dein Name').press('Enter');
      await expectText(page.locator('form p'), 'Mindestens 3 Buchstaben.');
    });

    test("a provider works inside react-email's Tailwind, or says where to put it", async () => {
      const mails = JSON.parse((await server.get('/api/styled-mail')).body);
      expect(mails).toEqual({
        inside: expect.stringMatching(/font-weight:700">Hallo</),
        withoutLocale: expect.stringContaining('put one that has none outside'),
        outside: expect.stringMatching(/font-weight:700">Hello</),
        inZone: expect.stringContaining('Hallo 09:00'),
      });
    });

    test('a handler has it too, and renders an email in any other', async () => {
      const { time, timeInMail, mails, bare } = JSON.parse(
        (await server.get('/api/mail', { cookie: 'user=ana' })).body,
      );
      expect([time, timeInMail]).toEqual(['09:00', '09:00']);
      expect(mails.map((html) => html.replace(/<!-.*?->/g, ''))).toEqual([
        expect.stringMatching(/lang="en".*<p>Welcome, <b>&lt;Ana&gt;<\/b><\/p><footer>Hello</),
        expect.stringMatching(/lang="de".*<p>Willkommen, .*<footer>Hallo</),
      ]);
      expect(bare).toContain('render(<FluentProvider locale=');
    });
  });
}
