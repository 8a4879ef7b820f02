import type { DeliveryEvent } from '../../events/event.js';
import type { WebhookStore } from '../../store/store.js';

/** A POST as a provider reads it. */
export interface WebhookRequest {
  readonly headers: Headers;
  /** The raw body, within the size limit. */
  bytes(): Promise<Uint8Array>;
}

/** One sender of delivery events. */
export interface WebhookProvider {
  /** The last segment of its URL. */
  readonly path: string;
  /** The `WWW-Authenticate` header of a refusal. */
  readonly challenge?: string;
  /** Authenticates a request and gives its events. It refuses with a MailError coded `webhook_unauthorized`. */
  receive(request: WebhookRequest, store: WebhookStore): Promise<DeliveryEvent[]>;
}
