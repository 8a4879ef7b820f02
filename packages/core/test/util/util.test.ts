import { getEventListeners } from 'node:events';
import { decodeTextFile, isLoopback, sleep } from '@mailwright/core/toolkit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MAIL } from '../support';

test('only loopback is loopback', () => {
  expect(['localhost', '127.8.0.255', '::1', '[::1]', '::ffff:127.0.0.1'].every(isLoopback)).toBe(true);
  expect(['127.0.0.1.example.com', '127.999.0.1', 'localhost.test', '192.0.2.1'].filter(isLoopback)).toEqual(
    [],
  );
});

test('a very long sleep does not end at once, and none leaves a listener', async () => {
  const controller = new AbortController();
  const long = sleep(2 ** 40, controller.signal);
  await sleep(20, controller.signal);
  controller.abort();
  await expect(long).rejects.toMatchObject({ code: 'aborted' });
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('a text file is read as editors save it', () => {
  for (const text of ['a\r\nü\r', '\uFEFFa\nü\n']) {
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ]) {
      expect(decodeTextFile(bytes, 'a.yml')).toBe('a\nü\n');
    }
  }
  expect(() => decodeTextFile(Buffer.from('a\nü', 'latin1'), 'a.yml')).toThrow('a.yml:2');
});

test('without Node, bytes still work and a path is refused clearly', async () => {
  vi.resetModules();
  const builtIns = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => builtIns.mockRestore());
  const { createMessage, deserialize, serialize } = await import('@mailwright/core');
  const content = Uint8Array.from({ length: 20_000 }, (_, index) => index);
  const message = await createMessage({ ...MAIL, attachments: [{ content }] });
  expect(await deserialize(await serialize(message))).toEqual(message);
  await expect(createMessage({ ...MAIL, attachments: [{ path: 'a.pdf' }] })).rejects.toMatchObject({
    code: 'needs_node',
  });
});
