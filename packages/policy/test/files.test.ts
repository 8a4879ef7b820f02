import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addresses, order, refusalOf, samples, setUp } from './support';

const parse = (content, name = 'order.yml') => setUp().service.parse({ name, content });

describe('a file as people save it', () => {
  const clean = samples('version-1')['order.shipped.yml'];
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['a BOM', `\uFEFF${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['UTF-16', utf16(`\uFEFF${clean}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${clean}`).swap16()],
    ['UTF-16 without a BOM', utf16(clean)],
    ['no version', clean.replace('version: 1\n', '')],
    ['document marks', `---\n${clean}...\n`],
    ['yes and No', clean.replace('true', 'yes').replace('false', 'No')],
  ])('with %s is the same', async (_, content) => {
    const { stored } = await setUp({ 'order.YAML': content }).service.read('order');
    expect(stored).toEqual(parse(clean));
  });

  test.each([
    ['', {}],
    ['# Nothing yet\n', {}],
    ['skip: no', { skip: false }],
    ['skip: 0', { skip: false }],
    ['subject: no', { subject: 'no' }],
    ['subject: 007', { subject: '007' }],
    ['subject: True', { subject: 'True' }],
    ['subject: Hello # a comment', { subject: 'Hello' }],
    ['headers: { X-Rate: 1.10, no: off }', { headers: { 'X-Rate': '1.10', no: 'off' } }],
    ['priority: 1', { priority: 1 }],
  ])('%j is read as meant', (content, adjusters) => {
    expect(parse(content)).toEqual({ id: 'order', adjusters });
  });

  test.each([
    ['subject: [site:name] news', /starts with \[.*quotes/],
    ['subject: [site:name]', /starts with \[.*quotes/],
    ['subject: [Urgent]', /starts with \[.*quotes/],
    ['to: [site:mail]', /starts with \[.*quotes/],
    ['subject: {{ order.id }}', /starts with \{.*quotes/],
    ['subject: {{ order.id }} shipped', /starts with \{.*quotes/],
    ['subject: Re: your order', /colon.*quotes/],
    ['subject: Order #{{ order.id }}', /comment.*quotes/],
    ['subject: #1 in tea', /comment.*quotes/],
    ['subject: !Important news', /starts with.*!.*quotes/],
    ['subject: &more tea', /starts with.*&.*quotes/],
    ['subject: *Sale* today', /starts with \*.*quotes/],
    ['subject:', /has no value/],
    ['skip: "no"', /would be the reason to skip/],
    ['Subject: Hi', /Did you mean "subject"/],
    ['priority: high', /is set twice/],
    ['---\nsubject: Hi', /one policy/],
    ['\tsubject: Hi', /tab/],
    ['subject:\u00a0Hi\nskip: no', /no-break space/],
    ['```', /Markdown fence/],
    ['to: not an address', /to: /],
    ['version: 2', /Update @mailwright\/policy/],
    ['id: user', /name makes this the policy order/],
    ['locales: { "not a tag": {} }', /locales\.not a tag/],
    ['subject: Hi {{ name | shout }}', /no Liquid filter "shout"/],
  ])('%j is refused by file, line and cause', (line, cause) => {
    const message = refusalOf({ 'order.yml': `enabled: true\npriority: low\n${line}\n` });
    expect(message).toMatch(/^order\.yml:3: /);
    expect(message).toMatch(cause);
  });

  test.each([
    [{ '_.yml': Buffer.from('\nsubject: Grüße', 'latin1') }, /^_\.yml:2: .*legacy code page/],
    [{ '_.yml': 'body: |\n  One\n\n  {{ two | nope }}' }, /^_\.yml:4: body: /],
    [{ '_.yml': 'subject:Hello' }, /space after the colon/],
    [{ '_.yml.txt': 'subject: Hi' }, /must end in \.yml/],
    [{ 'order copy.yml': '' }, /is not a policy id/],
    [{ '_.yaml': '', '_.yml': '' }, /_\.yaml is the policy _ too/],
    [{ 'a.yml': 'x: 1', 'b.yml': 'y: 1' }, /^a\.yml:1: .*\nb\.yml:1: /],
    [{ '_.yml': `subject: ${'['.repeat(1_000_000)}` }, /^_\.yml:1: values are nested/],
  ])('a broken folder is refused (%#)', (files, message) => {
    expect(refusalOf(files)).toMatch(message);
  });

  test('other files in the folder are left alone', async () => {
    const { service } = setUp({ 'README.md': '[', '.#_.yml': '[', '_.yml~': '[' }, {}, { mails: [] });
    expect(await service.list()).toEqual([]);
  });

  test('a file over 1 MB is refused, unless the limit is raised', async () => {
    const files = { '_.yml': `body: ${'a'.repeat(2 ** 20)}` };
    expect(refusalOf(files)).toMatch(/^_\.yml:1: the file is larger than 1048576 bytes.*limits\.fileBytes/);
    const { stored } = await setUp(files, { limits: { fileBytes: 2 ** 21 } }).service.read('_');
    expect(stored.adjusters.body).toHaveLength(2 ** 20);
  });
});

