interface Facts {
  /** The same each time this event arrives, and so a key for idempotent handlers. */
  readonly id: string;
  /** Such as `mailgun`. It is `report` for a bounce mail, and `unsubscribe` for a one-click link. */
  readonly provider: string;
  /** The provider's own word for what happened. */
  readonly providerEvent: string;
  /** When it happened, or when it arrived if the provider does not say. */
  readonly time: Date;
  /** The receiving server's or the provider's own words. */
  readonly reason?: string;
  readonly tags: readonly string[];
  readonly metadata: Readonly<Record<string, string>>;
  /** The Receipt's `messageId`, angle brackets included. */
  readonly messageId?: string;
  /** The Receipt's `providerId`. */
  readonly providerId?: string;
  /**
   * Whether this surely concerns the recipient. False for a report that quotes no mail of ours, and where
   * a provider names several recipients without saying which. Only a confirmed event suppresses an address.
   */
  readonly confirmed: boolean;
  /** The provider's payload for this event, parsed. */
  readonly raw: unknown;
}

/** What happened, with the fields that only this kind has. */
export type Happening =
  | { readonly type: 'accepted' }
  | { readonly type: 'delivered' }
  | { readonly type: 'deferred' }
  | { readonly type: 'bounced'; readonly hard: boolean }
  | { readonly type: 'dropped' }
  | { readonly type: 'complained' }
  | { readonly type: 'opened' }
  | { readonly type: 'clicked'; readonly url?: string }
  | { readonly type: 'unsubscribed'; readonly category?: string };

/** What became of one mail for one recipient, in the same words for every provider. */
export type DeliveryEvent = Facts &
  ((Happening & { readonly recipient: string }) | { readonly type: 'unknown'; readonly recipient?: string });

/** The events of one type, or all of them for `*`. */
export type DeliveryEventOf<Type> = Type extends '*'
  ? DeliveryEvent
  : DeliveryEvent & { readonly type: Type };

export const EVENT_TYPES: readonly DeliveryEvent['type'][] = [
  'accepted',
  'delivered',
  'deferred',
  'bounced',
  'dropped',
  'complained',
  'opened',
  'clicked',
  'unsubscribed',
  'unknown',
];
