import { createMailer } from '@mailwright/mailer';
import { react, useMail } from '@mailwright/react';
import { smtp } from '@mailwright/transport-smtp';

function Welcome({ name }) {
  return <p>{useMail().t('hello', { name })}</p>;
}

export async function sendWelcome(plugins = []) {
  const mailer = createMailer({
    transport: process.env.MAILER_DSN,
    plugins: [smtp(), react(), ...plugins],
    translations: { en: { hello: 'Hello, {name}' } },
  });
  try {
    return await mailer.send({
      from: 'shop@example.com',
      to: 'ada@example.com',
      subject: 'Welcome',
      body: <Welcome name="Zoë" />,
    });
  } finally {
    await mailer.close();
  }
}
