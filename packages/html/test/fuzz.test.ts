import { absoluteUrls, htmlToText, textToHtml } from '@mailwright/html';
import { attributeOf, scanHtml } from '@mailwright/html/toolkit';
import fc from 'fast-check';
import { Tokenizer } from 'parse5';
import { expect, test } from 'vitest';

const soup = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: 'max' }).map((all) => all.join(''));
const settings = { seed: 26, numRuns: 3000 };

test('the scanner finds the tags and attributes that parse5 finds', () => {
  const pieces = [
    '<',
    '>',
    '</',
    '/',
    '<a',
    '<B ',
    ' ',
    '\n',
    '=',
    '"',
    "'",
    'x',
    'y=',
    '&amp;',
    '<!--',
    '-->',
    '--!>',
    '-',
    '<!',
    '<?',
  ];
  fc.assert(
    fc.property(soup(pieces), (html) => {
      const [ours, theirs] = [[], []];
      scanHtml(html, {
        open: (tag) =>
          ours.push([
            tag.name,
            Object.fromEntries(tag.attributes.map(({ name }) => [name, attributeOf(tag, name)])),
          ]),
        close: (name) => ours.push(name),
      });
      const handlers = {
        onStartTag: ({ tagName, attrs }) =>
          theirs.push([tagName, Object.fromEntries(attrs.map(({ name, value }) => [name, value]))]),
        onEndTag: ({ tagName }) => theirs.push(tagName),
      };
      new Tokenizer({}, new Proxy(handlers, { get: (known, name) => known[name] ?? (() => {}) })).write(
        html,
        true,
      );
      expect(ours).toEqual(theirs);
    }),
    settings,
  );
});

test('no visible word is lost or doubled, however tags are tangled', () => {
  const names = 'table tr td th caption p div ul ol li dd a b pre blockquote h1 br'.split(' ');
  const pieces = [
    ...names.flatMap((name) => [`<${name}>`, `</${name}>`]),
    ...['<td colspan=3>', '<td rowspan=2>', '<table role=presentation>', '<a href="https://a.test">'],
    ...Array(12).fill('Ж'),
  ];
  fc.assert(
    fc.property(soup(pieces), (html) => {
      expect(htmlToText(html).match(/Ж/g)).toEqual(html.match(/Ж/g));
    }),
    settings,
  );
});

test('text comes back from its HTML', () => {
  const word = fc.stringMatching(/^[!-~]{1,12}$/);
  fc.assert(
    fc.property(fc.array(word), (words) => {
      expect(htmlToText(textToHtml(words.join(' ')))).toBe(words.join(' '));
    }),
    settings,
  );
});

// At this size, work that grows with the square of the input would outlast the test's time-out.
test.each([
  ['', '<'],
  ['', '<a b="'],
  ['<a ', 'b '],
  ['', '<!--[if '],
  ['<b>'.repeat(500), '</i>'],
  ['<blockquote>'.repeat(500), 'x<br>'],
  ['<table><tr><th>a<th>b', '<tr><td rowspan=99999 colspan=99999>x<td>y'],
  ['<table><tr>', '<td rowspan=9>x'],
  ['', '<a href=x>y</a>'],
  ['<style>none', '/*{a'],
  ['<style>none', 'url( '],
  ['<p style="none;', ' '],
  ['<p style="url(', ' '],
  ['<p style="', "url('"],
  ['<img srcset="', 'a,'],
  ['<img srcset="a', ','],
  ['http://a', ')'],
  ['a', ' '],
])('half a megabyte of hostile input takes linear time (%#)', (start, piece) => {
  const input = `${start}${piece.repeat(5e5 / piece.length)}x">`;
  expect(htmlToText(input).length).toBeLessThan(input.length * 10);
  expect(absoluteUrls(input, 'https://a.test').length).toBeGreaterThanOrEqual(input.length);
  expect(textToHtml(input).length).toBeGreaterThanOrEqual(input.length);
});
