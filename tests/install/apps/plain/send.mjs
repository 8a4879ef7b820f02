import { createMailer } from '@mailwright/mailer';
import { smtp } from '@mailwright/transport-smtp';

const mailer = createMailer({ transport: process.env.MAILER_DSN, plugins: [smtp()] });
await mailer.send({
  from: 'shop@example.com',
  to: 'ada@example.com',
  subject: 'Welcome',
  html: '<p>Hello, Zoë</p>',
});
await mailer.close();
