import { createTransport } from '@mailwright/core';
import { defineTransport } from '@mailwright/core/toolkit';
import { expect, test, vi } from 'vitest';
import { errorOf, MAIL } from '../support';

const pluginOf = (...schemes) => ({ name: 'test', setup: (host) => void schemes.map(host.addScheme) });
const smtp = () => pluginOf({ id: 'smtp', aliases: ['smtps'], create: (dsn) => ({ name: dsn.host }) });

test('null:// needs no plugin, and checks the mail', async () => {
  const transport = createTransport('null://null');
  expect(await transport.send(MAIL)).toMatchObject({
    status: 'sent',
    accepted: [MAIL.to],
    transport: 'null://null',
  });
  expect((await errorOf(() => transport.send({ ...MAIL, to: 'x' }))).code).toBe('invalid_address');
  expect((await errorOf(() => transport.send(MAIL, { signal: AbortSignal.abort() }))).code).toBe('aborted');
});

test('a group gets its members with their weights, and a scheme can build on another', () => {
  const create = vi.fn(() => ({}));
  const shortcut = { id: 'acme', create: (_, context) => context.createTransport('smtps://acme.test') };
  createTransport('g(smtp://a?weight=2 acme://default)', [
    smtp(),
    pluginOf({ id: 'g', kind: 'group', create }, shortcut),
  ]);
  expect(create.mock.calls[0][1]).toEqual([
    { transport: { name: 'a' }, weight: 2 },
    { transport: { name: 'acme.test' } },
  ]);
});

test.each([
  ['smtp://h', [], 'unknown_scheme', 'Install @mailwright/transport-smtp, and add smtp()'],
  ['ses+api://K@default', [], 'unknown_scheme', '"@mailwright/transport-api/ses"'],
  ['a://x || a://y', [], 'unknown_scheme', 'add failover()'],
  ['stmp://h', [smtp()], 'unknown_scheme', 'Did you mean "smtp"?'],
  ['smtp(smtp://h)', [smtp()], 'invalid_dsn', 'smtp://host'],
  ['null://null?x=1', [], 'unknown_option', '"x"'],
  ['smtp://h', [smtp], 'invalid_option', 'Call it: smtp()'],
  ['smtp://h', smtp(), 'invalid_option', 'must be a list'],
  ['smtp://h', [smtp(), smtp()], 'duplicate_plugin', '"smtp"'],
  ['null://', [{ name: 'react', setup: (host) => host.addRenderer() }], 'needs_mailer', '"react"'],
])('a mistake in the set-up names its fix (%#): %s', async (dsn, plugins, code, advice) => {
  expect(await errorOf(() => createTransport(dsn, plugins))).toMatchObject({
    code,
    fault: 'config',
    message: expect.stringContaining(advice),
  });
});

test('seals reach the transport, and plugins close even when it fails to', async () => {
  const send = vi.fn(async () => ({}));
  const signing = {
    name: 'signing',
    setup: (host) => host.addSeal({ id: 's', seal: (copy) => [copy] }),
    close: vi.fn(),
  };
  const scheme = { id: 'x', create: () => ({ send, close: () => Promise.reject(new Error('Stuck.')) }) };
  const transport = createTransport('x://default', [pluginOf(scheme), signing]);
  await transport.send(MAIL);
  expect(send.mock.calls[0][1].seal).toBeTypeOf('function');
  await expect(transport.close()).rejects.toThrow('Stuck.');
  expect(signing.close).toHaveBeenCalledOnce();
});

test('a mail that is still being checked reaches the transport before close does', async () => {
  const calls = [];
  const transport = defineTransport({
    name: 'x',
    send: async () => ({ order: calls.push('send') }),
    close: () => void calls.push('close'),
  });
  await Promise.all([
    transport.send({ ...MAIL, attachments: [{ content: new Blob(['a']) }] }),
    transport.close(),
  ]);
  expect(calls).toEqual(['send', 'close']);
});
