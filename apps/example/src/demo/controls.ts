// Stands in for the outside world: two SMTP servers that can fail, and a provider that reports a bounce.
import type { Inbox, SmtpListener } from '@mailwright/studio';
import { onPreferredPort } from './ports.js';

export interface Server {
  readonly name: string;
  readonly dsn: string;
  readonly running: boolean;
  toggle(): Promise<string>;
}

export interface Controls {
  readonly studioUrl: string;
  readonly servers: readonly Server[];
  postBounce(address: string): Promise<string>;
}

export async function startServer(inbox: Inbox, name: string, preferredPort: number): Promise<Server> {
  const first = await onPreferredPort(preferredPort, (port) => inbox.listen({ name, port }));
  let listener: SmtpListener | undefined = first;
  return {
    name,
    dsn: first.dsn,
    get running() {
      return listener !== undefined;
    },
    async toggle() {
      await listener?.close();
      listener = listener ? undefined : await inbox.listen({ name, port: first.port });
      return `The ${name} SMTP server is ${listener ? 'running' : 'stopped'}.`;
    },
  };
}

/** Posts to the shop's webhook what Postmark would. */
export async function postBounce(address: string): Promise<string> {
  const response = await fetch(`${process.env.SHOP_URL}/webhooks/postmark`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${process.env.SHOP_WEBHOOK_TOKEN}`,
      'content-type': 'application/json',
    },
    body: JSON.stringify({
      RecordType: 'Bounce',
      Type: 'HardBounce',
      ID: Date.now(),
      Email: address,
      BouncedAt: new Date(),
      Details: '550 5.1.1 No such mailbox',
    }),
  });
  return response.ok
    ? `${address} has bounced, and is now suppressed. The studio’s Delivery page can lift that.`
    : `The webhook refused the bounce: ${await response.text()}`;
}
