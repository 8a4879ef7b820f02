import type { StandaloneTransport } from '@mailwright/core';
import { defineTransport, sendSealed } from '@mailwright/core/toolkit';
import { toMime } from '@mailwright/mime';
import { createGate } from '@mailwright/transport-smtp/session';
import { startError } from './failures.js';
import { converse } from './interactive.js';
import { locate } from './locate.js';
import { resolveSettings, type SendmailOptions } from './options.js';
import { pipeMail } from './piped.js';

const NAME = 'sendmail://default';

/** Hands each mail to a run of the local sendmail program. */
export function sendmailTransport(options: SendmailOptions = {}): StandaloneTransport {
  const settings = resolveSettings(options);
  const { program, interactive } = settings.command;
  const gate = createGate(NAME, settings.maxProcesses);
  return defineTransport({
    name: NAME,
    send: (message, { signal, seal } = {}) =>
      gate.run(signal, async () => {
        const { envelope, messageId } = message;
        return sendSealed({ bytes: await toMime(message), envelope }, seal, async (copy) => {
          if (interactive) return converse(settings, signal, (session) => session.send(copy, messageId));
          await pipeMail(settings, signal, copy);
          return { status: 'sent', messageId, accepted: [...copy.envelope.to], rejected: [] };
        });
      }),
    verify: ({ signal } = {}) =>
      gate.run(signal, async () => {
        if (interactive)
          return converse(settings, signal, async () => [`${program} starts and answers in SMTP.`]);
        const path = locate(program);
        if (!path) throw startError(program, 'ENOENT');
        return [`${path} exists and may be run. It was not started: that would take a mail.`];
      }),
    close: () => gate.close(),
  });
}
