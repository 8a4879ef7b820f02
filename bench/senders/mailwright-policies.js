import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { policy } from '@mailwright/policy';
import { idOf } from '../mails/people.js';
import { fromCallers } from './callers.js';
import { mailerFor } from './mailwright.js';

/** Each round starts a mailer, so that reading and compiling the policies is timed along with using them. */
export function open({ policies, scratch, ...options }) {
  const directory = mkdtempSync(join(scratch, 'policies-'));
  for (let index = 0; index < policies; index++) {
    writeFileSync(join(directory, `news.topic${index}.yml`), `subject: Topic ${index}\npriority: high\n`);
  }
  return {
    async sendAll(mails) {
      const mailer = mailerFor(options, { plugins: [policy({ directory, undeclaredTypes: ['news'] })] });
      const send = (mail) => mailer.send({ ...mail, type: `news.topic${idOf(mail.to) % policies}` });
      await fromCallers(options.callers, mails, send);
      await mailer.close();
    },
  };
}
