import { createTransport, MailError } from '@mailwright/core';
import { smtp } from '@mailwright/transport-smtp';
import { expect, onTestFinished, vi } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { startScriptedServer } from './scripted-server.js';

export const mail = { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test', text: 'Hello' };

function closedAfterTest(thing) {
  onTestFinished(() => thing.close());
  return thing;
}

export const scripted = async (...settings) => closedAfterTest(await startScriptedServer(...settings));

export const realServer = async (options) => closedAfterTest(await startInbox(options));

/** A transport to a server that the test started. */
export function transportTo({ port }, query = '', { login = '', scheme = 'smtp', ...defaults } = {}) {
  return closedAfterTest(
    createTransport(`${scheme}://${login && `${login}@`}127.0.0.1:${port}?${query}`, [smtp(defaults)]),
  );
}

export async function failureOf(promise) {
  const error = await promise.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(MailError);
  return error;
}

export const until = (condition) => vi.waitUntil(condition, { timeout: 20_000, interval: 5 });
