import type { MailError } from '@mailwright/core';
import { configError } from '@mailwright/core/toolkit';

const viaMailer = (what: string): string => `Pass createTransport a mailer that has ${what}.`;

const ADVICE = new Map(
  Object.entries({
    sendmail: viaMailer('@mailwright/transport-sendmail'),
    SES: viaMailer('@mailwright/transport-api/ses'),
    dkim: viaMailer('dkim() from @mailwright/signing'),
    jsonTransport: viaMailer('the mailbox from @mailwright/testing'),
    streamTransport: viaMailer('the mailbox from @mailwright/testing'),
    customAuth: viaMailer('smtp({ authMechanisms })'),
    logger: viaMailer('smtp({ transcript: true })'),
    debug: viaMailer('smtp({ transcript: true })'),
    transactionLog: viaMailer('smtp({ transcript: true })'),
    proxy: 'Connect directly, or through a local tunnel.',
    opportunisticTLS: 'A STARTTLS that fails is always an error. Remove it.',
    attachDataUrls: 'Attach each image with a cid.',
    textEncoding: 'The encoding is chosen for each part. Remove it.',
    dsn: 'Delivery notifications cannot be asked for. Remove it.',
    auth: 'Make a transporter for each login.',
    href: 'Nothing is fetched from a URL. Download it, and pass the bytes as "content".',
    'send()':
      'A transport plugin of nodemailer cannot run here. Pass a mailer that has a transport for that service.',
    'auth.refreshToken': viaMailer('smtp({ accessToken })'),
    'auth.serviceClient': viaMailer('smtp({ accessToken })'),
    'use()': viaMailer('a processor'),
    'on()': 'Pass createTransport a mailer, and listen with mailer.on().',
  }),
);

/** It names the option, never the value. */
export function unsupported(name: string): MailError {
  return configError(
    'unsupported_option',
    `nodemailer's "${name}" cannot be honoured. ${ADVICE.get(name) ?? 'Remove it.'}`,
  );
}

/** What is left of `options` once those that ask for nothing are gone. Throws for one that asks too much. */
export function withoutUnsupported<Options extends object>(
  options: Options,
  prefix = '',
  except = '',
): Options {
  const entries = Object.entries(options).filter(([name, value]) => {
    if (value === undefined || value === null) return false;
    if (name === except || !ADVICE.has(prefix + name)) return true;
    if (value === false) return false;
    throw unsupported(prefix + name);
  });
  return Object.fromEntries(entries) as Options;
}
