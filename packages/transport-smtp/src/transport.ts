import type { StandaloneTransport } from '@mailwright/core';
import { defineTransport, sendSealed } from '@mailwright/core/toolkit';
import { toMime } from '@mailwright/mime';
import type { SmtpOptions } from './config/options.js';
import { resolveSettings } from './config/settings.js';
import { createGate } from './pool/gate.js';
import { Pool } from './pool/pool.js';
import { withTranscript } from './protocol/transcript.js';

/** Sends through an SMTP server, over a pool of connections that are opened as they are needed. */
export function smtpTransport(options: SmtpOptions): StandaloneTransport {
  const settings = resolveSettings(options);
  const name = `${settings.secure ? 'smtps' : 'smtp'}://${settings.address}`;
  const gate = createGate(name, settings.maxConnections);
  const pool = new Pool(settings);
  return defineTransport({
    name,
    // A mail is encoded only when its turn has come, so that a long backlog holds no second copy of each.
    send: (message, { signal, seal } = {}) =>
      gate.run(signal, async () => {
        const original = { bytes: await toMime(message), envelope: message.envelope };
        return withTranscript(settings.transcript, (transcript) =>
          sendSealed(original, seal, (copy) => pool.send(copy, message.messageId, { signal, transcript })),
        );
      }),
    verify: ({ signal } = {}) =>
      gate.run(signal, async () => {
        const verify = async (transcript?: string[]) => ({
          found: await pool.verify({ signal, transcript }),
        });
        return (await withTranscript(settings.transcript, verify)).found;
      }),
    async close() {
      await gate.close();
      await pool.close();
    },
  });
}
