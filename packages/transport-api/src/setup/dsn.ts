import type { SingleDsn } from '@mailwright/core';
import { configError, type DsnOptionKind, readDsnOptions } from '@mailwright/core/toolkit';
import type { HttpOptions } from './options.js';

const HTTP_OPTIONS = { base_url: 'string', timeout: 'duration', max_message_bytes: 'integer' } as const;

type Kinds = Record<string, DsnOptionKind>;
type Values<Own extends Kinds> = ReturnType<typeof readDsnOptions<Own>>;

/** The DSN's user, and its password, which `KEY:DOMAIN` as the `form` demands and `ADDRESS[:TOKEN]` does not. */
export function credentialsOf(dsn: SingleDsn, form: string): [string, string] {
  const { scheme, user, password = '' } = dsn;
  if (user && (password || !/^\w+:/.test(form))) return [user, password];
  throw configError('invalid_dsn', `The DSN is not valid: write ${scheme}://${form}@default.`);
}

function baseUrlOf({ scheme, host, port }: SingleDsn, given: string | undefined): string | undefined {
  if (host === 'default' && port === undefined) return given;
  if (host === 'default' || given !== undefined) {
    const advice = `give ${scheme} either a host and port, or "default" and the option base_url`;
    throw configError('invalid_dsn', `The DSN is not valid: ${advice}.`);
  }
  return `https://${host.includes(':') ? `[${host}]` : host}:${port ?? 443}`;
}

/** Reads the options of an HTTP form: the provider's `own`, and those that all share. */
export function readHttpDsn<const Own extends Kinds>(dsn: SingleDsn, own: Own): [Values<Own>, HttpOptions] {
  const values = readDsnOptions(dsn, { ...own, ...HTTP_OPTIONS });
  const { base_url, timeout, max_message_bytes } = values as Values<typeof HTTP_OPTIONS>;
  const shared = {
    baseUrl: baseUrlOf(dsn, base_url),
    timeoutMs: timeout,
    maxMessageBytes: max_message_bytes,
  };
  return [values as Values<Own>, shared];
}

/** Reads the provider's `own` options of a `+smtp` DSN. The others are for the SMTP transport. */
export function readSmtpDsn<const Own extends Kinds>(dsn: SingleDsn, own: Own): [Values<Own>, SingleDsn] {
  const part = (isOwn: boolean): SingleDsn => ({
    ...dsn,
    options: Object.fromEntries(
      Object.entries(dsn.options).filter(([name]) => Object.hasOwn(own, name) === isOwn),
    ),
  });
  return [readDsnOptions(part(true), own), part(false)];
}
