import { addressKey } from '@mailwright/core/toolkit';
import { createMailer, type DraftFields, type Mailer, type MailInput } from '@mailwright/mailer';
import { smtpTransport } from '@mailwright/transport-smtp';
import { toMailInput } from './mail-input.js';
import { toInfo, toNodemailerError } from './results.js';
import { readTransportOptions, toSmtpOptions } from './smtp-options.js';
import type { Callback, SendMailOptions, SentMessageInfo, Transporter, TransportOptions } from './types.js';
import { unsupported } from './unsupported.js';

const isMailer = (value: unknown): value is Mailer => 'registries' in Object(value);

function envelopeOf({
  envelope,
  sender,
  from,
  to = [],
  cc = [],
  bcc = [],
}: DraftFields): SentMessageInfo['envelope'] {
  const recipients = envelope?.to ?? [...to, ...cc, ...bcc].map(({ address }) => address);
  return {
    from: envelope?.from ?? (sender ?? from?.[0])?.address ?? '',
    to: [...new Map(recipients.map((address) => [addressKey(address), address])).values()],
  };
}

async function send(mailer: Mailer, input: MailInput): Promise<SentMessageInfo> {
  let fields: DraftFields = {};
  const processors = [
    {
      id: 'nodemailer',
      weight: Number.MAX_VALUE,
      postRender: (draft: { fields: DraftFields }) => {
        fields = draft.fields;
      },
    },
  ];
  return toInfo(await mailer.send(input, { processors }), envelopeOf(fields));
}

async function verify({ registries: { transports } }: Mailer): Promise<true> {
  await Promise.all(transports.list().map(({ id }) => transports.shared(id).verify?.()));
  return true;
}

function answer<Result>(work: Promise<Result>, callback?: Callback<Result>): Promise<Result> | undefined {
  const promise = work.catch((error: unknown) => Promise.reject(toNodemailerError(error)));
  if (!callback) return promise;
  // Outside the promise, so that a callback that throws is an uncaught exception, as it was before.
  promise.then(
    (result) => queueMicrotask(() => callback(null, result)),
    (error) => queueMicrotask(() => callback(error, undefined as Result)),
  );
  return undefined;
}

/** nodemailer's `createTransport`, for its SMTP options or URL. Given a mailer, it sends through that. */
export function createTransport(
  transport: TransportOptions | string | Mailer,
  defaults: SendMailOptions = {},
): Transporter {
  const options = isMailer(transport) ? {} : readTransportOptions(transport);
  const open = (): Mailer =>
    isMailer(transport) ? transport : createMailer({ transport: smtpTransport(toSmtpOptions(options)) });
  let mailer: Mailer | undefined = open();
  const underWay = new Set<Promise<unknown>>();
  function run<Result>(work: (mailer: Mailer) => Promise<Result>): Promise<Result> {
    // Apps close a transporter after each mail and go on using it.
    mailer ??= open();
    const running = work(mailer).finally(() => underWay.delete(running));
    underWay.add(running);
    return running;
  }
  const refuse = (name: string) => () => {
    throw unsupported(name);
  };
  return {
    sendMail: (mail: SendMailOptions, callback?: Callback<SentMessageInfo>) =>
      answer(
        run(async (mailer) => send(mailer, await toMailInput(mail, defaults, options.disableFileAccess))),
        callback,
      ),
    verify: (callback?: Callback<true>) => answer(run(verify), callback),
    async close() {
      const closing = mailer;
      mailer = undefined;
      await Promise.allSettled(underWay);
      if (closing !== transport) await closing?.close();
    },
    use: refuse('use()'),
    on: refuse('on()'),
  } as Transporter;
}
