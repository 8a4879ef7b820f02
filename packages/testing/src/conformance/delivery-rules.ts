import assert from 'node:assert/strict';
import type { SealFunction } from '@mailwright/core';
import { createMessage } from '@mailwright/core';
import { assertSameAddresses, BUYER, MAIL, type Rule } from './trial.js';

const DESK = 'desk@example.org';
const AUDIT = 'audit@example.net';

/** Signs with a header, and gives each recipient a copy of their own, as encryption may. */
const seal: SealFunction = async (bytes, { from, to }) =>
  to.map((recipient) => ({
    bytes: Buffer.concat([Buffer.from(`X-Sealed-For: ${recipient}\r\n`), bytes]),
    envelope: { from, to: [recipient] },
  }));

export const deliveryRules: readonly Rule[] = [
  {
    name: 'delivers a mail once, and says so in the Receipt',
    async check(trial) {
      const message = await createMessage(MAIL);
      const receipt = await trial.within(trial.setup.transport.send(message), 'send()');
      const { status, messageId, accepted, rejected } = receipt;
      assert.deepEqual(
        { status, messageId, accepted, rejected },
        { status: 'sent', messageId: message.messageId, accepted: [BUYER], rejected: [] },
      );
      await trial.arrivals([BUYER]);
    },
  },
  {
    name: 'delivers to To, Cc and Bcc, and keeps Bcc hidden',
    async check(trial) {
      for (const mail of await trial.deliver({ cc: DESK, bcc: AUDIT }, [BUYER, DESK, AUDIT])) {
        // A server may note the recipient in a copy that goes to that recipient alone.
        if (mail.recipients.join() === AUDIT) continue;
        assert.ok(!mail.visible.includes(AUDIT), 'The other recipients can see the Bcc address.');
        assertSameAddresses(mail.cc?.map(({ address }) => address) ?? [], [DESK], 'Cc');
      }
    },
  },
  {
    name: 'delivers once to an address that is given twice',
    async check(trial) {
      await trial.deliver({ to: [BUYER, BUYER], cc: [BUYER, DESK], bcc: DESK }, [BUYER, DESK]);
    },
  },
  {
    name: 'delivers a redirected mail to the envelope alone',
    async check(trial) {
      const developer = 'developer@example.com';
      await trial.send({ cc: DESK, bcc: AUDIT, envelope: { to: developer } });
      await trial.arrivals([developer]);
    },
  },
  {
    name: 'delivers a narrowed mail to the envelope alone',
    async check(trial) {
      await trial.send({ to: [BUYER, DESK], bcc: AUDIT, envelope: { to: DESK } });
      await trial.arrivals([DESK]);
    },
  },
  {
    name: 'keeps concurrent mails apart',
    async check(trial) {
      const recipients = Array.from({ length: 12 }, (_, index) => `buyer${index}@example.org`);
      const receipts = await Promise.all(recipients.map((to) => trial.send({ to, subject: to, text: to })));
      assert.deepEqual(
        receipts.flatMap(({ accepted }) => accepted),
        recipients,
      );
      for (const mail of await trial.arrivals(recipients)) {
        assert.deepEqual([mail.subject, mail.text?.trim()], [mail.recipients[0], mail.recipients[0]]);
      }
    },
  },
  {
    name: 'sends the sealed copies, or refuses as its own fault',
    async check(trial) {
      const sending = trial.send({ cc: DESK }, { seal });
      if (trial.harness.refuses?.includes('seal')) {
        const { fault, delivery } = await trial.failure(sending);
        assert.deepEqual({ fault, delivery }, { fault: 'transport', delivery: 'not-sent' });
        await trial.arrivals([]);
        return;
      }
      assertSameAddresses((await sending).accepted, [BUYER, DESK], 'receipt.accepted');
      for (const mail of await trial.arrivals([BUYER, DESK])) {
        assert.equal(mail.headers?.['x-sealed-for'], mail.recipients.join(), 'The mail went out unsealed.');
      }
    },
  },
  {
    name: 'lets a send under way finish when it is closed, and can be closed twice',
    async check(trial) {
      const { transport } = trial.setup;
      const sending = transport.send(await createMessage(MAIL));
      await trial.within(Promise.all([sending, transport.close?.()]), 'close()');
      await trial.within(transport.close?.(), 'A second close()');
      await trial.arrivals([BUYER]);
    },
  },
  {
    name: 'shows no secret in itself or in a Receipt',
    async check(trial) {
      trial.assertNoSecret(await trial.send(), 'The Receipt');
      trial.assertNoSecret(trial.setup.transport, 'The transport, when printed,');
    },
  },
];
