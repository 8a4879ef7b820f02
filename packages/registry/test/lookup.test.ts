import { createRegistry, createToken, RegistryError } from '@mailwright/registry';
import { describe, expect, test, vi } from 'vitest';

class Smtp {}
class Sendmail {}

describe('finding a plugin', () => {
  test('id, alias, token, class, registration and definition all give the one definition', () => {
    const registry = createRegistry();
    const registration = { id: 'smtp', class: Smtp, aliases: ['esmtp', createToken('Transport')] };
    const definition = registry.register(registration);
    for (const ref of ['smtp', 'esmtp', createToken('Transport'), Smtp, registration, definition]) {
      expect(registry.get(ref)).toBe(definition);
    }
    expect(definition).toMatchObject({ id: 'smtp', class: Smtp });
  });

  test('the id defaults to the class name, unless files must name it', () => {
    expect(createRegistry().register({ class: Smtp }).id).toBe('Smtp');
    expect(() => createRegistry({ requireId: true }).register({ class: Smtp })).toThrow(/needs an "id"/);
    expect(() => createRegistry().register({ value: {} })).toThrow(/needs an "id"/);
  });

  test('classes that a minifier gave one name stay apart', () => {
    const [first, second] = [class a {}, class a {}];
    const registry = createRegistry();
    registry.register({ id: 'first', class: first });
    registry.register({ id: 'second', class: second });
    expect([registry.get(first).id, registry.get(second).id]).toEqual(['first', 'second']);
    expect(registry.find(class a {})).toBeUndefined();
  });

  test('with automatic aliases off, a class counts only where it is listed', () => {
    const registry = createRegistry({ automaticAliases: false });
    registry.register({ id: 'smtp', class: Smtp });
    registry.register({ id: 'sendmail', class: Sendmail, aliases: [Sendmail] });
    expect(() => registry.get(Smtp)).toThrow(/no plugin for class Smtp/);
    expect(registry.get(Sendmail).id).toBe('sendmail');
  });

  test('a class that serves two plugins cannot stand for either', () => {
    const registry = createRegistry();
    registry.register({ id: 'a', class: Smtp });
    registry.register({ id: 'b', class: Smtp });
    expect(() => registry.get(Smtp)).toThrow('The class Smtp serves "a" and "b". Ask by id.');
  });

  test.each(['smpt', 'smtps', 'SMTP'])('the unknown id %s suggests the nearest', (id) => {
    const registry = createRegistry({ kind: 'transport' });
    registry.register({ id: 'sendmail', class: Sendmail });
    registry.register({ id: 'smtp', class: Smtp });
    expect(() => registry.get(id)).toThrow(`There is no transport "${id}". Did you mean "smtp"?`);
  });

  test.each(['constructor', '__proto__', '', ':', undefined, null, 7])('%s finds nothing', (ref) => {
    expect(() => createRegistry().get(ref)).toThrow(RegistryError);
  });

  test.each([
    [{ id: 'x' }, /one of "class"/],
    [{ id: 'x', class: Smtp, value: {} }, /one of "class"/],
    [{ id: 'x', class: 'Smtp' }, /not a function/],
    [{ id: 'x', class: Smtp, label: 'SMTP' }, /"label" means nothing.*metadata/],
  ])('refuses the registration %j', (registration, message) => {
    expect(() => createRegistry().register(registration)).toThrow(message);
  });
});

describe('aliases', () => {
  test('lead on through each other, to a plugin that may come later', () => {
    const registry = createRegistry();
    registry.alias('default', 'main');
    registry.alias('main', 'smtp');
    expect(() => registry.get('default')).toThrow(/alias of "smtp", which is not registered/);
    registry.register({ id: 'smtp', class: Smtp });
    expect(registry.get('default').id).toBe('smtp');
  });

  test('never form a cycle', () => {
    const registry = createRegistry();
    registry.alias('a', 'b');
    registry.alias('b', 'c');
    expect(() => registry.alias('c', 'a')).toThrow('cycle: "c" → "a" → "b" → "c"');
    expect(() => registry.alias('d', 'd')).toThrow(expect.objectContaining({ code: 'alias_cycle' }));
  });

  test('an old id keeps working and warns once, naming its successor', () => {
    const onWarning = vi.fn();
    const registry = createRegistry({ onWarning });
    registry.register({ id: 'smtp', class: Smtp });
    registry.register({ id: 'mail', class: Sendmail, replacedBy: 'smtp' });
    registry.rename('swift', 'smtp');
    registry.list();
    registry.get('smtp');
    expect(onWarning).not.toHaveBeenCalled();
    expect(['swift', 'swift', 'mail', Sendmail].map((ref) => registry.get(ref).id)).toEqual([
      'smtp',
      'smtp',
      'mail',
      'mail',
    ]);
    expect(onWarning.mock.calls).toEqual([
      ['The plugin "swift" was renamed. Use "smtp".'],
      ['The plugin "mail" is deprecated. Use "smtp".'],
    ]);
  });
});

describe('derivatives', () => {
  const setUp = () => {
    const derive = vi.fn(() => ({ sales: { label: 'Sales' }, 'help:desk': {} }));
    const registry = createRegistry();
    registry.register({
      id: 'form',
      aliases: ['contact'],
      class: Smtp,
      metadata: { label: 'Form', kind: 'x' },
      derive,
    });
    return { registry, derive };
  };

  test('are worked out only when asked for, and once', () => {
    const { registry, derive } = setUp();
    registry.get('form');
    registry.list();
    expect(derive).not.toHaveBeenCalled();
    const sales = registry.get('form:sales');
    expect(sales).toMatchObject({
      metadata: { label: 'Sales', kind: 'x' },
      derivative: { base: 'form', name: 'sales' },
    });
    expect(registry.get('contact:sales')).toBe(sales);
    expect(registry.get(sales)).toBe(sales);
    expect(registry.list({ derivatives: true }).map(({ id }) => id)).toEqual([
      'form',
      'form:sales',
      'form:help:desk',
    ]);
    expect(derive).toHaveBeenCalledOnce();
  });

  test('get no automatic alias', async () => {
    const { registry } = setUp();
    await registry.create('form:sales');
    expect(registry.get(Smtp).id).toBe('form');
  });

  test('are suggested, and altered', () => {
    const { registry } = setUp();
    expect(() => registry.get('form:sale')).toThrow('Did you mean "form:sales"?');
    registry.alter(({ id }) => (id === 'form:sales' ? { class: Sendmail } : undefined));
    expect([registry.get('form').class, registry.get('form:sales').class]).toEqual([Smtp, Sendmail]);
  });
});
