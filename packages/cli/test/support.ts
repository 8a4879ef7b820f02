import { onTestFinished } from 'vitest';
import { startInbox } from '#support/smtp-inbox';

export async function inboxForTest(options) {
  const inbox = await startInbox(options);
  onTestFinished(inbox.close);
  return inbox;
}

/** A template that uses JSX, a hook and types, and never imports React itself. */
export const WELCOME = `import { useId } from 'react';
export default function Welcome({ name }: { name: string }) {
  return <html><head><title>{\`Hi \${name}\`}</title></head><body><p id={useId()}>Welcome, {name}</p></body></html>;
}
Welcome.PreviewProps = { name: 'Sample' };
`;

export const configWith = (options) => `import { createMailer } from '@mailwright/mailer';
import { smtp } from '@mailwright/transport-smtp';
export default createMailer({ plugins: [smtp()], ${options} });
`;
