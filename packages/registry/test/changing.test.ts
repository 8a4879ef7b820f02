import { createRegistry } from '@mailwright/registry';
import { describe, expect, test } from 'vitest';

class Plain {}
class Fancy {}
const swap = ({ class: current }) => (current === Plain ? { class: Fancy } : undefined);

describe('alter hooks', () => {
  test.each(['before', 'after'])(
    'swap a class registered %s them, and the old names still find it',
    async (when) => {
      const registry = createRegistry();
      if (when === 'before') registry.register({ class: Plain });
      registry.alter(({ class: current }) => (current === Plain ? { id: 'fancy', class: Fancy } : undefined));
      if (when === 'after') registry.register({ class: Plain });
      for (const ref of [Plain, 'Plain', Fancy]) expect(registry.get(ref)).toBe(registry.get('fancy'));
      expect(await registry.create(Plain)).toBeInstanceOf(Fancy);
    },
  );

  test('run in order, and leave other plugins and their instances alone', () => {
    const registry = createRegistry();
    registry.register({ id: 'a', value: 1, metadata: { label: 'A' } });
    const other = registry.register({ class: Plain });
    const instance = registry.shared(Plain);
    for (const mark of '12')
      registry.alter(({ metadata }) => metadata && { metadata: { label: metadata.label + mark } });
    expect(registry.get('a').metadata).toEqual({ label: 'A12' });
    expect(registry.get(Plain)).toBe(other);
    expect(registry.shared(Plain)).toBe(instance);
  });

  test('cannot swap or unseal a sealed plugin, and then change nothing at all', () => {
    const registry = createRegistry();
    registry.register({ id: 'open', class: Plain });
    registry.register({ id: 'closed', class: Plain, sealed: true, owner: 'bank' });
    expect(() => registry.alter(swap, { owner: 'shop' })).toThrow(
      '"bank" sealed the plugin "closed", so "shop" cannot swap it.',
    );
    expect(() => registry.alter(() => ({ sealed: false }))).toThrow(/sealed/);
    expect(registry.get('open').class).toBe(Plain);
    expect(registry.register({ id: 'later', class: Plain }).class).toBe(Plain);
  });

  test("cannot take another plugin's id", () => {
    const registry = createRegistry();
    registry.register({ id: 'a', value: 1 });
    registry.register({ id: 'b', value: 2 });
    expect(() => registry.alter(() => ({ id: 'b' }))).toThrow(/brought twice/);
    expect([registry.shared('a'), registry.shared('b')]).toEqual([1, 2]);
  });
});

test('decorators wrap each instance in turn, of a sealed plugin and of derivatives too', async () => {
  const registry = createRegistry({ services: '!' });
  registry.register({ id: 'word', value: 'hi', sealed: true, derive: () => ({ loud: {} }) });
  expect(registry.shared('word:loud')).toBe('hi');
  registry.decorate('word', (word) => `(${word})`);
  registry.decorate('word:loud', (word, services) => word + services);
  registry.alter(() => undefined);
  expect([await registry.create('word'), registry.shared('word:loud')]).toEqual(['(hi)', '(hi)!']);
});

describe('owners', () => {
  test.each([{ id: 'x' }, { id: 'y', aliases: ['x'] }])(
    'a clash with %j names both, and adds nothing',
    (second) => {
      const registry = createRegistry();
      registry.register({ id: 'x', value: 1, owner: 'shop' });
      expect(() => registry.register({ ...second, value: 2, owner: 'blog' })).toThrow(
        '"x" is brought twice: by "shop" and by "blog"',
      );
      expect(registry.list()).toHaveLength(1);
      expect(registry.find('y')).toBeUndefined();
    },
  );

  test('prefixed ids do not clash', () => {
    const registry = createRegistry({ prefixByOwner: true });
    for (const owner of ['shop', 'blog']) registry.register({ id: 'mail', value: owner, owner });
    expect([registry.shared('shop/mail'), registry.shared('blog/mail')]).toEqual(['shop', 'blog']);
  });

  test('removing one removes its plugins, and reports what still refers to them', () => {
    const registry = createRegistry();
    registry.register({ id: 'mandrill', class: Plain, aliases: ['m'], owner: 'mandrill' });
    registry.alias('own', 'mandrill', { owner: 'mandrill' });
    registry.alias('default', 'm', { owner: 'site' });
    registry.register({ id: 'news', value: 1, uses: ['mandrill'], replacedBy: 'm', owner: 'news' });
    registry.decorate(Plain, (inner) => inner, { owner: 'log' });
    expect(registry.removeOwner('mandrill')).toEqual({
      removed: ['mandrill'],
      references: [
        { kind: 'alias', from: 'default', owner: 'site', to: 'mandrill' },
        { kind: 'decorator', owner: 'log', to: 'mandrill' },
        { kind: 'uses', from: 'news', owner: 'news', to: 'mandrill' },
        { kind: 'successor', from: 'news', owner: 'news', to: 'mandrill' },
      ],
    });
    for (const ref of ['mandrill', 'm', 'own', 'default', Plain]) expect(registry.find(ref)).toBeUndefined();
  });

  test('removing one undoes its hooks and decorators', () => {
    const registry = createRegistry();
    registry.register({ id: 'a', class: Plain });
    registry.alter(swap, { owner: 'theme' });
    registry.decorate('a', (inner) => ({ inner }), { owner: 'theme' });
    expect(registry.shared('a').inner).toBeInstanceOf(Fancy);
    registry.removeOwner('theme');
    expect(registry.shared('a')).toBeInstanceOf(Plain);
    expect(registry.find(Fancy)).toBeUndefined();
  });
});
