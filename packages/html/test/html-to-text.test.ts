import { htmlToText } from '@mailwright/html';
import { describe, expect, test } from 'vitest';

const reads = (cases) =>
  test.each(cases)('%s', (_title, html, text) => expect(htmlToText(html)).toBe([text].flat().join('\n')));
const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const layout = (...rows) => `<table role="presentation"><tbody>${rows.join('')}</tbody></table>`;

describe('running text', () => {
  reads([
    [
      'paragraphs',
      '<h1>Hello</h1>\n<p>One\n  two <b>three</b>.<p>Four',
      ['Hello', '', 'One two three.', '', 'Four'],
    ],
    ['line breaks', 'a<br>b<br><br><br>c<div>d</div>e', ['a', 'b', '', 'c', 'd', 'e']],
    ['character references', '&lt;b&gt; &amp;amp; &euro;&nbsp;5 &#x1F69A; a < b', '<b> &amp; € 5 🚚 a < b'],
    ['joiners inside words', '<p>می\u200cخواهم 👩\u200d💻</p>', 'می\u200cخواهم 👩\u200d💻'],
    ['preformatted text', '<pre>\n  a  b\n\n  c\n</pre>d', ['  a  b', '', '  c', '', 'd']],
    ['quotes', '<blockquote><p>a</p><blockquote>b</blockquote></blockquote>', ['> a', '>', '> > b']],
    ['rules and images', '<img alt="Acme"><img src="pixel.gif"><hr>End', ['Acme', '', '---', '', 'End']],
    ['old prices and powers', '<s>$10</s> $8 for 2 m<sup>2</sup>', '~$10~ $8 for 2 m^2'],
    [
      'lists',
      '<ol start="9"><li>a<ul><li>b<li>c</ul><li>d<br>e</ol>',
      ['9. a', '   - b', '   - c', '10. d', '    e'],
    ],
    ['definitions', '<dl><dt>Size<dd>L<dt>Colour<dd>Red</dl>', ['Size', '  L', 'Colour', '  Red']],
  ]);
});

describe('links', () => {
  const link = (href, label) => `<a href="${href}">${label}</a>`;
  reads([
    [
      'in a sentence',
      `See${link('https://a.test/?a=1&amp;b=2&copy=3', ' this ')}now`,
      'See this (https://a.test/?a=1&b=2&copy=3) now',
    ],
    ['alone on a line', `<p>${link('https://a.test/pay', 'Pay')}</p>`, 'Pay: https://a.test/pay'],
    [
      'side by side',
      link('https://a.test', 'Yes') + link('https://b.test', 'No'),
      ['Yes: https://a.test', 'No: https://b.test'],
    ],
    ['named by their address', link('https://a.test/', 'a.test'), 'https://a.test/'],
    ['to a mailbox', `Ask ${link('mailto:help@a.test', 'help@a.test')}.`, 'Ask help@a.test.'],
    ['to a phone', link('tel:+15550100', '+1 555 0100'), '+1 555 0100'],
    ['around an image', link('https://a.test', '<img alt="Acme">'), 'Acme: https://a.test'],
    ['around blocks', link('https://a.test', '<div>Tea</div><div>$4</div>'), ['Tea', '$4', 'https://a.test']],
    ['that lead nowhere', `${link('#top', 'Top')} ${link('javascript:x()', 'Run')}`, 'Top Run'],
  ]);
});

describe('tables', () => {
  reads([
    [
      'R26: rows and cells stay apart',
      `<table>${row('Tea', 2)}${row('Cups', 6)}</table>`,
      ['Tea   2', 'Cups  6'],
    ],
    [
      'headings, alignment and spans',
      '<table><tr><th>Item<th>Qty<th align=right>Sum<tr><td>緑茶<br>100 g<td>2<td style="text-align:right">$8<tr><td colspan=2>Total<td align=right>$108</table>',
      ['Item   Qty   Sum', '----------------', '緑茶   2      $8', '100 g', 'Total       $108'],
    ],
    [
      'cells that span rows',
      `<table><tr><td rowspan=2>Mon<td>Tea${row('Cake')}</table>`,
      ['Mon  Tea', '     Cake'],
    ],
    [
      'a table too wide to align',
      `<table>${row('x'.repeat(90), 1)}${row('y', 2)}</table>`,
      [`${'x'.repeat(90)} | 1`, 'y | 2'],
    ],
    [
      'a table for each row',
      layout(row('<p>Tea</p>', '<p>$4</p>')) + layout(row('Cups', '$6')),
      ['Tea  $4', 'Cups  $6'],
    ],
    ['layout with spacers', layout(row('&nbsp;', layout(row('<p>a</p><p>b</p>')), '')), ['a', '', 'b']],
    [
      'columns of prose',
      layout(row('<h2>A</h2><p>a</p>', '<h2>B</h2><p>b</p>')),
      ['A', '', 'a', '', 'B', '', 'b'],
    ],
    ['text astray in a table', '<table>a<tr><td>b</td></tr></table>', ['a', 'b']],
  ]);
});

describe('what a reader does not see', () => {
  const body = '<p>Track it online.</p>';
  const padding = '&nbsp;&zwnj;&#8203;&zwj;&#847;&shy;'.repeat(20);
  reads(
    [
      ['R23: preview text', `<div style="display:none">Your parcel left<div>${padding}</div></div>`],
      ['padding by itself', `<div>${padding}</div>`],
      ['a clipped box', '<span style="max-height: 0; overflow: hidden">x</span>'],
      [
        'a hidden class',
        '<style>/* a */ b, .intro { display: none !important; }</style><p class="a intro">x</p>',
      ],
      ['marked elements', '<p hidden>x</p><p data-skip-in-text="true">x</p>'],
      [
        'the head and scripts',
        '<head><title>x</title><style>p{}</style></head><script>"<p>"</script><svg><path/></svg>',
      ],
      ['markup for Outlook', '<!--[if mso]><p>x</p><![endif]-->'],
    ].map(([title, html]) => [title, html + body, 'Track it online.']),
  );
  reads([
    [
      'but keeps what only a phone hides',
      '<style>@media (max-width:9px){.a{display:none}}</style><p class=a>x',
      'x',
    ],
    [
      'but keeps what only Outlook hides',
      '<!--[if !mso]><!--><p style="mso-hide:all;opacity:0.5">x<!--<![endif]-->',
      'x',
    ],
  ]);
});

describe('limits', () => {
  const tooDeep = expect.objectContaining({ code: 'html_too_deep', fault: 'message' });

  test('512 levels pass, 513 are refused, and the limit can be raised', () => {
    expect(htmlToText(`${'<div>'.repeat(512)}x`)).toBe('x');
    expect(() => htmlToText('<div>'.repeat(513))).toThrow(tooDeep);
    expect(htmlToText(`${'<div>'.repeat(600)}x`, { maxDepth: 600 })).toBe('x');
    expect(() => htmlToText('<b>'.repeat(200_000), { maxDepth: Infinity })).toThrow(tooDeep);
  });

  test.each(['<p>x', '<li>x', '<tr><td>x', '<a href="#">x', '<br>x', '<o:p/>x'])(
    '%s repeated is not nesting',
    (piece) => {
      expect(htmlToText(piece.repeat(2000)).match(/x/g)).toHaveLength(2000);
    },
  );

  test('bad arguments are named', () => {
    expect(() => htmlToText(undefined)).toThrow('html: must be a string');
    expect(() => htmlToText('', { depth: 1 })).toThrow('no option "depth"');
    expect(() => htmlToText('', { maxDepth: 0 })).toThrow('above zero');
  });
});
