import { conformanceCases } from '@mailwright/testing/conformance';
import { smtpTransport } from '@mailwright/transport-smtp';
import { test } from 'vitest';
import { DROP, SILENCE, startScriptedServer } from './support/scripted-server.js';

const password = 'conformance-password';
const gone =
  (reply) =>
  (verb, { line }) =>
    verb === 'RCPT' && line.includes('gone@') ? reply : undefined;
const at = (when, reply) => (verb) => (verb === when ? reply : undefined);
const scripts = {
  'refuse-recipient': gone('550 5.1.1 Unknown'),
  'defer-recipient': gone('450 4.2.0 Later'),
  unavailable: at('GREETING', '421 4.3.2 Busy'),
  'refuse-login': at('AUTH', `535 5.7.8 ${password} is wrong`),
  drop: at('.', DROP),
  hang: at('.', SILENCE),
};

const cases = conformanceCases({
  behaviours: Object.keys(scripts),
  secrets: [password],
  async start(behaviour) {
    const extensions = ['PIPELINING', '8BITMIME', 'SMTPUTF8', 'AUTH PLAIN'];
    const server = await startScriptedServer(scripts[behaviour], { extensions });
    return {
      transport: smtpTransport({ host: '127.0.0.1', port: server.port, user: 'shop', password }),
      received: () =>
        server.mails.map(({ to, text }) => ({ recipients: to, mime: Buffer.from(text, 'latin1') })),
      stop: server.close,
    };
  },
});
for (const { name, run } of cases) test(name, run);
