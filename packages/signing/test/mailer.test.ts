import { createMailer } from '@mailwright/mailer';
import { react } from '@mailwright/react';
import { dkim } from '@mailwright/signing';
import { smtp } from '@mailwright/transport-smtp';
import { createElement } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { ed25519, mailauthVerdicts, rsa } from './dkim/support.js';

test('R28: a mailer signs a React mail with each plugin whose domain it is from', async () => {
  const inbox = await startInbox();
  const plugins = [smtp(), react(), dkim(rsa), dkim(ed25519), dkim({ ...rsa, domain: 'example.net' })];
  const mailer = createMailer({ transport: inbox.dsn, plugins });
  onTestFinished(async () => {
    await mailer.close();
    await inbox.close();
  });
  const body = createElement('p', null, 'Grüße');
  await mailer.send({ from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test', body });
  expect(await mailauthVerdicts(inbox.mails[0].raw, [rsa, ed25519])).toEqual([
    'ed example.com pass',
    'rsa example.com pass',
  ]);
});
