import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startNode, temporaryApp } from '#support/command';

const HEAP_MB = 128;
const RESIDENT_MB = 400;
const CPU_SECONDS = 10;

const program = (imports, attempt) => `
  import { Readable } from 'node:stream';
  import { createMailer } from '@mailwright/mailer';
  ${imports}
  const mail = { from: 'shop@example.com', to: 'ada@example.com', subject: 'Hi', text: 'Hello' };
  const mailerWith = (...plugins) => createMailer({ transport: 'null://null', plugins });
  const send = (fields, ...plugins) => mailerWith(...plugins).send({ ...mail, ...fields });
  function* endless() { for (;;) yield Buffer.alloc(65536, 'x'); }
  const outcome = await (async () => { ${attempt} })().catch((error) => error.code + ': ' + error.message);
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  console.log(JSON.stringify({ outcome, megabytes: maxRSS / 1024, seconds: (userCPUTime + systemCPUTime) / 1e6 }));`;

const POLICY = "import { policy } from '@mailwright/policy';";
const withPolicy = "await send({}, policy({ directory: 'policies' }))";
const policyFile = (body) => ({ 'policies/_.yml': `version: 1\nbody: ${JSON.stringify(body)}\n` });

// Each input is so far past its limit that reading all of it would break a cap.
test.each([
  {
    name: 'an attachment of 4 GB',
    huge: 'huge.bin',
    attempt: "await send({ attachments: [{ path: 'huge.bin' }] })",
    outcome: /^message_too_large: .*messageBytes/,
  },
  {
    name: 'a stream that never ends',
    attempt: "await send({ attachments: [{ filename: 'a.bin', content: Readable.from(endless()) }] })",
    outcome: /^message_too_large: .*messageBytes/,
  },
  {
    name: 'a thousand attachments of 10 MB',
    attempt:
      "await send({ attachments: Array(1000).fill({ filename: 'a.bin', content: Buffer.alloc(1e7) }) })",
    outcome: /^message_too_large: .*messageBytes/,
  },
  {
    name: 'two million recipients in a list',
    attempt: "await send({ to: Array(2e6).fill('ada@example.com') })",
    outcome: /^too_many_recipients: .*limits\.recipients/,
  },
  {
    name: 'two million recipients in a string',
    attempt: "await send({ bcc: 'ada@example.com,'.repeat(2e6) })",
    outcome: /^too_many_recipients: .*limits\.recipients/,
  },
  {
    name: 'HTML nested two million deep',
    attempt: "await send({ text: null, html: '<div>'.repeat(2e6) })",
    outcome: /^html_too_deep: .*512/,
  },
  {
    name: 'a DSN nested a million deep',
    attempt: "createMailer({ transport: 'failover('.repeat(1e6) + 'null://null' + ')'.repeat(1e6) })",
    outcome: /^\w*dsn\w*: .*dsnDepth/,
  },
  {
    name: 'a policy file of 4 GB',
    huge: 'policies/_.yml',
    imports: POLICY,
    attempt: withPolicy,
    outcome: /^\w*policy\w*: .*_\.yml.*larger/s,
  },
  {
    name: 'a policy that loops for ever',
    files: policyFile(
      '{% for a in (1..9999) %}{% for b in (1..9999) %}{% for c in (1..9999) %}{% endfor %}{% endfor %}{% endfor %}',
    ),
    imports: POLICY,
    attempt: withPolicy,
    outcome: /^\w*policy\w*: .*limit/s,
  },
  {
    name: 'a policy whose output doubles 40 times',
    files: policyFile(
      '{% assign a = "x" %}{% for i in (1..40) %}{% assign a = a | append: a %}{% endfor %}{{ a }}',
    ),
    imports: POLICY,
    attempt: withPolicy,
    outcome: /^\w*policy\w*: .*limit/s,
  },
  {
    name: 'a webhook body that never ends',
    imports: `import { mailgunWebhook, webhooks, webhooksService } from '@mailwright/webhooks';
      import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';`,
    attempt: `const providers = [mailgunWebhook({ signingKey: 'sample-key' })];
      const { handle } = mailerWith(webhooks({ store: sqliteWebhookStore(), providers })).service(webhooksService);
      const body = Readable.toWeb(Readable.from(endless(), { objectMode: false }));
      const response = await handle(new Request('http://shop.test/mailgun', { method: 'POST', body, duplex: 'half' }));
      return response.status + ': ' + (await response.text());`,
    outcome: /^413: /,
  },
])('$name is refused within the caps', async ({ huge, files, imports = '', attempt, outcome }) => {
  const cwd = temporaryApp({
    'attempt.mjs': program(imports, attempt),
    ...files,
    ...(huge && { [huge]: '' }),
  });
  // A sparse file, which takes no room on the disk.
  if (huge) truncateSync(join(cwd, huge), 4 * 1024 ** 3);
  const { code, stdout, stderr } = await startNode([`--max-old-space-size=${HEAP_MB}`, 'attempt.mjs'], {
    cwd,
  }).done;
  expect(code, stderr).toBe(0);
  const result = JSON.parse(stdout);
  expect(result.outcome).toMatch(outcome);
  expect(result.megabytes).toBeLessThan(RESIDENT_MB);
  expect(result.seconds).toBeLessThan(CPU_SECONDS);
});
