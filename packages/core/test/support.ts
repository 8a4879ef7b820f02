import { createMessage, MailError } from '@mailwright/core';
import { expect } from 'vitest';

export const MAIL = { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test', text: 'Hello' };
export const messageOf = (fields = {}, limits = undefined) =>
  createMessage({ ...MAIL, ...fields }, { limits });
export const textOf = (bytes) => new TextDecoder().decode(bytes);

/** The MailError that `work` throws or rejects with. */
export async function errorOf(work) {
  const error = await (async () => work())().then(
    () => 'no error',
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(MailError);
  return error;
}

/** What `parse` gives, or undefined for a MailError. Any other error fails the test. */
export function attempt(parse) {
  try {
    return parse();
  } catch (error) {
    if (error instanceof MailError) return undefined;
    throw error;
  }
}
