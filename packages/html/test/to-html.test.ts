import { escapeHtml, textToHtml } from '@mailwright/html';
import { markdownToHtml } from '@mailwright/html/markdown';
import { describe, expect, test } from 'vitest';

test('escapeHtml covers text and both kinds of quotes', () => {
  expect(escapeHtml(`<a b="c" d='e'>&amp;`)).toBe('&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;amp;');
});

describe('textToHtml', () => {
  test('keeps paragraphs, line breaks and indents, with any line ending', () => {
    expect(textToHtml('\na <b>\r\n  c\r\n \r\n\rd\n')).toBe('<p>a &lt;b&gt;<br>\n&nbsp; c</p>\n<p>d</p>');
  });

  test('links web addresses without the punctuation around them', () => {
    expect(textToHtml('(see https://a.test/x_(y)?a&b).')).toBe(
      '<p>(see <a href="https://a.test/x_(y)?a&amp;b">https://a.test/x_(y)?a&amp;b</a>).</p>',
    );
  });
});

describe('markdownToHtml', () => {
  test('has tables with alignment', () => {
    expect(markdownToHtml('| a | b |\n|---|--:|\n| 1 | 2 |')).toContain(
      '<td style="text-align:right">2</td>',
    );
  });

  test('reads a file saved on Windows', () => {
    expect(markdownToHtml('\ufeff# Hi\r\n\r\nthere')).toBe('<h1>Hi</h1>\n<p>there</p>\n');
  });

  test('links addresses but not file names', () => {
    expect(markdownToHtml('[a](/b?c:d) https://a.test setup.sh')).toBe(
      '<p><a href="/b?c:d">a</a> <a href="https://a.test">https://a.test</a> setup.sh</p>\n',
    );
  });

  test.each([
    '<script>alert(1)</script>',
    'a <img src=x onerror=alert(1)>',
    '[a](javascript:alert(1))',
    '[a](JaVa&#83;cript:alert(1))',
    '[a](java&#9;script:alert(1))',
    '<javascript:alert(1)>',
    '![a](javascript:alert(1))',
    '[a]\n\n[a]: javascript:alert(1)',
    '[a](data:text/html,alert(1))',
  ])('%j stays text', (markdown) => {
    const html = markdownToHtml(markdown);
    expect(html.replace(/<\/?p>/g, '')).not.toContain('<');
    expect(html).toContain('alert(1)');
  });
});
