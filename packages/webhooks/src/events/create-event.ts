import { createHash } from 'node:crypto';
import type { DeliveryEvent, Happening } from './event.js';

/** What a mail was sent with, as an event reports it. */
export type Labels = Pick<DeliveryEvent, 'tags' | 'metadata' | 'messageId'>;

/** What a provider's file reads from one payload. */
export interface Reading extends Partial<Labels> {
  /** Undefined for a kind that has no common word. */
  readonly happening: Happening | undefined;
  readonly providerEvent: string | undefined;
  readonly recipient: string | undefined;
  /** What tells this event from the provider's others. Default: the whole payload. */
  readonly identity?: unknown;
  readonly time?: Date;
  readonly reason?: string;
  readonly providerId?: string;
  readonly confirmed?: boolean;
  readonly raw: unknown;
}

/** A short, stable name for JSON data. */
export const digest = (data: unknown): string =>
  createHash('sha256')
    .update(JSON.stringify([data]))
    .digest('base64url')
    .slice(0, 27);

export function createEvent(provider: string, reading: Reading): DeliveryEvent {
  const { happening, identity, recipient, providerEvent = '', confirmed = true, ...rest } = reading;
  const fields = {
    id: digest([provider, providerEvent, recipient, confirmed, identity ?? reading.raw]),
    ...(happening && recipient ? happening : { type: 'unknown' }),
    provider,
    providerEvent,
    recipient,
    ...rest,
    time: reading.time ?? new Date(),
    tags: reading.tags ?? [],
    metadata: reading.metadata ?? {},
    confirmed,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as never;
}