describe("Drupal's files", () => {
  const name = 'symfony_mailer.mailer_policy.order.yml';

  test('govern a mail where they lie, under either prefix', async () => {
    const mail = await setUp(samples('drupal')).render({ params: { order, carrier: 'express' } });
    expect([mail.subject, mail.priority]).toEqual(['Order 7 from Tea & Co', 2]);
    expect(addresses(mail.bcc)).toEqual(['site@example.com', 'archive@example.com']);
    expect(mail.html).toMatch(/^<p>Hello .*<\/p>\s+<p>Coded <a href="https:\/\/shop\.example\.com\/track">/);
  });

  test.each([
    ['email_skip_sending: { message: "" }', { skip: true }],
    ['email_plain: { value: 404 }', { text: '404' }],
    ['email_priority: { value: "5" }', { priority: 5 }],
    ['email_transport: { value: default }', { transport: 'default' }],
    ['email_theme: { theme: olivero }', { theme: 'olivero' }],
    ['email_reply_to: { addresses: [{ value: a@example.com, display: "" }] }', { replyTo: 'a@example.com' }],
    [
      'email_body: { content: { value: Hi, format: plain_text } }',
      { body: { format: 'text', content: 'Hi' } },
    ],
    ['mailer_wrap_and_convert: { plain: true }', { wrap: true, plainText: true }],
  ])('%s is carried over', (line, adjusters) => {
    expect(parse(`status: false\nconfiguration:\n  ${line}`, name)).toEqual({
      id: 'order',
      enabled: false,
      adjusters,
    });
  });

  test.each([
    ['email_to:\n    addresses:\n      - value: 12', 5, /user id/],
    ['email_cc:\n    addresses:\n      - value: a@example.com\n      - value: nobody', 6, /cc\.1/],
    ['mailer_hooks: {}', 3, /"mailer_hooks" is unknown/],
    ['email_plain:\n    value: |\n      Hi\n      {% if a is empty %}{% endif %}', 6, /not valid Liquid/],
    [`email_subject:\n    value: "{{ a|default('b') }}"`, 4, /not valid Liquid/],
    ['email_subject:\n    value: "{{ a|t }}"', 4, /no Liquid filter "t"/],
    ['email_subject:\n    value: "{% set a = 1 %}"', 4, /no Liquid tag "set"/],
    ['email_subject: { value: Hi, extra: 1 }', 3, /"extra"/],
  ])('%j is refused at line %i', (lines, line, cause) => {
    const message = refusalOf({ [name]: `id: order\nconfiguration:\n  ${lines}` });
    expect(message).toContain(`${name}:${line}: `);
    expect(message).toMatch(cause);
  });
});

describe('properties', () => {
  const piecesOf = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((all) => all.join(''));

  test('what is written is read back the same, also over an earlier file', async () => {
    const { service } = setUp({ 'order.yml': '# Kept\nsubject: Old # note\n' });
    const text = piecesOf(
      ...' \n\r\t:#[]\'"&*!|>-é\u0085\u2028\0',
      'no',
      'null',
      '1',
      '1e3',
      '---',
      '\uFEFF',
    );
    await fc.assert(
      fc.asyncProperty(text, text, async (subject, other) => {
        const policy = { id: 'order', adjusters: { subject }, locales: { no: { subject: other } } };
        expect(service.parse(service.format(policy))).toEqual(policy);
        expect((await service.save(policy, await service.read('order'))).stored).toEqual(policy);
      }),
      { numRuns: Number(process.env.TEST_RUNS ?? 100) },
    );
  });

  test('any text is a policy, or is refused with a line', () => {
    const { service } = setUp();
    const keys = [
      'subject',
      'to',
      'body',
      'locales',
      'de',
      'headers',
      'version',
      'configuration',
      'email_to',
      '__proto__',
    ];
    const text = piecesOf(
      ...keys.map((key) => `${key}: `),
      ...'[]{}"#,1|\n\n',
      '\n  ',
      '- ',
      '? ',
      '*a',
      '&a ',
      'null',
    );
    fc.assert(
      fc.property(text, (content) => {
        try {
          expect(service.validate(service.parse({ name: '_.yml', content }))).toEqual([]);
        } catch (error) {
          expect(error).toMatchObject({
            code: 'invalid_policy',
            message: expect.stringMatching(/^_\.yml:\d+: /),
          });
        }
      }),
      { numRuns: Number(process.env.TEST_RUNS ?? 1000) },
    );
  });
});
