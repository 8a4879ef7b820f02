import { createMailer } from '@mailwright/mailer';
import { react } from '@mailwright/react';
import { providers } from '@mailwright/transport-api';

const Shipped = ({ name }) => <p>Grüße, {name} 🚚</p>;

async function Later({ name }) {
  await new Promise((resolve) => setTimeout(resolve));
  return <Shipped name={name} />;
}

/** What a request handler at the edge would do. */
export async function sendShipped(
  transport,
  { suspends = false, attachment = { content: Uint8Array.of(0, 255) } } = {},
) {
  const mailer = createMailer({ transport, plugins: [providers(), react()] });
  return mailer.send({
    from: 'shop@example.com',
    to: 'ada@example.org',
    subject: 'Shipped',
    body: suspends ? <Later name="Ada" /> : <Shipped name="Ada" />,
    attachments: [{ filename: 'terms.pdf', ...attachment }],
  });
}
