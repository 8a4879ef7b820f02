import { join } from 'node:path';
import { Box, Button, Layout, Table } from '@mailwright/theme';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeAll, describe, expect, test } from 'vitest';
import { launchChromium, seriousViolations } from '#support/browser';
import { describeWith } from '#support/requires';
import {
  BRAND,
  createThemedMailer,
  filledWith,
  PIXEL,
  render,
  SAMPLES,
  Showcase,
} from '../../packages/theme/test/samples';

/** A folder that gets a screenshot of every view. With it, axe also checks every view. */
const SCREENSHOTS = process.env.MAILWRIGHT_SCREENSHOTS;
const LONG = 'W'.repeat(200);
const mailer = createThemedMailer();

describeWith('chromium', 'in Chromium', () => {
  let page;
  beforeAll(async () => {
    const browser = await launchChromium();
    page = await (await browser.newContext({ offline: true })).newPage();
    return () => browser.close();
  });

  async function view(width, colorScheme) {
    await page.setViewportSize({ width, height: 500 });
    await page.emulateMedia({ colorScheme });
  }
  async function show(mail, width = 800, colorScheme = 'light') {
    await view(width, colorScheme);
    await page.setContent((await mail).html);
  }
  /** How far any text or scrolling box reaches past the edge that should hold it. */
  const overflow = () =>
    page.evaluate(() =>
      Math.max(
        ...[...document.querySelectorAll('html, td, div[tabindex]')].map(
          (box) => box.scrollWidth - box.clientWidth,
        ),
      ),
    );
  const styleOf = (text, name) =>
    page
      .getByText(text, { exact: true })
      .evaluate((node, key) => getComputedStyle(node.closest('a, h1, p'))[key], name);
  const boxOf = (text) => page.getByText(text).last().boundingBox();

  const cases = [
    ...SAMPLES.map(([type, params]) => [
      type,
      (locale, word) => mailer.render({ type, locale, params: word ? filledWith(word, params) : params }),
    ]),
    ['every component', (locale, word) => render({ locale, body: <Showcase word={word} /> })],
  ];

  describe.each(cases)('%s', (name, renderIn) => {
    test.each(['en', 'ar'])(
      'in %s fits each view, and axe finds nothing serious',
      async (locale) => {
        await show(renderIn(locale));
        for (const width of [360, 800]) {
          for (const scheme of ['light', 'dark']) {
            await view(width, scheme);
            expect(await overflow()).toBe(0);
            const usual =
              locale === 'en' ? width === 800 && scheme === 'light' : width === 360 && scheme === 'dark';
            if (usual || SCREENSHOTS) expect(await seriousViolations(page)).toEqual([]);
            if (!SCREENSHOTS) continue;
            await page.screenshot({
              path: join(SCREENSHOTS, `${locale}-${scheme}-${width}-${name}.png`),
              fullPage: true,
            });
          }
        }
      },
      180_000,
    );

    test('does not scroll sideways with words and URLs of 200 characters', async () => {
      for (const locale of ['de', 'ar']) {
        await show(renderIn(locale, LONG), 360);
        expect(await page.innerText('body')).toContain(LONG);
        expect(await overflow()).toBe(0);
      }
    });
  });

  test('a long name in the header and footer fits too', async () => {
    await show(
      render(<Layout>Hi</Layout>, { company: LONG, footer: LONG, siteUrl: `https://example.com/${LONG}` }),
      360,
    );
    expect(await overflow()).toBe(0);
  });

  test('a table too wide for a phone scrolls by itself', async () => {
    await show(
      render(
        <Layout>
          <Table rows={[Array(12).fill('Shizuoka')]} />
        </Layout>,
      ),
      360,
    );
    expect(await overflow()).toBeGreaterThan(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test('columns stack on a phone, and are mirrored in Arabic', async () => {
    const offset = async (locale, width) => {
      await show(render({ locale, body: <Showcase /> }), width);
      const [first, second] = [await boxOf('Brew it'), await boxOf('Keep it')];
      return [Math.sign(second.x - first.x), Math.sign(second.y - first.y)];
    };
    expect(await offset('en', 800)).toEqual([1, 0]);
    expect(await offset('ar', 800)).toEqual([-1, 0]);
    expect(await offset('en', 360)).toEqual([0, 1]);
  });

  test('the look survives a client that drops the head', async () => {
    const { html } = await render(<Showcase word={LONG} />);
    await show({ html: html.replace(/<style>.*?<\/style>/gs, '') }, 360);
    expect(await overflow()).toBe(0);
    expect(await styleOf('Cancel subscription', 'backgroundColor')).toBe('rgb(201, 42, 42)');
  });

  test('another renderer, as in react-email’s preview, gives the same layout', async () => {
    const places = async (mail) => {
      await show(mail, 360, 'dark');
      return [await boxOf('Qty'), await boxOf('Cancel subscription')];
    };
    const inMailer = await places(render(<Showcase />, {}));
    expect(await places({ html: `<!doctype html>${renderToStaticMarkup(<Showcase />)}` })).toEqual(inMailer);
  });

  test('dark mode recolours the mail and swaps the logo, unless it is off', async () => {
    const src = `data:image/png;base64,${PIXEL.toString('base64')}`;
    const body = (
      <Layout>
        <h1>Hi</h1>
      </Layout>
    );
    await show(render(body, { ...BRAND, logo: { src, dark: { src: `${src}#dark` } } }), 800, 'dark');
    expect(await styleOf('Hi', 'color')).toBe('rgb(245, 246, 248)');
    expect(await page.locator('img:visible').getAttribute('src')).toMatch(/#dark$/);
    await show(render(body, { darkColors: false }), 800, 'dark');
    expect(await styleOf('Hi', 'color')).toBe('rgb(18, 22, 31)');
  });

  test.each(['#ffd43b', '#000000', '#777777'])('the brand colour %s stays legible', async (primary) => {
    await show(render(<Showcase />, { ...BRAND, colors: { primary } }));
    expect(await seriousViolations(page)).toEqual([]);
    await view(800, 'dark');
    expect(await seriousViolations(page)).toEqual([]);
  });

  test('an author’s panel and appended text stay legible in the dark', async () => {
    const panel = (
      <Layout key="mail">
        <Box style={{ backgroundColor: '#fff4d6' }}>
          <Box>
            <h2>Inner</h2>
            <p>Some text</p>
          </Box>
        </Box>
      </Layout>
    );
    await show(render({ body: [panel, 'A legal note.'] }), 800, 'dark');
    expect(await seriousViolations(page)).toEqual([]);
  });

  test('a style wins over a class, a class over a tag or component, and those over the theme', async () => {
    const styles = { h1: { fontSize: 30 }, Button: { fontSize: 30 }, '.big': { fontSize: 40 } };
    const variants = [{}, { className: 'big' }, { className: 'big', style: { fontSize: 50 } }];
    const content = variants.flatMap((props, index) => [
      <h1 key={`h${props.className}${props.style}`} {...props}>{`h${index}`}</h1>,
      <Button key={`b${props.className}${props.style}`} href="/" {...props}>{`b${index}`}</Button>,
    ]);
    await show(render(<Layout>{content}</Layout>, { styles }));
    const sizes = await Promise.all(
      ['h0', 'h1', 'h2', 'b0', 'b1', 'b2'].map((text) => styleOf(text, 'fontSize')),
    );
    expect(sizes).toEqual(['30px', '40px', '50px', '30px', '40px', '50px']);
  });
});
