import { expect, onTestFinished, test } from 'vitest';
import { mailwright } from '#support/command';
import { startInbox } from '#support/smtp-inbox';
import { freePort } from '#support/temporary';
import { copyShop, startShop } from './shop';

const SUBJECTS = [
  'Welcome to Sample Shop, Ada Sample',
  'Willkommen bei Sample Shop, Jörg Muster',
  'Ihr Beleg für Bestellung 1042',
  'Your receipt for order 1043',
  'Delivery booked: Sencha, 100 g',
  'Sencha, 100 g is back',
];

test('--once prints the mails that arrived, and exits', async () => {
  const { code, stdout, stderr } = await startShop(['--once']).done;
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toContain('9 mails arrived');
  for (const subject of SUBJECTS) expect(stdout).toContain(subject);
});

test("with MAILER_DSN, the user's server gets every mail, for --to alone", async () => {
  const inbox = await startInbox();
  onTestFinished(inbox.close);
  const args = ['--to', 'you@example.org', '--from', 'me@example.org'];
  const { code, stderr } = await startShop(args, { env: { MAILER_DSN: inbox.dsn } }).done;
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(inbox.mails.map(({ from, to }) => [from, ...to])).toEqual(
    Array(9).fill(['me@example.org', 'you@example.org']),
  );

  const mails = inbox.mails.map(({ parsed }) => parsed);
  expect(mails.map(({ subject }) => subject)).toEqual(expect.arrayContaining(SUBJECTS));
  const receipt = mails.find(({ subject }) => subject.startsWith('Ihr Beleg'));
  expect(receipt.html).toContain('lang="de"');
  expect(receipt.text).toMatch(/70,30\s€/);
  expect(receipt.headers).toContainEqual(
    expect.objectContaining({ key: 'x-shop-mail', value: 'order_receipt' }),
  );
  expect(receipt.attachments.map(({ filename }) => filename)).toContain('invoice-1042.csv');
  const logo = receipt.attachments.find(({ filename }) => filename === 'logo.png');
  expect(receipt.html).toContain(`cid:${logo.contentId.slice(1, -1)}`);
  expect(mails.find(({ subject }) => subject.startsWith('Delivery')).replyTo[0].address).toBe(
    'warehouse@example.com',
  );
});

test.each([
  ['no recipient', [], /--to/],
  ['no server', ['--to', 'you@example.org'], /was not sent.*127\.0\.0\.1/],
  ['a bad recipient', ['--to', 'you'], /"you" is not a valid address/],
])('with MAILER_DSN and %s, its last line says so', async (_, args, cause) => {
  const { code, stderr } = await startShop(args, {
    env: { MAILER_DSN: `smtp://127.0.0.1:${await freePort()}` },
  }).done;
  expect(code).toBe(1);
  expect(stderr.trim().split('\n').at(-1)).toMatch(cause);
});

test('the command finds its mailer, and its policies are sound', async () => {
  const cwd = copyShop();
  expect(await mailwright(['policy', 'check'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  const { stdout } = await mailwright(['render', 'emails/receipt.tsx', '--format', 'text'], { cwd });
  expect(stdout).toContain('We are packing order 1042 now.');
});
