import { escapeHtml } from '@mailwright/html';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refusalOf, renderUnder, setUp } from './support';

const subjectOf = async (subject, params, options) =>
  (await renderUnder({ subject }, params, options)).subject;
const htmlOf = async (content, params, format = 'html') =>
  (await renderUnder({ body: { format, content } }, params)).html.trim();

describe('tokens', () => {
  test('follow fields and providers in a chain', async () => {
    const tokens = [
      {
        type: 'order',
        tokens: {
          buyer: { label: 'Buyer', type: 'user', value: async ({ id }) => ({ name: `No. ${id}`, pin: 1 }) },
        },
      },
    ];
    const params = { order: { id: 7, shipTo: { post_code: 'N1' }, note: null } };
    const text = '[order:buyer:display-name] [order:ship-to:post-code] ([order:note]) [order:buyer:pin]';
    expect(await subjectOf(text, params, { tokens })).toBe('No. 7 N1 () [order:buyer:pin]');
  });

  test('stay when unknown, unless they are to be cleared', async () => {
    const text = 'a[no:such]b [plain] [https://example.com]';
    expect(await subjectOf(text)).toBe(text);
    expect(await subjectOf(text, {}, { clearUnknownTokens: true })).toBe('ab [plain] [https://example.com]');
  });

  test('are worked out once for a mail', async () => {
    let count = 0;
    const tokens = [{ type: 'user', tokens: { link: { label: 'One-time link', value: () => ++count } } }];
    const { render } = setUp({ '_.yml': 'subject: a[user:link]\nbody: b[user:link]' }, { tokens });
    const [first, second] = [await render(), await render()];
    expect([first.subject, first.text.trim(), second.subject]).toEqual(['a1', 'b1', 'a2']);
  });

  test('that throw fail the mail, by file and line', async () => {
    const value = () => Promise.reject(new Error('no database'));
    const tokens = [{ type: 'site', tokens: { motto: { label: 'Motto', value } } }];
    await expect(subjectOf('[site:motto]', {}, { tokens })).rejects.toMatchObject({
      code: 'policy_failed',
      message: '_.yml:1: subject: [site:motto] failed: no database.',
    });
  });
});

describe("a visitor's text", () => {
  const typed = '<b>*a* & [site:name] {{ locale }}</b>';
  const params = { name: typed, who: { name: typed } };

  test.each([
    '{{ name }}',
    '[who:name]',
    '{% echo name %}',
    '{% liquid\necho name %}',
    '{% cycle name, name %}',
    '{{ name | escape }}',
    '{% assign a = name %}{{ a }}',
    '{% capture a %}{{ name }}{% endcapture %}{{ a }}',
  ])('T8: in %j is escaped once, and never expanded', async (text) => {
    expect(await subjectOf(text, params)).toBe(typed);
    expect(await htmlOf(text, params)).toBe(escapeHtml(typed));
    expect(await htmlOf(text, params, 'markdown')).toBe(`<p>${escapeHtml(typed)}</p>`);
  });

  test('is markup only with raw', async () => {
    expect(await htmlOf('{{ name | raw }}', params)).toBe(typed);
  });

  test('makes a link, but not one that runs code', async () => {
    const url = 'https://example.com/?a=1&b_c_d=2';
    const link = (text) => `<p><a href="${escapeHtml(url)}">${text}</a></p>`;
    expect(await htmlOf('[Go]({{ url }})', { url }, 'markdown')).toBe(link('Go'));
    expect(await htmlOf('{{ url }}', { url }, 'markdown')).toBe(link(escapeHtml(url)));
    expect(await htmlOf('[Go]({{ url }})', { url: ' javascript:go()' }, 'markdown')).toBe(
      '<p><a href="#">Go</a></p>',
    );
  });

  test('cannot add a header', async () => {
    const mail = await renderUnder(
      { subject: '{{ a }}', headers: { 'X-Note': '{{ a }}' } },
      { a: 'a\r\nBcc: x@example.com' },
    );
    expect([mail.subject, mail.headers[0].value, mail.bcc]).toEqual([
      'a Bcc: x@example.com',
      'a Bcc: x@example.com',
      [],
    ]);
  });
});

