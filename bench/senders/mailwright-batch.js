import { mailerFor } from './mailwright.js';

export function open(options) {
  const mailer = mailerFor(options);
  return {
    async sendAll(mails) {
      for await (const { error } of mailer.sendMany(mails)) if (error) throw error;
    },
    close: () => mailer.close(),
  };
}
