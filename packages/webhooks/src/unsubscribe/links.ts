import { createHmac } from 'node:crypto';
import { configError, isLoopback, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { lastSegment } from '../http/handler.js';
import { matchesAny } from '../providers/shared/verify.js';
import { readStrings } from '../read-options.js';
import { readAddress } from '../suppressions/address.js';
import { Categories } from './categories.js';
import type { UnsubscribeOptions } from './options.js';

// Links stay in inboxes for years, so `1.<category>.<address>.<signature>` must be read for good.
const TOKEN = /^(1\.([\w-]{1,64})\.([\w-]{1,500}))\.([\w-]{32})$/;
const SHORTEST_SECRET = 32;

const sign = (secret: string, text: string): string =>
  createHmac('sha256', secret).update(`mailwright unsubscribe ${text}`).digest('base64url').slice(0, 32);

function readUrl(given: unknown): string {
  const [text] = readStrings('unsubscribe', 'url', given);
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isSafe = url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url.hostname));
  if (url && isSafe && lastSegment(text) && !url.username && !url.password) return url.href;
  throw configError(
    'invalid_option',
    'unsubscribe.url must be an https URL with a path, such as https://example.com/mail/unsubscribe.',
  );
}

/** Makes and reads signed unsubscribe links. */
export class Links {
  readonly url: string;
  readonly categories: Categories;
  readonly #secrets: readonly [string, ...string[]];

  constructor(options: UnsubscribeOptions) {
    refuseUnknownOptions('unsubscribe', options, ['url', 'secret', 'categories', 'page']);
    this.url = readUrl(options.url);
    this.#secrets = readStrings('unsubscribe', 'secret', options.secret);
    if (this.#secrets.some((secret) => secret.length < SHORTEST_SECRET)) {
      throw configError(
        'invalid_option',
        `unsubscribe.secret needs ${SHORTEST_SECRET} characters or more. Make one with: openssl rand -base64 32`,
      );
    }
    if (Array.isArray(options.categories) || Object.keys(options.categories ?? {}).length === 0) {
      throw configError(
        'invalid_option',
        'unsubscribe needs "categories", such as { news: { label: "Our news" } }.',
      );
    }
    if (options.page !== undefined && typeof options.page !== 'function')
      throw configError('invalid_option', 'unsubscribe.page must be a function that gives HTML.');
    this.categories = new Categories(options.categories);
  }

  create(address: string, category: string): string {
    this.categories.check(category);
    const text = `1.${category}.${Buffer.from(readAddress(address)).toString('base64url')}`;
    const url = new URL(this.url);
    url.searchParams.set('token', `${text}.${sign(this.#secrets[0], text)}`);
    return url.href;
  }

  /** Whose link it is, or undefined when it is not one of ours. */
  read(url: string): { address: string; category: string } | undefined {
    const [, text, category = '', address = '', signature = ''] =
      TOKEN.exec(new URL(url).searchParams.get('token') ?? '') ?? [];
    if (
      !text ||
      !matchesAny(
        [signature],
        this.#secrets.map((secret) => sign(secret, text)),
      )
    )
      return undefined;
    return { address: Buffer.from(address, 'base64url').toString(), category };
  }
}
