const { createMailer } = require('@mailwright/mailer');
const { smtp } = require('@mailwright/transport-smtp');

const mailer = createMailer({ transport: process.env.MAILER_DSN, plugins: [smtp()] });
mailer
  .send({ from: 'shop@example.com', to: 'ada@example.com', subject: 'Welcome', html: '<p>Hello, Zoë</p>' })
  .finally(() => mailer.close());
