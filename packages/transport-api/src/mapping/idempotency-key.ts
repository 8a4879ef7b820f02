import { addressKey } from '@mailwright/core/toolkit';

/** The same for every attempt at one mail to the same recipients. Brevo wants it shaped as a UUID. */
export async function idempotencyKey(messageId: string, recipients: readonly string[]): Promise<string> {
  const identity = [messageId, ...recipients.map(addressKey).sort()].join('\n');
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(identity)));
  const hex = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}
