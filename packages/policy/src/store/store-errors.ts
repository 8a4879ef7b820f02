import { MailError } from '@mailwright/core';
import { describeError } from '@mailwright/core/toolkit';

/** Runs a call to a store, whose own errors may be anything. */
export async function usingStore<Result>(action: string, call: () => Result): Promise<Awaited<Result>> {
  try {
    return await call();
  } catch (cause) {
    if (cause instanceof MailError) throw cause;
    const text = `The policy store failed to ${action}: ${describeError(cause)}`;
    throw new MailError(text, { code: 'policy_store_failed', fault: 'config', retryable: true, cause });
  }
}
