import { createHash, timingSafeEqual } from 'node:crypto';
import { webhookError } from '../../errors.js';

export const DEFAULT_TOLERANCE_MS = 5 * 60_000;

/** The option of every provider that signs a time. */
export interface Tolerance {
  /** How far the signed time may be from ours. Default: 5 minutes, and 65 for SES. */
  readonly toleranceMs?: number;
}

// Digests have one length, so not even the length of a secret shows in the time taken.
const sha256 = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Whether any of the given texts is one of the expected, in constant time. */
export function matchesAny(given: readonly string[], expected: readonly string[]): boolean {
  const wanted = expected.map(sha256);
  return given.map(sha256).some((candidate) => wanted.some((hash) => timingSafeEqual(candidate, hash)));
}

export function refuse(reason: string): never {
  throw webhookError('webhook_unauthorized', reason);
}

export function refuseSignature(option: string): never {
  return refuse(
    `The signature is missing or wrong. Check ${option}, and that nothing alters the body on its way.`,
  );
}

/** Refuses a replay: a signed time that is too far from now, or no time at all. */
export function checkFresh(signedAtMs: number, toleranceMs: number): void {
  if (Math.abs(Date.now() - signedAtMs) <= toleranceMs) return;
  refuse('The signed time is too far from now. Check the clock of this server, or raise "toleranceMs".');
}