describe('a template reaches', () => {
  test('only what a declared mail offers, and no secret of the user', async () => {
    const file = 'subject: "{{ order.id }}|{{ card }}|[card:number]|{{ user | json }}|[user:password-hash]"';
    const mail = await setUp({ '_.yml': file }).render({ params: { order: { id: 7 }, card: { number: 4 } } });
    expect(mail.subject).toBe('7||[card:number]|{"name":"Ada"}|[user:password-hash]');
  });

  test.each([
    '{{ a.constructor.name }}',
    '{{ a.__proto__ }}',
    '{{ a.run }}',
    '[a:run][a:constructor:name]',
    '{{ list | map: "constructor" | map: "name" }}',
    '{% for x in list %}{{ forloop.constructor.name }}{% endfor %}',
  ])('no prototype or function: %s', async (text) => {
    const params = { a: { run: () => 'called' }, list: [{}] };
    expect(await subjectOf(`<${text}>`, params, { clearUnknownTokens: true })).toBe('<>');
  });

  test.each(['include', 'render', 'layout'])('no file by %s', (tag) => {
    expect(refusalOf({ '_.yml': `body: "{% ${tag} 'package.json' %}"` })).toContain(`no Liquid tag "${tag}"`);
  });
});

describe('limits', () => {
  const list = Array.from({ length: 1000 }, () => 1);
  const loops = (depth, inside) =>
    '{% for a in list %}'.repeat(depth) + inside + '{% endfor %}'.repeat(depth);
  const patient = { limits: { renderMs: 60_000 } };

  test.each([
    ['a loop without end', loops(4, ''), {}, 'renderMs'],
    ['over 5 MB of output', loops(1, 'x'.repeat(6000)), patient, 'outputBytes'],
    ['over 5 MB once encoded', loops(1, '語'.repeat(2000)), patient, 'outputBytes'],
    ['a huge range', '{% for a in (1..2000000000) %}{% endfor %}', patient, 'outputBytes'],
    [
      'a doubling text',
      `{% assign s = "x" %}${loops(1, '{% assign s = s | append: s %}')}`,
      patient,
      'outputBytes',
    ],
    [
      'a doubling capture',
      loops(1, '{% capture s %}x{{ s }}{{ s }}{% endcapture %}'),
      patient,
      'outputBytes',
    ],
  ])('%s fails the mail', async (_, text, options, limit) => {
    await expect(renderUnder({ text }, { list }, options)).rejects.toMatchObject({
      code: 'policy_failed',
      message: expect.stringMatching(`^_\\.yml:1: text: .*raise limits\\.${limit}`),
    });
  });

  test('a text with too many tags is refused', () => {
    expect(refusalOf({ '_.yml': `body: a${'[a:b]'.repeat(5001)}` })).toContain('raise limits.tags');
  });
});

describe('fuzzing', () => {
  const numRuns = Number(process.env.TEST_RUNS ?? 300);
  const joined = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 16 }).map((all) => all.join(''));
  const previewer = () => {
    const { service, input } = setUp();
    return (adjusters, params) =>
      service.preview({ id: '_', adjusters }, input({ type: 'note', text: 'Coded', params }));
  };

  test('a known token is replaced, whatever stands around it or in its value', async () => {
    const preview = previewer();
    const noise = joined(...'[]:/ -xé', '[x:', '[x:y]', '$&');
    await fc.assert(
      fc.asyncProperty(noise, noise, joined('[a:b]', '{{ a }}', '$1', '<'), async (before, after, b) => {
        const { text } = await preview({ text: `.${before}[a:b]${after}.` }, { a: { b } });
        expect(text).toBe(`.${before}${b}${after}.`);
      }),
      { numRuns },
    );
  });

  test('any text renders, or gives a typed error', async () => {
    const preview = previewer();
    const tags = [
      '{{ a }}',
      '{{ body }}',
      '{% if a %}',
      '{% endif %}',
      '{% for i in a.b %}',
      '{% endfor %}',
      '{% raw %}',
      '{% endraw %}',
    ];
    const text = joined(
      ...'[]:|"\n a.',
      '{{',
      '}}',
      '{%',
      '%}',
      '[a:b]',
      '[a:__proto__]',
      '[date:long:x]',
      ...tags,
    );
    await fc.assert(
      fc.asyncProperty(text, async (body) => {
        const outcome = await preview({ body, text: 'Text' }, { a: { b: [1] } }).then(
          ({ text }) => text,
          ({ code }) => code,
        );
        expect(['Text', 'invalid_policy', 'policy_failed']).toContain(outcome);
      }),
      { numRuns },
    );
  });

  // At this size, time that grew with the square of the length would outlast the test's time-out.
  test.each(['[', '[a', '[a:', '[a:b', 'a', ':', '{', '{#'])('900 KB of %j is read', (unit) => {
    const value = `[a${unit.repeat(900_000 / unit.length)}`;
    const content = JSON.stringify({ configuration: { email_subject: { value } } });
    const { service } = setUp();
    const read = () => service.parse({ name: '_.yml', content }).adjusters.subject;
    if (unit === '{') expect(read).toThrow('limits.tags');
    else expect(read()).toBe(value);
  });
});
