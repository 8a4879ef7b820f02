import { MailError } from '@mailwright/core';
import { htmlToText, isMarkup, markup, t, wrapMail } from '@mailwright/legacy';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const a70 = 'a'.repeat(70);
const baseUrl = 'https://site.test/';

describe('htmlToText', () => {
  test.each([
    ['', ''],
    ['1 &lt; 2 & 3', '1 < 2 & 3\n'],
    ['<p>One</p><p>Two</p>', 'One\n\nTwo\n\n'],
    ['up<br><br>down', 'up\ndown\n'],
    ['<strong>Pay</strong> <em>now</em>', '*Pay* /now/\n'],
    ['<h1>Invoice</h1>', `======== Invoice ${'='.repeat(61)}\n\n`],
    ['<h2>Items</h2>', `-------- Items ${'-'.repeat(63)}\n\n`],
    ['<h3>Tax</h3><h4>Rate</h4><h5>Note</h5>', '.... Tax\n\n.. Rate\n\nNote\n\n'],
    ['top<hr>end', `top\n${'-'.repeat(78)}\nend\n`],
    ['<ul><li>red</li><li>blue</li></ul>', ' * red\n * blue\n\n'],
    ['<ol><li>mix<ul><li>eggs</li></ul></li><li>bake</li></ol>', ' 1) mix\n     * eggs\n    \n 2) bake\n\n'],
    [`<ul><li>${a70} bbbbb</li></ul>`, ` * ${a70}\n   bbbbb\n\n`],
    ['<dl><dt>Size</dt><dd>Large</dd></dl>', 'Size\n    Large\n\n'],
    ['<blockquote><p>Yes</p><p>No</p></blockquote>', '>Yes\n>\n>No\n>\n'],
    ['<ul><li><blockquote>Hi</blockquote></li></ul>', ' *  "Hi"\n   \n\n'],
    [
      "<a href='/cart'>Cart</a> or <a href='faq'>FAQ</a>",
      'Cart [1] or FAQ [2]\n\n[1] https://site.test/cart\n[2] faq\n',
    ],
    ['<OL><LI>one<LI><B>two</OL></p>end', ' 1) one\n 2) *two*\n\nend\n'],
    ['<p>One<p>Two', 'One\n\nTwo\n\n'],
    ['<constructor>x</constructor><!-- y -->', 'x\n'],
  ])('%j', (html, text) => expect(htmlToText(html, { baseUrl })).toBe(text));

  test.each([
    ["<a href='https://x.test/?a=1&amp;b=2'>Go</a>", 'Go [1]\n\n[1] https://x.test/?a=1&b=2\n'],
    ['<div>net</div><div>gross</div>', 'net\ngross\n'],
    ['<table><tr><td>Tea</td><td>3</td></tr><tr><td>Jam</td><td>4</td></tr></table>', 'Tea 3\nJam 4\n'],
    ["<style>p{top:0}</style><script>go()</script>Hi<img alt='logo'>", 'Hi\n'],
    ['Ask Bo <bo@x.test> today', 'Ask Bo <bo@x.test> today\n'],
    ['See <https://x.test/a> if a <b or ?x&copy=1', 'See <https://x.test/a> if a <b or ?x&copy=1\n'],
  ])('T13: %j', (html, text) => expect(htmlToText(html)).toBe(text));

  test('shows the allowed tags alone', () => {
    expect(htmlToText('<h1>Big</h1> <b>deal</b>', ['b'])).toBe('Big *deal*\n');
    expect(htmlToText('<p>a</p><p>b</p>', { allowedTags: [] })).toBe('a b\n');
  });

  test('refuses bad input', () => {
    expect(() => htmlToText('<ul>'.repeat(513))).toThrow(/more than 512 levels/);
    expect(() => htmlToText({})).toThrow(/must be a string/);
    expect(() => htmlToText('', { baseUrl: 'site.test' })).toThrow(/full web address/);
    expect(() => htmlToText('', { baseURL: baseUrl })).toThrow(/baseUrl/);
  });

  const numRuns = Number(process.env.TEST_RUNS ?? 1000);
  const names = 'p br hr ul ol li dl dt dd blockquote h1 h2 h4 b em a div td'.split(' ');
  const tag = fc.constantFrom(...names.flatMap((name) => [`<${name}>`, `</${name}>`]), '<a href="/x">');

  test('fuzz: any input gives lines that SMTP can carry, or a MailError', () => {
    const scrap = fc.constantFrom(
      '<',
      '>',
      '<!--',
      '&#',
      '&#x0;',
      '"',
      '<style>',
      '</',
      '\r',
      '\n',
      ' ',
      'é'.repeat(600),
    );
    const soup = fc.array(fc.oneof(tag, scrap, fc.string({ unit: 'binary' })), {
      maxLength: 80,
      size: 'max',
    });
    const property = fc.property(soup, (pieces) => {
      let text: string;
      try {
        text = htmlToText(pieces.join(''));
      } catch (error) {
        return expect(error).toBeInstanceOf(MailError);
      }
      expect(text).toMatch(/^$|\n$/);
      expect(text).not.toContain('\r');
      expect(Math.max(...text.split('\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(998);
    });
    fc.assert(property, { numRuns });
  });

  test('fuzz: however tags nest, every word comes out once and in order', () => {
    const property = fc.property(fc.array(tag, { maxLength: 60, size: 'max' }), (tags) => {
      const text = htmlToText(tags.map((tag, index) => `${tag}w${index}w`).join(''));
      expect(text.match(/w\d+w/g) ?? []).toEqual(tags.map((_, index) => `w${index}w`));
    });
    fc.assert(property, { numRuns });
  });

  // Work that grew with the square of these would outlast the test by far.
  test.each([
    ' ',
    '<',
    '<a ',
    '&',
    'x',
    '</p>',
    '<td>x',
    '<b></b>',
    '<li>x',
    '<a href=x>',
    '<h1></h1>',
    '<!--',
  ])('gets through a long run of %j', (piece) =>
    expect(htmlToText(`start${piece.repeat(300_000 / piece.length)}x>`)).toMatch(/^start/),
  );
});

describe('wrapMail', () => {
  test.each([
    [`${a70} bbbbbb`, '', `${a70} bbbbbb`],
    [`${a70} bbbbbbb`, '', `${a70}  \nbbbbbbb`],
    ['x'.repeat(1000), '', `${'x'.repeat(996)} \nxxxx`],
    ['hi  \r\n-- \r\nBo', '', 'hi\n-- \nBo'],
    ['From us\n> hi', '', ' From us\n > hi'],
    ['one\ntwo', '> ', '> one\n> two'],
    [`${a70} éééé`, '', `${a70}  \néééé`],
    [`x${'😀'.repeat(250)}`, '', `x${'😀'.repeat(248)} \n😀😀`],
    [`Content-Type: ${a70} b`, '', `Content-Type: ${a70} b`],
  ])('case %#', (text, indent, wrapped) => expect(wrapMail(text, indent)).toBe(wrapped));
});

describe('t', () => {
  test.each([
    ['Hi @name', { '@name': `<b>&"'` }, 'Hi &lt;b&gt;&amp;&quot;&#039;'],
    ['Hi @name', { '@name': markup('<b>A</b>') }, 'Hi <b>A</b>'],
    ['%n', { '%n': '<i>' }, '<em class="placeholder">&lt;i&gt;</em>'],
    [':url', { ':url': 'javascript:JavaScript:alert(1)' }, 'alert(1)'],
    [':url', { ':url': markup('https://x.test/?a=1&amp;b="') }, 'https://x.test/?a=1&amp;b=&quot;'],
    [':url', { ':url': '/a:b' }, '/a:b'],
    ['@a @ab !c', { '@a': '@ab $&', '@ab': 0, '!c': 'x' }, '@ab $&amp; 0 !c'],
  ])('%s with %j', (text, values, html) => expect(String(t(text, values))).toBe(html));

  test('gives markup, which survives JSON as its text', () => {
    expect(isMarkup(t('x'))).toBe(true);
    expect(JSON.stringify([t('x')])).toBe('["x"]');
  });
});
