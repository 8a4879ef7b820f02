import { defineMail, defineMails } from '@mailwright/mailer';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { addresses, setUp } from './support';

const shipped = defineMail({
  label: 'Order shipped',
  params: z.object({
    order: z.object({ id: z.coerce.number(), email: z.string() }),
    secret: z.string().optional(),
  }),
  sample: { order: { id: 1, email: 'sample@example.com' } },
  variables: { order: 'The order', number: { label: 'Its number', value: ({ order }) => `#${order.id}` } },
  tokens: { order: 'The order' },
  adjusters: ['subject'],
  prepare: ({ order }) => ({ to: order.email }),
  build: ({ order }) => ({ subject: `Order ${order.id + 1}`, text: 'On its way', tags: ['order'] }),
});
class PaymentLate {
  #subject = 'Please pay';
  prepare = () => ({ to: 'ada@example.com' });
  build() {
    return { subject: this.#subject, text: 'Soon' };
  }
}
const orders = defineMails('order', { shipped, payment_late: PaymentLate }, { label: 'Orders' });
const params = { order: { id: '6', email: 'ada@example.com' }, secret: 'x' };

describe('a declared mail', () => {
  test('is sent through its group, as an object or a class, with what its schema gives back', async () => {
    const { mailer, sent } = setUp({ mails: [orders] });
    await mailer.use(orders).shipped(params);
    await mailer.use(orders).payment_late();
    expect(sent.map(({ type, subject }) => [type, subject])).toEqual([
      ['order.shipped', 'Order 7'],
      ['order.payment_late', 'Please pay'],
    ]);
  });

  test('refuses wrong parameters by their path', async () => {
    await expect(
      setUp({ mails: [orders] })
        .mailer.use(orders)
        .shipped({ order: { id: 1 } }),
    ).rejects.toMatchObject({
      code: 'invalid_params',
      field: 'params.order.email',
      message: expect.stringContaining('order.shipped'),
    });
  });

  test("yields to its caller's fields and then to processors; lists join", async () => {
    const processors = [{ build: (mail) => mail.set({ subject: `${mail.fields.subject}!` }) }];
    const { mailer, sent } = setUp({ mails: [orders], processors });
    await mailer.use(orders).shipped(params, { to: 'bo@example.com', subject: 'Own', tags: ['urgent'] });
    expect([addresses(sent[0].to), sent[0].subject, sent[0].tags]).toEqual([
      ['bo@example.com'],
      'Own!',
      ['urgent', 'order'],
    ]);
  });

  test('offers only what it declares', async () => {
    const seen = [];
    const { mailer } = setUp({
      mails: [orders],
      processors: [{ build: ({ variables, tokens }) => seen.push({ variables, tokens }) }],
    });
    await mailer.render(orders.input('shipped', params));
    const order = { id: 6, email: 'ada@example.com' };
    expect(seen).toEqual([{ variables: { order, number: '#6' }, tokens: { order } }]);
  });

  test('has its entity in its id, and hears of its outcome', async () => {
    const postSend = vi.fn();
    const page = defineMail({
      entity: { kind: 'form', id: ({ form }) => form },
      build: () => ({ text: 'Hi' }),
      postSend,
    });
    const contact = defineMails('contact', { page });
    const { mailer } = setUp({ mails: [contact], defaults: { to: 'desk@example.com' } });
    await mailer.use(contact).page({ form: 'sales.eu' });
    await mailer.send({ type: 'contact.page.help', params: {} });
    expect(postSend.mock.calls.map(([{ type }]) => type)).toEqual([
      'contact.page.sales.eu',
      'contact.page.help',
    ]);
  });

  test('can be swapped and renamed in the registry, while callers stay as they are', async () => {
    const { mailer, sent, logger } = setUp({ mails: [orders] });
    const { mails } = mailer.registries;
    mails.alter((mail) =>
      mail.class === PaymentLate ? { value: { build: () => ({ text: 'Swapped' }) } } : undefined,
    );
    mails.rename('order.late', 'order.payment_late');
    await mailer.send({ type: 'order.late', to: 'ada@example.com' });
    expect([sent[0].type, sent[0].text, mails.get(PaymentLate).id]).toEqual([
      'order.payment_late',
      'Swapped',
      'order.payment_late',
    ]);
    expect(logger.warn).toHaveBeenCalledOnce();
  });

  test.each([
    [{}, { to: 'a@example.com' }, 'site.url'],
    [{ site: { url: 'https://example.com' } }, {}, 'to'],
  ])('fails with the name of a required setting that is missing', async (settings, fields, name) => {
    const group = defineMails('a', {
      b: defineMail({ requires: ['site.url', 'to', 'body'], build: () => ({ text: 'Hi' }) }),
    });
    await expect(
      setUp({ mails: [group], settings })
        .mailer.use(group)
        .b({}, fields),
    ).rejects.toMatchObject({
      code: 'missing_setting',
      message: expect.stringContaining(`a.b needs the setting "${name}"`),
    });
  });
});

test('mail types are listed without sending', () => {
  expect(setUp({ mails: [orders] }).mailer.mailTypes()).toMatchObject([
    {
      id: 'order.shipped',
      group: { id: 'order', label: 'Orders' },
      label: 'Order shipped',
      variables: { order: 'The order', number: 'Its number' },
      tokens: { order: 'The order' },
      adjusters: ['subject'],
      sample: shipped.sample,
    },
    { id: 'order.payment_late', subType: 'payment_late', label: 'Payment late', requires: [] },
  ]);
});

test('mistakes in declaring are named', async () => {
  expect(() => defineMail({ bulid() {} })).toThrow(/Did you mean "build"/);
  expect(() => defineMail({ params: { id: 'number' } })).toThrow(/Standard Schema/);
  expect(() => defineMails('a.b', {})).toThrow(/cannot name a mail/);
  expect(() => setUp().mailer.use(orders)).toThrow(/mails: \[group\]/);
  expect(() => setUp({ mails: [orders, orders] })).toThrow(/"order.shipped" is brought twice/);
  await expect(setUp({ mails: [orders] }).mailer.send({ type: 'order.shiped', params })).rejects.toThrow(
    /Did you mean "order.shipped"/,
  );
});

test('a build callback runs in the locale, and its attachments join those given', async () => {
  const file = (filename) => ({ attachments: [{ filename, content: 'x' }] });
  const build = ({ locale }) => ({ subject: locale, body: 'Hi', ...file('b') });
  const message = await setUp().mailer.render({
    to: { address: 'ada@example.com', locale: 'de' },
    ...file('a'),
    build,
  });
  expect([message.subject, message.attachments.map(({ filename }) => filename)]).toEqual(['de', ['a', 'b']]);
});
