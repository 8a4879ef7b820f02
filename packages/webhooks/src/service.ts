import { createToken, type Token } from '@mailwright/registry';
import type { DeliveryEvent, DeliveryEventOf } from './events/event.js';
import type { Suppressions } from './suppressions/suppression.js';

/** Delivery events, the suppression list and unsubscribe links. Each function works when passed on alone. */
export interface Webhooks {
  /** Answers providers and unsubscribe links, by the last segment of the path. It never throws. */
  handle(request: Request): Promise<Response>;
  /** Adds a handler for one type of event, or for all with `*`, and gives the function that removes it. */
  on<Type extends DeliveryEvent['type'] | '*'>(
    type: Type,
    handler: (event: DeliveryEventOf<Type>) => unknown,
  ): () => void;
  /** Handles a bounce mail or an abuse report, and gives its new events. Any other mail gives none. */
  receiveReport(mail: Uint8Array | string): Promise<DeliveryEvent[]>;
  /** The events that were handled last, newest first. `limit` defaults to 100. */
  recentEvents(filter?: { readonly limit?: number; readonly messageId?: string }): Promise<DeliveryEvent[]>;
  /** The signed link by which one address leaves one category. */
  unsubscribeUrl(address: string, category: string): string;
  readonly suppressions: Suppressions;
}

/** The token by which `mailer.service` gives the {@link Webhooks} of a mailer. */
export const webhooksService: Token<Webhooks> = createToken('webhooks');
