import { createTransport } from '@mailwright/core';
import { conformanceCases } from '@mailwright/testing/conformance';
import { failover } from '@mailwright/transport-failover';
import { smtp } from '@mailwright/transport-smtp';
import { describe, test } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { freePort } from '#support/temporary';

const reply = (responseCode, text) => Object.assign(new Error(text), { responseCode });
const refusing = (...answer) => ({
  onRcptTo: ({ address }, _, done) => done(address.startsWith('gone@') ? reply(...answer) : undefined),
});
const servers = {
  'refuse-recipient': refusing(550, '5.1.1 Unknown'),
  'defer-recipient': refusing(450, '4.2.1 Later'),
  unavailable: { onConnect: (_, done) => done(reply(421, '4.3.2 Too busy')) },
  'refuse-login': { onAuth: (_, __, done) => done(reply(535, '5.7.8 No')) },
  hang: { onConnect() {} },
};

describe.each([
  'failover(DEAD LIVE)',
  'roundrobin(LIVE LIVE)',
  'retry(throttle(LIVE)?mails=5&bytes=100000&per=0.02)?delay=0.01',
])('%s', (dsn) => {
  const cases = conformanceCases({
    behaviours: Object.keys(servers),
    secrets: ['sample-password'],
    async start(behaviour) {
      const inbox = await startInbox({
        onAuth: (_, __, done) => done(null, { user: 'shop' }),
        ...servers[behaviour],
      });
      const at = (port) => `smtp://shop:sample-password@127.0.0.1:${port}`;
      const filled = dsn.replaceAll('LIVE', at(inbox.port)).replace('DEAD', at(await freePort()));
      return {
        transport: createTransport(filled, [smtp(), failover()]),
        received: () => inbox.mails.map(({ to, raw }) => ({ recipients: to, mime: raw })),
        stop: inbox.close,
      };
    },
  });
  for (const { name, run } of cases) test(name, run);
});
