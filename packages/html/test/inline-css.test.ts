import { inlineCss } from '@mailwright/html/inline-css';
import { expect, test } from 'vitest';

const page = (head, body = '<div class="box">Hi</div>') =>
  `<html><head>${head}</head><body>${body}</body></html>`;

test('R27: plain rules are inlined, and media queries stay', () => {
  const query = '@media (max-width:480px){.box{width:100%!important}}';
  const html = inlineCss(page(`<style>.box{width:560px}${query}</style>`));
  expect(html).toMatch(/<div class="box" style="width: ?560px;?">/);
  expect(html).toContain(`<style>${query}</style>`);
});

test('keeps dark mode in each of its spellings, and states', () => {
  const html = inlineCss(
    page(
      '<style>.box,.box:hover{color:black}[data-ogsc] .box{color:silver}@media (prefers-color-scheme:dark){.box{color:white}}</style>' +
        '<style media="(prefers-color-scheme: dark)">.box{background:navy}</style>',
    ),
  );
  expect(html).toMatch(/<div class="box" style="color: ?black;?">/);
  for (const kept of ['.box:hover', '[data-ogsc] .box', '{.box{color:white}}', '.box{background:navy}']) {
    expect(html).toContain(kept);
  }
});

test('keeps links to sheets and markup for Outlook, and loads nothing', () => {
  const head = '<link rel="stylesheet" href="absent.css"><!--[if mso]><style>p{margin:0}</style><![endif]-->';
  expect(inlineCss(page(`${head}<style>.box{margin:0}</style>`))).toContain(head);
});

test('an element’s own style wins', () => {
  expect(inlineCss(page('<style>p{color:red}</style>', '<p style="color:blue">'))).not.toContain('red');
});

test('refuses deep nesting and broken CSS with typed errors', () => {
  const style = '<style>p{color:red}</style>';
  expect(() => inlineCss(page(style, '<div>'.repeat(100_000)))).toThrow(
    expect.objectContaining({ code: 'html_too_deep' }),
  );
  expect(() => inlineCss(page(style, '<p style="color">'))).toThrow(
    expect.objectContaining({ code: 'invalid_css' }),
  );
});
