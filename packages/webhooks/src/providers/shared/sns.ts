import { type KeyObject, verify, X509Certificate } from 'node:crypto';
import { configError, describeError, quote } from '@mailwright/core/toolkit';
import { webhookError } from '../../errors.js';
import { type Fields, text } from './payload.js';
import { checkFresh, refuse, refuseSignature } from './verify.js';

const TOPIC = /^arn:aws(-cn|-us-gov)?:sns:([a-z]{2}(?:-[a-z]+)+-\d+):\d+:[\w-]+$/;
const NOTIFICATION = ['Message', 'MessageId', 'Subject', 'Timestamp', 'TopicArn', 'Type'];
const CONFIRMATION = ['Message', 'MessageId', 'SubscribeURL', 'Timestamp', 'Token', 'TopicArn', 'Type'];
const HASHES = new Map([
  ['1', 'sha1'],
  ['2', 'sha256'],
]);
const KEPT_CERTIFICATES = 32;
const TIMEOUT_MS = 10_000;

/** Pinned to the topic's region: a looser pattern also matches S3 buckets, which anyone can own. */
function originOf(topic: string): string {
  const [, partition, region] = TOPIC.exec(topic) ?? [];
  if (region) return `https://sns.${region}.amazonaws.com${partition === '-cn' ? '.cn' : ''}`;
  throw configError(
    'invalid_option',
    `${quote(topic)} is not the ARN of an SNS topic, such as arn:aws:sns:eu-west-1:123456789012:mail-events.`,
  );
}

function signedText(envelope: Fields): Buffer {
  const names = envelope.Type === 'Notification' ? NOTIFICATION : CONFIRMATION;
  const present = names.filter((name) => typeof envelope[name] === 'string');
  return Buffer.from(present.map((name) => `${name}\n${envelope[name]}\n`).join(''));
}

/** Checks that messages come from the named topics of Amazon SNS. */
export class Sns {
  readonly #origins: ReadonlyMap<unknown, string>;
  readonly #keys = new Map<string, Promise<KeyObject>>();

  constructor(
    topics: readonly string[],
    readonly toleranceMs: number,
    readonly fetch: typeof globalThis.fetch,
  ) {
    this.#origins = new Map(topics.map((topic) => [topic, originOf(topic)]));
  }

  async verify(envelope: Fields): Promise<void> {
    // Amazon signs for anyone's topic.
    if (!this.#origins.has(envelope.TopicArn)) refuse('The topic is not among the "topics" of sesWebhook().');
    const url = this.#snsUrl(envelope, 'SigningCertURL');
    if (!/^\/SimpleNotificationService-\w+\.pem$/.test(url.slice(url.indexOf('/', 'https://'.length)))) {
      refuse('SigningCertURL does not name a certificate of Amazon SNS.');
    }
    checkFresh(Date.parse(text(envelope.Timestamp)?.slice(0, 64) ?? ''), this.toleranceMs);
    const hash = HASHES.get(text(envelope.SignatureVersion) ?? '');
    const signature = Buffer.from(text(envelope.Signature) ?? '', 'base64');
    if (!hash || !verify(hash, signedText(envelope), await this.#key(url), signature)) {
      refuseSignature('that raw message delivery is off');
    }
  }

  /** Confirms the subscription that a verified message offers. */
  async confirm(envelope: Fields): Promise<void> {
    await this.#get(this.#snsUrl(envelope, 'SubscribeURL'), 'confirm the subscription', () => undefined);
  }

  #snsUrl(envelope: Fields, name: string): string {
    const url = text(envelope[name]);
    if (url?.startsWith(`${this.#origins.get(envelope.TopicArn)}/`)) return url;
    return refuse(`${name} is not on the Amazon SNS host of the topic's region.`);
  }

  #key(url: string): Promise<KeyObject> {
    const known = this.#keys.get(url);
    if (known) return known;
    if (this.#keys.size >= KEPT_CERTIFICATES) this.#keys.clear();
    const key = this.#get(url, 'fetch the signing certificate', (pem) => new X509Certificate(pem).publicKey);
    this.#keys.set(url, key);
    key.catch(() => this.#keys.delete(url));
    return key;
  }

  async #get<Result>(url: string, purpose: string, read: (body: string) => Result): Promise<Result> {
    const { fetch } = this;
    try {
      const response = await fetch(url, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) });
      const body = await response.text();
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return read(body);
    } catch (cause) {
      throw webhookError(
        'webhook_sns_failed',
        `Could not ${purpose} at Amazon SNS: ${describeError(cause)}`,
        cause,
      );
    }
  }
}
