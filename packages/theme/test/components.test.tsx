import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PlainText, renderElement } from '@mailwright/react';
import { Button, Footer, Image, Layout, LineItems, Markdown, Table } from '@mailwright/theme';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { PIXEL, render, Showcase } from './samples';

const inLayout = (content, locale = 'en') => render({ body: <Layout>{content}</Layout>, locale }, {});

describe('Layout', () => {
  test('needs no settings and no mailer, and inlines its styles', async () => {
    const { html, subject } = await renderElement(
      <Layout title="Hi">
        <h1>Hello</h1>
      </Layout>,
    );
    expect(subject).toBe('Hi');
    expect(html).toMatch(/<h1 [^>]*font-size:24px/);
    expect(html).toContain('@media (max-width:520px)');
    expect(html).toContain('@media (prefers-color-scheme:dark)');
  });

  test('keeps its styles in the head under another renderer', () => {
    expect(renderToStaticMarkup(<Showcase />)).toMatch(/<style>h1\{margin.*<h1>This month/s);
  });

  test('R23: the preheader is hidden, and never cut inside an emoji', async () => {
    const { html, text } = await render(<Layout preheader={`x${'🚚'.repeat(90)}`}>Track it.</Layout>, {});
    expect(html).toMatch(/display:none[^>]*>x(?:🚚){74}</u);
    expect(text).toBe('Track it.');
  });

  test('takes its own header, footer and text part', async () => {
    const { text } = await render(
      <Layout header={<p>Top</p>} footer={<Footer>Bye</Footer>}>
        Hi
      </Layout>,
    );
    expect(text).toMatch(/^Top\n\nHi\n\n---\n\nBye\nSample Tea Ltd/);
    expect(
      (
        await render(
          <Layout header={null} footer={null}>
            Hi
          </Layout>,
        )
      ).html,
    ).not.toContain('Sample');
    expect((await inLayout(<PlainText>By hand</PlainText>)).text).toBe('By hand');
  });

  test('leads links that start with a slash to the site', async () => {
    const { text } = await render(
      <Layout footer={null}>
        <Button href="/pay?a=1&b=2">Pay</Button>
      </Layout>,
    );
    expect(text).toBe('Pay: https://example.com/pay?a=1&b=2');
  });

  test('keeps a value with a semicolon whole', async () => {
    const styles = { p: { backgroundImage: 'url("data:image/png;color:red")' } };
    const { html } = await render(
      <Layout>
        <p style={{ color: '#000' }}>Hi</p>
      </Layout>,
      { styles },
    );
    expect(html).toContain('url(&quot;data:image/png;color:red&quot;)');
  });
});

describe('Button', () => {
  test.each([
    ['success', '#17803d', '#ffffff'],
    ['#ffd43b', '#ffd43b', '#000000'],
  ])('in %s has legible text, and padding for Outlook', async (color, background, text) => {
    const { html } = await inLayout(
      <Button href="https://example.com" color={color}>
        Go
      </Button>,
    );
    expect(html).toContain(`background-color:${background};color:${text}`);
    expect(html).toContain('<!--[if mso]>');
  });

  test.each([undefined, '', 'javascript:alert(1)', ' java\nscript:alert(1)', 'data:text/html,x'])(
    'refuses the href %j',
    async (href) => {
      await expect(inLayout(<Button href={href}>Go</Button>)).rejects.toThrow('<Button> needs an "href"');
    },
  );
});

describe('Markdown', () => {
  test('keeps raw HTML and javascript: links as text', async () => {
    const source = '<script>x</script> <b onclick="x">b</b> [go](javascript:alert(1))';
    const { html, text } = await inLayout(<Markdown>{source}</Markdown>);
    expect(html).not.toMatch(/<script|<b |<a /);
    expect(text).toBe(source);
  });

  test('aligns its tables, mirrored in Arabic', async () => {
    const table = <Markdown>{'| a | b |\n|:-|-:|\n| 1 | 2 |'}</Markdown>;
    expect((await inLayout(table)).html).toMatch(/text-align:left"[^>]*>1<.*text-align:right"[^>]*>2</s);
    expect((await inLayout(table, 'ar')).html).toMatch(
      /text-align:right"[^>]*>1<.*text-align:left"[^>]*>2</s,
    );
  });

  test('refuses elements', async () => {
    await expect(
      inLayout(
        <Markdown>
          <b>x</b>
        </Markdown>,
      ),
    ).rejects.toThrow('text alone');
  });
});

test('Table aligns its columns in the text part too', async () => {
  const { text } = await inLayout(
    <Table
      columns={['Tea', { heading: 'Stock', align: 'end' }]}
      rows={[
        ['Sencha', 0],
        ['Uji', 120],
      ]}
    />,
  );
  expect(text).toBe('Tea     Stock\n-------------\nSencha      0\nUji       120');
});

describe('LineItems', () => {
  const totalOf = async (props, locale = 'en') =>
    (await inLayout(<LineItems currency="EUR" {...props} />, locale)).text.match(/(?:Total|Gesamt) +(.+)/)[1];
  const priced = (...prices) => prices.map((price) => ({ name: 'Tea', price }));

  test('adds up the amounts that it shows, in the currency’s own decimals', async () => {
    expect(await totalOf({ items: priced(1.005, 1.005, 0.1, 0.2) })).toBe('€2.32');
    expect(await totalOf({ items: priced(1200, 300), currency: 'JPY' })).toBe('¥1,500');
    expect(await totalOf({ items: priced(1234.5) }, 'de')).toBe('1.234,50 €');
  });

  test('adds adjustments unless they are included, and shows a given total', async () => {
    const adjustments = [
      { label: 'Discount', amount: -2 },
      { label: 'VAT', amount: 1.28, included: true },
    ];
    expect(await totalOf({ items: priced(10), adjustments })).toBe('€8.00');
    expect(await totalOf({ items: priced(10), total: 0 })).toBe('€0.00');
  });

  test.each([
    [{ items: priced(Number.NaN) }, 'needs numbers'],
    [{ items: priced(null) }, 'needs numbers'],
    [{ items: priced('') }, 'needs numbers'],
    [{ items: [{ name: 'Tea', price: 1, quantity: null }] }, 'needs numbers'],
    [{ items: [], currency: 'euro' }, '"currency"'],
  ])('refuses what is no money (%#)', async (props, problem) => {
    await expect(totalOf(props)).rejects.toThrow(problem);
  });
});

describe('Image', () => {
  test('is embedded from a file, or linked', async () => {
    const file = join(temporaryFolder(), 'tea.png');
    writeFileSync(file, PIXEL);
    const { html, attachments } = await inLayout(
      <>
        <Image file={file} alt="Tea" />
        <Image src="https://example.com/cup.png" alt="Cup" href="https://example.com/cups" />
      </>,
    );
    expect(attachments).toMatchObject([{ filename: 'tea.png' }]);
    expect(html).toContain(`src="cid:${attachments[0].cid}"`);
    expect(html).toMatch(
      /href="https:\/\/example.com\/cups"[^>]*><img[^>]*src="https:\/\/example.com\/cup.png"/,
    );
  });

  test('needs one source', async () => {
    await expect(inLayout(<Image alt="" />)).rejects.toThrow('either "src" or "file"');
  });
});
