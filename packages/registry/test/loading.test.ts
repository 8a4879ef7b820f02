import { createRegistry } from '@mailwright/registry';
import { expect, test, vi } from 'vitest';

class Greeter {
  constructor(services, config, definition) {
    Object.assign(this, { services, config, id: definition.id });
  }
}

test('asking for one plugin among 1,000 loads that one alone, once', async () => {
  const loaded = [];
  const registry = createRegistry();
  for (let index = 0; index < 1000; index++) {
    const load = async () => {
      loaded.push(index);
      return { default: Greeter };
    };
    registry.register({ id: `p${index}`, metadata: { index }, load });
  }
  expect(registry.list().map(({ metadata }) => metadata.index)).toHaveLength(1000);
  registry.get('p7');
  expect(loaded).toEqual([]);
  expect(() => registry.shared('p7')).toThrow(/is lazy/);
  const [first, second] = await Promise.all([registry.create('p7'), registry.create('p7')]);
  expect(first).not.toBe(second);
  expect(loaded).toEqual([7]);
  expect(registry.get(Greeter).id).toBe('p7');
  expect(registry.shared('p7')).toBeInstanceOf(Greeter);
});

test('derivatives share what their base loads', async () => {
  const load = vi.fn(async () => Greeter);
  const registry = createRegistry();
  registry.register({ id: 'form', load, derive: () => ({ a: {}, b: {} }) });
  expect([(await registry.create('form:a')).id, (await registry.create('form:b')).id]).toEqual([
    'form:a',
    'form:b',
  ]);
  expect(load).toHaveBeenCalledOnce();
});

test('a load that failed is tried again', async () => {
  const registry = createRegistry();
  registry.register({
    id: 'a',
    load: vi.fn().mockRejectedValueOnce(new Error('disk')).mockResolvedValue(Greeter),
  });
  await expect(registry.load('a')).rejects.toThrow('disk');
  expect((await registry.load('a')).class).toBe(Greeter);
});

test('classes and factories get the services and the config', async () => {
  const services = { clock: () => 0 };
  const registry = createRegistry({ services });
  registry.register({ id: 'class', class: Greeter });
  registry.register({ id: 'factory', factory: async (...given) => new Greeter(...given) });
  for (const id of ['class', 'factory']) {
    expect({ ...(await registry.create(id, { loud: true })) }).toEqual({
      services,
      config: { loud: true },
      id,
    });
  }
  expect(() => registry.shared('factory')).toThrow(/async factory/);
});
