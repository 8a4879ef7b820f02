import { MailError } from '@mailwright/core';
import { AwsV4Signer } from 'aws4fetch';
import { mismatch } from '../setup/options.js';
import type { Api } from './api.js';

/** AWS keys, as the AWS SDK's credential providers give them. */
export interface AwsCredentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

/** Keys, or a function that is asked before each request, for keys that expire. */
export type AwsCredentialSource = AwsCredentials | (() => AwsCredentials | Promise<AwsCredentials>);

export function areCredentials(value: unknown): value is AwsCredentials {
  const { accessKeyId, secretAccessKey, sessionToken } = (value ?? {}) as Partial<AwsCredentials>;
  return ![accessKeyId, secretAccessKey, sessionToken || 'none'].some((key) => mismatch(key, 'key'));
}

/** The keys that Lambda, and many a shell, put in the environment. */
export function environmentCredentials(): AwsCredentials | undefined {
  const env = globalThis.process?.env ?? {};
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
  return accessKeyId && secretAccessKey
    ? { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN }
    : undefined;
}

async function load(source: AwsCredentialSource): Promise<AwsCredentials> {
  let cause: unknown;
  try {
    const credentials = typeof source === 'function' ? await source() : source;
    if (areCredentials(credentials)) return credentials;
  } catch (error) {
    cause = error;
  }
  const text =
    'The "credentials" function of SES failed, or gave no { accessKeyId, secretAccessKey }. Check it.';
  throw new MailError(text, { code: 'auth_failed', fault: 'transport', cause });
}

/** Signs each request with Signature Version 4. */
export function awsAuth(source: AwsCredentialSource, service: string, region: string): Api['authorize'] {
  const cache = new Map<string, ArrayBuffer>();
  return async (url, body) => {
    const { accessKeyId, secretAccessKey, sessionToken } = await load(source);
    // The signer keeps a derived key for each day and each secret, for ever.
    if (cache.size > 4) cache.clear();
    const keys = { accessKeyId, secretAccessKey, sessionToken };
    const { headers } = await new AwsV4Signer({ ...keys, url, body, service, region, cache }).sign();
    return {
      headers: Object.fromEntries(headers),
      secrets: [accessKeyId, secretAccessKey, sessionToken ?? ''],
    };
  };
}
