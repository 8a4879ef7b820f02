import { fieldError } from '@mailwright/core/toolkit';
import type { Api } from '../http/api.js';
import type { HttpOptions } from '../setup/options.js';

/** Refuses before the upload what the provider would refuse after it. */
export function checkSize({ scheme, limits }: Api, options: HttpOptions, field: string, bytes: number): void {
  const limit = options.maxMessageBytes ?? (limits.megabytes ?? Number.POSITIVE_INFINITY) * 1024 * 1024;
  if (bytes <= limit) return;
  const problem = `the mail has ${Math.ceil(bytes)} bytes, and ${scheme} takes ${limit}. Link to large files, or raise max_message_bytes if your account allows more.`;
  throw fieldError('message_too_large', field, problem);
}

export function checkRecipientCount(scheme: string, count: number, limit = Number.POSITIVE_INFINITY): void {
  if (count <= limit) return;
  const problem = `${count} recipients are more than the ${limit} that ${scheme} takes. Send one mail each with sendMany.`;
  throw fieldError('too_many_recipients', 'to', problem);
}
