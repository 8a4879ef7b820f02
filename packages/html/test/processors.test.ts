import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { absoluteUrlsProcessor, embedImagesProcessor } from '@mailwright/html';
import { inlineCssProcessor } from '@mailwright/html/inline-css';
import { createMailer } from '@mailwright/mailer';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';

const defaults = { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test' };
const render = (processors, mail) =>
  createMailer({ transport: 'null://', processors, defaults }).render(mail);

test('the three processors work together, and the text part has the absolute link', async () => {
  const directory = temporaryFolder();
  writeFileSync(join(directory, 'logo.png'), 'x');
  const processors = [
    embedImagesProcessor({ directory }),
    inlineCssProcessor(),
    absoluteUrlsProcessor({ baseUrl: 'https://example.com', images: false }),
  ];
  const { html, text, attachments } = await render(processors, {
    html: '<style>a{color:red}</style><img src="/logo.png"><a href="/cart">Cart</a>',
  });
  expect(html).toContain(
    `<img src="cid:${attachments[0].cid}"><a href="https://example.com/cart" style="color: red;">`,
  );
  expect(text).toBe('Cart: https://example.com/cart');
  expect((await render(processors, { text: 'Hello' })).html).toBeUndefined();
});

test('images are linked by default, and a text that was given stays', async () => {
  const mail = await render([absoluteUrlsProcessor({ baseUrl: 'https://example.com' })], {
    html: '<img src="a.png">',
    text: 'Mine',
  });
  expect(mail).toMatchObject({
    text: 'Mine',
    html: expect.stringContaining('src="https://example.com/a.png"'),
  });
});

test('a wrong option fails before the first mail', () => {
  expect(() => absoluteUrlsProcessor({ baseURL: 'https://example.com' })).toThrow('Did you mean "baseUrl"?');
  expect(() => embedImagesProcessor('images')).toThrow('needs a "directory"');
});
