import type { Message, SchemeContext, SingleDsn, Transport, TransportSendOptions } from '@mailwright/core';
import { describeDsn } from '@mailwright/core/toolkit';
import { closableTransport } from './closable.js';

/** A provider's SMTP server, and how it wants its mail. */
export interface Relay {
  readonly host: string;
  readonly port: number;
  readonly login: readonly [user: string, password: string];
  adapt?(message: Message, options: TransportSendOptions): Message | Promise<Message>;
}

/** The `+smtp` form: it only rewrites the DSN, and adds the provider's headers. */
export function relayTransport(dsn: SingleDsn, context: SchemeContext, relay: Relay): Transport {
  const isOwnHost = dsn.host === 'default';
  const [user, password] = relay.login;
  const server: SingleDsn = {
    kind: 'single',
    scheme: 'smtp',
    user,
    password: password || undefined,
    host: isOwnHost ? relay.host : dsn.host,
    port: dsn.port ?? relay.port,
    // Every provider offers TLS, so a connection without it has been tampered with.
    options: { ...(isOwnHost && { require_tls: 'true' }), ...dsn.options },
  };
  const smtp = context.createTransport(server);
  const name = describeDsn({ ...server, scheme: dsn.scheme.replace(/(?:\+smtps?)?$/, '+smtp') });
  const send: Transport['send'] = async (message, options = {}) => {
    const adapted = relay.adapt ? await relay.adapt(message, options) : message;
    return { ...(await smtp.send(adapted, options)), transport: name };
  };
  return closableTransport(name, send, smtp);
}
