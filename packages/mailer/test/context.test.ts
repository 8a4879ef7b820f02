import { setTimeout as sleep } from 'node:timers/promises';
import { currentContext, defineMails } from '@mailwright/mailer';
import { describe, expect, test } from 'vitest';
import { markup, plugin, setUp } from './support';

const reader = (name, locale) => ({ address: `${name}@example.com`, locale, user: { name } });

async function contextOf(input, options) {
  let context;
  await setUp(options).mailer.render({
    to: 'ada@example.com',
    text: '',
    ...input,
    build: (given) => void (context = given),
  });
  return context;
}

describe('the locale and the user', () => {
  const [ada, bo, cy] = [reader('ada', 'de_AT'), reader('bo', 'de-AT'), reader('cy', 'fr')];
  test.each([
    ['one recipient', { to: ada }, 'de-AT', 'ada'],
    ['one recipient twice', { to: ada, cc: 'ada@EXAMPLE.com' }, 'de-AT', 'ada'],
    ['an explicit locale and user', { to: ada, locale: 'es', user: { name: 'own' } }, 'es', 'own'],
    ['no user on purpose', { to: ada, user: null }, 'de-AT', undefined],
    ['two who agree', { to: [ada, bo] }, 'de-AT', undefined],
    ['two who differ', { to: [ada, cy] }, 'it', undefined],
    ['one without an account', { to: [ada, 'guest@example.com'] }, 'it', undefined],
    ['a blind copy', { to: ada, bcc: cy, user: ada.user }, 'de-AT', undefined],
    ['another envelope', { to: ada, envelope: { to: 'x@example.com' } }, 'de-AT', undefined],
    ['a blind copy alone', { to: null, bcc: cy }, 'fr', 'cy'],
  ])('with %s', async (_, input, locale, user) => {
    const context = await contextOf(input, { defaults: { locale: 'it' } });
    expect([context.locale, context.user?.name]).toEqual([locale, user]);
  });

  test('follow what prepare sets, as the theme and the settings do', async () => {
    const prepare = (mail) => mail.set({ to: reader('cy', 'he'), theme: 'dark', settings: { b: 2 } });
    const context = await contextOf(
      {},
      { processors: [{ prepare }], settings: { a: 1, b: 1 }, defaults: { theme: 'light' } },
    );
    expect(context).toMatchObject({
      locale: 'he',
      dir: 'rtl',
      theme: 'dark',
      user: { name: 'cy' },
      settings: { a: 1, b: 2 },
    });
  });
});

describe('t', () => {
  const translations = {
    en: {
      items: '{n, plural, one {# item} other {# items}}',
      only: { here: '{n, plural, one {one} other {many}}' },
      tag: '<b>{name}</b>',
    },
    de: {
      items: '{n, plural, one {# Stück} other {# Stücke}}',
      month: '{on, date, long}',
      total: '{sum, number, ::currency/EUR}',
    },
    'de-AT': { items: '{n} Stückerl' },
  };
  const on = new Date('2026-01-31T23:30:00Z');

  test.each([
    ['en', 'items', { n: 1 }, '1 item'],
    ['de', 'items', { n: 1200 }, '1.200 Stücke'],
    ['de-AT', 'items', { n: 2 }, '2 Stückerl'],
    ['de-CH', 'items', { n: 1 }, '1 Stück'],
    ['de', 'total', { sum: 12.5 }, '12,50\u00a0€'],
    ['de-AT', 'month', { on: new Date('2026-01-15') }, '15. Jänner 2026'],
    ['de', 'month', { on }, '1. Februar 2026'],
    // French counts zero as one; the English message must not.
    ['fr', 'only.here', { n: 0 }, 'many'],
    ['en', 'tag', { name: '{n}' }, '<b>{n}</b>'],
  ])('%s %s', async (locale, key, values, expected) => {
    const { t } = await contextOf({ locale }, { translations, timeZone: 'Europe/Vienna' });
    expect(t(key, values)).toBe(expected);
  });

  test('a missing key or value is an error, unless there is a fallback', async () => {
    const { t } = await contextOf({}, { translations });
    expect(() => t('item')).toThrow(/no translation of "item" for en. Did you mean "items"/);
    expect(() => t('items')).toThrow(expect.objectContaining({ code: 'invalid_translation' }));
    expect(t('bye', { name: 'Ada' }, 'Bye, {name}')).toBe('Bye, Ada');
  });

  test("the app's wording wins over a group's and a plugin's, and its own library gets the rest", async () => {
    const build = (_, { t }) => ({ text: ['a', 'b', 'c', 'd', 'e'].map((key) => t(key)).join() });
    const group = defineMails(
      'order',
      { paid: { build } },
      { translations: { en: { a: 'group', b: 'group' } } },
    );
    const { mailer } = setUp({
      mails: [group],
      plugins: [plugin((host) => host.addTranslations({ en: { c: 'plugin', d: 'plugin' } }))],
      translations: { en: { order: { a: 'app' }, b: 'unrelated', c: 'app' } },
      translator: async (locale) => (key) => `${key} in ${locale}`,
    });
    const { text } = await mailer.render(group.input('paid', undefined, { to: reader('ada', 'nl') }));
    expect(text).toBe('app,group,app,plugin,e in nl');
  });
});

test("R30: 1,000 concurrent mails in mixed locales never see each other's context", async () => {
  const locales = ['de', 'fr', 'es', 'ar'];
  const translations = Object.fromEntries(
    [...locales, 'en'].map((locale) => [locale, { word: `word-${locale}` }]),
  );
  const { mailer, sent } = setUp({ plugins: [markup], translations });
  const seen = () => `${currentContext().t('word')} ${currentContext().user?.name}`;
  const send = (index, locale) =>
    mailer.send({
      to: reader(`u${index}`, locale),
      async build() {
        const subject = seen();
        await sleep((index * 7) % 21);
        if (index === 13) throw new Error('one fails');
        return { subject, body: { markup: () => sleep(index % 3).then(() => `<p>${seen()}</p>`) } };
      },
    });
  const results = await Promise.allSettled(
    Array.from({ length: 1000 }, (_, index) => send(index, locales[index % 4])),
  );
  await send(1000);
  expect(results.filter(({ status }) => status === 'rejected')).toHaveLength(1);
  expect(sent).toHaveLength(1000);
  for (const {
    to: [{ user, locale = 'en' }],
    subject,
    text,
    html,
  } of sent) {
    const expected = `word-${locale} ${user.name}`;
    expect([subject, text.trim(), html.includes(`<p>${expected}</p>`)]).toEqual([expected, expected, true]);
  }
  expect(currentContext()).toBeUndefined();
});
