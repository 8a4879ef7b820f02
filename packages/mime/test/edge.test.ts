import { expect, test, vi } from 'vitest';

const mail = {
  from: 'Café <shop@example.com>',
  to: 'buyer@example.org',
  messageId: 'a@example.com',
  date: '2030-01-02T03:04:05Z',
  text: 'ご注文',
  html: '<p>Grüße aus der Stadt</p>',
  attachments: [{ filename: 'März.bin', content: Uint8Array.of(0, 255) }],
};

async function writeWithFreshModules() {
  vi.resetModules();
  const { createMessage } = await import('@mailwright/core');
  const { toMime } = await import('@mailwright/mime');
  return toMime(await createMessage(mail));
}

test("a runtime without Node's built-ins writes the same bytes", async ({ onTestFinished }) => {
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(crypto, 'randomUUID').mockReturnValue('0-0-0-0-0');
  const onNode = await writeWithFreshModules();
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  const onEdge = await writeWithFreshModules();
  expect(Buffer.isBuffer(onEdge)).toBe(false);
  expect(Buffer.from(onEdge)).toEqual(onNode);
});
