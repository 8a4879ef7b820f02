import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { absoluteUrls, embedImages } from '@mailwright/html';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';

describe('absoluteUrls', () => {
  const base = 'https://a.test/shop/';

  test.each([
    ['<A class=x HREF=/cart?a=1&amp;b=2>', '<A class=x href="https://a.test/cart?a=1&amp;b=2">'],
    ["<img src='a b.png'/>", '<img src="https://a.test/shop/a%20b.png"/>'],
    ['<td background="//b.test/c.png">', '<td background="https://b.test/c.png">'],
    [
      '<img srcset="a.png, ../b.png 2x">',
      '<img srcset="https://a.test/shop/a.png, https://a.test/b.png 2x">',
    ],
    [
      '<p style="background:url(&quot;/(a).png&quot;)">',
      '<p style="background:url(https://a.test/%28a%29.png)">',
    ],
    ['<style>p{background:url( /a.png )}</style>', '<style>p{background:url(https://a.test/a.png)}</style>'],
    [
      '<!--[if mso]><v:rect href="/a"><![endif]-->',
      '<!--[if mso]><v:rect href="https://a.test/a"><![endif]-->',
    ],
  ])('%s', (html, expected) => expect(absoluteUrls(html, base)).toBe(expected));

  test('leaves all else byte for byte', () => {
    const urls = [
      '#top',
      'mailto:a@a.test',
      'cid:logo',
      'HTTP://B.test',
      '',
      '{{url}}',
      '*|UNSUB|*',
      '%unsubscribe_url%',
    ];
    const html = `${urls.map((url) => `<a href='${url}' >`).join('')} href="/text" <!-- <a href="/old"> -->`;
    expect(absoluteUrls(html, base)).toBe(html);
  });

  test.each(['a.test', '/shop', 'localhost:3000', undefined])('refuses the base %s', (bad) => {
    expect(() => absoluteUrls('', bad)).toThrow('baseUrl must be a full web address');
  });
});

describe('embedImages', () => {
  function setUp() {
    const parent = realpathSync(temporaryFolder());
    const directory = join(parent, 'images');
    for (const folder of ['images/folder.png', 'images-private'])
      mkdirSync(join(parent, folder), { recursive: true });
    for (const file of ['images/the logo.png', 'images/.env', 'images-private/a.png'])
      writeFileSync(join(parent, file), 'x');
    symlinkSync(join(parent, 'images-private/a.png'), join(directory, 'link.png'));
    symlinkSync(join(parent, 'images-private'), join(directory, 'linked'));
    symlinkSync(directory, join(parent, 'alias'));
    return { parent, directory };
  }

  test('attaches a file once, wherever it is shown', async () => {
    const { parent, directory } = setUp();
    const { html, attachments } = await embedImages(
      '<img src="the logo.png"><td background="/the%20logo.png?v=2" style="background:url(./the%20logo.png)"><a href="the logo.png">',
      { directory: pathToFileURL(join(parent, 'alias')) },
    );
    expect(attachments).toEqual([{ path: join(directory, 'the logo.png'), cid: expect.any(String) }]);
    const url = `cid:${attachments[0].cid}`;
    expect(html).toBe(
      `<img src="${url}"><td background="${url}" style="background:url(${url})"><a href="the logo.png">`,
    );
  });

  test('leaves full URLs and fonts alone', async () => {
    const html =
      '<img src="https://a.test/a.png"><img src="//a.test/a.png"><img src="file:///a.png"><img src="cid:a"><style>@font-face{src:url(a.woff2)}</style>';
    expect(await embedImages(html, { directory: setUp().directory })).toEqual({ html, attachments: [] });
  });

  test.each([
    ['../images-private/a.png', 'image_not_allowed'],
    ['%2e%2e%2fimages-private/a.png', 'image_not_allowed'],
    ['../absent.png', 'image_not_allowed'],
    ['link.png', 'image_not_allowed'],
    ['linked/a.png', 'image_not_allowed'],
    ['.env', 'image_not_allowed'],
    ['folder.png', 'image_not_allowed'],
    ['absent.png', 'image_not_found'],
    ['a%00.png', 'image_not_found'],
  ])('refuses %s', async (src, code) => {
    await expect(embedImages(`<img src="${src}">`, { directory: setUp().directory })).rejects.toMatchObject({
      code,
      message: expect.stringContaining(src),
    });
  });

  test('names a folder that is missing', async () => {
    await expect(embedImages('', {})).rejects.toThrow('needs a "directory"');
    await expect(
      embedImages('<img src=a.png>', { directory: join(temporaryFolder(), 'no') }),
    ).rejects.toThrow('does not exist');
  });
});
