import { describe, expect, test } from 'vitest';
import { samples, setUp } from './support';

describe('check', () => {
  const check = async (...given) => (await setUp(...given).service.check()).map(({ message }) => message);

  test('passes sound policies', async () => {
    const loop =
      'text: "{% for line in order.lines %}{{ line.x }}{{ forloop.index }}{% endfor %}[order:voucher]"';
    expect(await check({ ...samples('version-1'), 'order..dhl.yml': loop })).toEqual([]);
  });

  test('finds a site token when the mailer has no site', async () => {
    expect(await check({ 'order.yml': 'subject: "[site:name]"' }, {}, { settings: {} })).toEqual([
      expect.stringContaining('Set settings.site'),
    ]);
  });

  test.each([
    ['ordr.yml', '', 'no mail is declared as "ordr". Did you mean "order"?'],
    ['order.paid.de.yml', '', 'order.paid is declared with no entity'],
    ['order.yml', 'subject: a [ordr:id]', 'no token [ordr:id]. Did you mean "order"?'],
    ['order.yml', 'subject: a [order:itme]', 'no token [order:itme]. Did you mean "item"?'],
    ['order.yml', 'subject: a [user:password-hash]', 'no token [user:password-hash]'],
    ['order.paid.yml', 'subject: a [order:id]', 'no token [order:id]'],
    ['order.yml', 'subject: a {{ ordr.id }}', 'no variable "ordr.id". Did you mean "order"?'],
    ['order.yml', 'subject: a {{ order.itme }}', 'no variable "order.itme". Did you mean "item"?'],
    ['order.yml', 'subject: a {{ user.email }}', 'no variable "user.email". Did you mean "mail"?'],
  ])('%s with %j: %s', async (name, content, message) => {
    expect(await check({ [name]: content })).toEqual([expect.stringContaining(message)]);
  });

  test('lets an undeclared type use any parameter', async () => {
    const files = { 'user.welcome.yml': 'subject: a {{ any }} [any:thing] [site:nope]' };
    expect(await check(files, { undeclaredTypes: ['user'] })).toEqual([
      expect.stringContaining('[site:nope]'),
    ]);
  });
});

describe('import', () => {
  test('lays values over the stored ones, and drops those that are inherited', async () => {
    const { service, read } = setUp({
      'order.yml': 'cc: a@example.com',
      'order.shipped.yml': 'subject: Old',
    });
    const policies = [
      { id: 'order.shipped', adjusters: { subject: 'Same', theme: null } },
      { id: 'order', adjusters: { subject: 'Same', priority: 'low' } },
      { id: 'order.paid', adjusters: { subject: 'Shipped default' } },
      { id: '_', adjusters: { priority: 'low' } },
    ];
    const planned = await service.import(policies, { dryRun: true });
    expect(read('order.yml')).toBe('cc: a@example.com');
    expect(planned.map(({ id, action }) => `${action} ${id}`)).toEqual([
      'created _',
      'updated order',
      'unchanged order.paid',
      'removed order.shipped',
    ]);
    expect(await service.import(policies)).toEqual(planned);
    expect(read('order.yml')).toBe('version: 1\ncc: a@example.com\nsubject: Same\n');
    expect((await service.import(policies)).map(({ action }) => action)).toEqual(Array(4).fill('unchanged'));
  });

  test("keeps a value that hides a parent's variant", async () => {
    const policy = { id: 'order', adjusters: { subject: 'Hi' } };
    const { service } = setUp({ '_.yml': 'subject: Hi\nlocales: { de: { subject: Hallo } }' });
    expect(await service.import([policy])).toEqual([{ id: 'order', action: 'created', policy }]);
  });

  test('writes nothing if a policy is invalid, or would replace a broken file', async () => {
    const { service, write } = setUp();
    const good = { id: '_', adjusters: { subject: 'Hi' } };
    await expect(service.import([good, { id: 'order', adjusters: { nope: 1 } }])).rejects.toThrow('"nope"');
    write({ 'order.yml': 'subject: [' });
    await expect(service.import([good, { ...good, id: 'order' }])).rejects.toThrow('order.yml:1');
    expect((await service.read('_')).revision).toBeNull();
  });
});

test('preview puts one mail under an unsaved policy', async () => {
  const { service, input, render } = setUp({ 'order.yml': 'subject: Saved' });
  const draft = { id: 'order', adjusters: { subject: 'Draft {{ order.id }}' } };
  const mails = await Promise.all([service.preview(draft, input()), render()]);
  expect(mails.map(({ subject }) => subject)).toEqual(['Draft 7', 'Saved']);
});

test('an entry is a copy', async () => {
  const { service } = setUp({ 'order.yml': 'subject: Saved' });
  (await service.read('order')).stored.adjusters.subject = 'Edited';
  expect((await service.read('order')).stored.adjusters.subject).toBe('Saved');
});

test('an editor learns the adjusters, tokens and variables', () => {
  const { service } = setUp();
  expect(service.adjusters().find(({ id }) => id === 'theme')).toMatchObject({
    perLocale: false,
    schema: { type: 'string' },
  });
  const texts = (id) => Object.values(service.offers(id)).flatMap((offers) => offers.map(({ text }) => text));
  expect(texts('order.shipped')).toEqual(
    expect.arrayContaining(['[site:name]', '[order:id]', '{{ order }}']),
  );
  expect(texts('order.paid')).not.toContain('{{ order }}');
});
