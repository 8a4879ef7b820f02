// The files that `mailwright init` writes.

export const CONFIG = `import { createMailer } from '@mailwright/mailer';
import { react } from '@mailwright/react';
import { smtp } from '@mailwright/transport-smtp';

// Your app imports this mailer, and the mailwright command finds it here.
export default createMailer({
  transport: process.env.MAILER_DSN,
  plugins: [smtp(), react()],
  defaults: { from: process.env.MAILER_FROM ?? 'My app <hello@example.com>' },
});
`;

export const TEMPLATE = `export default function Welcome({ name }: { name: string }) {
  return (
    <html lang="en">
      <head>
        <title>{\`Welcome, \${name}\`}</title>
      </head>
      <body style={{ fontFamily: 'sans-serif' }}>
        <h1>Welcome, {name}</h1>
        <p>
          Your account is ready. <a href="https://example.com/start">Get started</a>
        </p>
      </body>
    </html>
  );
}

// What "mailwright send" and "mailwright render" use when you give no --props.
Welcome.PreviewProps = { name: 'Ada' };
`;

export const DOTENV = `# null://null discards every mail. To send, write smtp://user:password@host:587,
# or smtp://127.0.0.1:1025 for the inbox of "mailwright studio".
MAILER_DSN=null://null
MAILER_FROM="My app <hello@example.com>"
`;
