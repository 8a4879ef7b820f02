import { createMailer } from '@mailwright/mailer';
import { policy, policyService } from '@mailwright/policy';
import { react } from '@mailwright/react';
import { theme } from '@mailwright/theme';
import { accountMails } from '@mailwright/theme/mails';
import { smtp } from '@mailwright/transport-smtp';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '#support/command';
import { startInbox } from '#support/smtp-inbox';
import { temporaryFolder } from '#support/temporary';

/** Sends a standard mail under these policies, and gives what a real server received. */
async function receive(files) {
  const inbox = await startInbox();
  const mailer = createMailer({
    transport: inbox.dsn,
    mails: [accountMails],
    defaults: { from: 'shop@example.com' },
    plugins: [
      smtp(),
      react(),
      theme({ company: 'Sample Shop' }),
      policy({ directory: writeFiles(temporaryFolder(), files) }),
    ],
  });
  onTestFinished(() => mailer.close().then(inbox.close));
  expect(await mailer.service(policyService).check()).toEqual([]);
  await mailer
    .use(accountMails)
    .passwordReset({ to: 'ada@example.com', name: 'Ada', url: 'https://example.com/reset' });
  return inbox.mails[0];
}

test('R11: a reworded mail arrives in the layout, with its blind copy unseen', async () => {
  const { to, raw, parsed } = await receive({
    '_.yml': 'bcc: archive@example.com',
    'account.passwordReset.yml': 'subject: Für {{ name }}\nbody: Please [reset it]({{ url }}).',
  });
  expect([to, parsed.subject]).toEqual([['ada@example.com', 'archive@example.com'], 'Für Ada']);
  expect(String(raw)).not.toContain('archive@');
  expect(parsed.html).toMatch(/class="mw-card".*href="https:\/\/example\.com\/reset"[^>]*>reset it/s);
});

test("text around {{ body }} lands inside the theme's card, styled", async () => {
  const { parsed } = await receive({
    'account.yml':
      'body: "**Before** {{ name }}, [see this](https://example.com)\\n\\n{{ body }}\\n\\nAfter"',
  });
  expect(parsed.html.match(/class="mw-card"/g)).toHaveLength(1);
  expect(parsed.html).toMatch(
    /class="mw-card".*Before.*example\.com\/reset.*<p style="[^>]+>After<\/p>.*Sample Shop/s,
  );
  expect(parsed.text).toMatch(/Before Ada.*example\.com\/reset.*After/s);
});
