import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { createTransport } from '@mailwright/core';
import { defineMail, defineMails } from '@mailwright/mailer';
import { smtp } from '@mailwright/transport-smtp';
import { expect, test, vi } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { gate, hello, plugin, setUp } from './support';

const aborted = { code: 'aborted', delivery: 'not-sent' };

/** A function that never answers, and a signal that fires once it has been asked. */
function stalling() {
  const controller = new AbortController();
  const stall = () => new Promise(() => setTimeout(() => controller.abort()));
  return { stall, options: { signal: controller.signal } };
}

const sealing = (seal) => plugin((host) => host.addSeal({ id: 'slow', seal }));
const checkedBy = (validate) =>
  defineMails('order', { paid: defineMail({ params: { '~standard': { validate } }, build: () => ({}) }) });

test.each([
  ['a function that chooses the transport', (stall) => ({ transport: stall })],
  ['beforeDeliver', (stall) => ({ processors: [{ beforeDeliver: stall }] })],
  ['a schema', (stall) => ({ mails: [checkedBy(stall)] })],
])('an abort ends the wait for %s', async (_, optionsWith) => {
  const { stall, options } = stalling();
  const { mailer } = setUp(optionsWith(stall));
  await expect(mailer.send({ ...hello, type: 'order.paid' }, options)).rejects.toMatchObject(aborted);
});

test.each([
  ['a mailer', (transport, plugins) => setUp({ transport, plugins }).mailer],
  ['a transport alone', createTransport],
])('an abort ends the wait for a seal in %s', async (_, create) => {
  const { stall, options } = stalling();
  const inbox = await startInbox();
  const sender = create(inbox.dsn, [smtp(), sealing(stall)]);
  await expect(sender.send({ ...hello, from: 'shop@example.com' }, options)).rejects.toMatchObject(aborted);
  await sender.close();
  expect(inbox.mails).toEqual([]);
});

test('an abort ends the wait for a stream in a transport alone', async () => {
  const { stall, options } = stalling();
  const transport = createTransport('null://null');
  const attachments = [{ filename: 'a.txt', content: new Readable({ read: stall }) }];
  const sending = transport.send({ ...hello, from: 'shop@example.com', attachments }, options);
  await expect(sending).rejects.toMatchObject(aborted);
  await transport.close();
});

test('an abort ends a batch whose source has stalled', async () => {
  const controller = new AbortController();
  const { mailer } = setUp();
  mailer.on('sent', () => void setTimeout(() => controller.abort()));
  async function* source() {
    yield hello;
    await gate().opened;
  }
  expect(await mailer.sendMany(source(), { signal: controller.signal })).toMatchObject([
    { index: 0, receipt: { status: 'sent' } },
    { index: 1, mail: undefined, error: aborted },
  ]);
});

test('the mails of a batch share one listener on its signal, and all hear it', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const build = vi.fn(() => gate().opened);
  const batch = setUp().mailer.sendMany(Array(16).fill({ ...hello, build }), { signal });
  await vi.waitFor(() => expect(build).toHaveBeenCalledTimes(16));
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  controller.abort();
  expect(await batch).toMatchObject(Array(16).fill({ error: aborted }));
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
