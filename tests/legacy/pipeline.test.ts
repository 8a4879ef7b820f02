import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { defineMail, defineMails } from '@mailwright/mailer';
import { policy, policyService } from '@mailwright/policy';
import { queue, queueOf } from '@mailwright/queue';
import { sqliteStore } from '@mailwright/queue/sqlite';
import { mandrill } from '@mailwright/transport-api/mandrill';
import { webhooks } from '@mailwright/webhooks';
import { sqliteWebhookStore } from '@mailwright/webhooks/sqlite';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '#support/command';
import { temporaryFolder } from '#support/temporary';
import { ADA, recorder, setUp, shop } from '../../packages/legacy/test/support';

const policies = (files) => policy({ directory: writeFiles(temporaryFolder(), files), watch: false });
const database = () => ({ path: join(temporaryFolder(), 'mail.db') });

test('a policy overrules the mail hook, and an alter hook the policy', async () => {
  const mailAlter = (message) => {
    message.subject = `${message.subject} for ${message.to}, ${message.headers.Cc}`;
    message.body.push('Footer');
  };
  const file = "subject: 'Order {{ id }}'\nto: bo@example.com\ncc: c@example.com\nbody: '**Hi** {{ body }}'";
  const { manager, mailer, mails } = await setUp(
    { modules: { shop: shop(undefined, { mailAlter }) } },
    { plugins: [policies({ 'shop.receipt.yml': file })] },
  );
  await manager.mail('shop', 'receipt', 'no address', 'en', { id: '<i>' });
  const [{ to, parsed }] = mails;
  expect([to, parsed.subject]).toEqual([
    ['bo@example.com', 'c@example.com'],
    'Order <i> for bo@example.com, c@example.com',
  ]);
  expect(parsed.html).toMatch(/<strong>Hi<\/strong>.*Thanks.*<p>Footer<\/p>/s);
  expect(parsed.text).toMatch(/Hi.*Thanks.*Footer/s);
  expect(await mailer.service(policyService).check()).toEqual([]);
});

test('policies and suppression hold for an old back end', async () => {
  const { sent, backend } = recorder();
  const hooks = webhooks({ store: sqliteWebhookStore(database()) });
  const files = {
    'shop.spam.yml': 'skip: true',
    'shop.yml': 'body: { format: text, content: Reworded }\ncc: gone@example.com',
  };
  const { manager, logged } = await setUp(
    { modules: { shop: shop() }, backends: [backend], mapping: { shop: 'postbox' } },
    { plugins: [policies(files), hooks] },
  );
  await hooks.suppressions.add('gone@example.com');
  expect((await manager.mail('shop', 'spam', ADA, 'en')).result).toBeNull();
  expect((await manager.mail('shop', 'receipt', 'gone@example.com', 'en')).result).toBeNull();
  expect([sent, logged]).toEqual([[], []]);
  expect((await manager.mail('shop', 'receipt', `gone@example.com, ${ADA}`, 'en')).result).toBe('P-1');
  expect(sent).toMatchObject([{ to: ADA, body: 'Reworded' }]);
  expect(JSON.stringify(sent)).not.toContain('gone@');
});

test('imported wording applies only while its override is on, also under the same id', async () => {
  const group = defineMails('shop', {
    receipt: defineMail({ build: () => ({ subject: 'Typed', text: 'New' }) }),
  });
  const override = {
    fromArray: () => group.input('receipt'),
    import: () => [{ id: 'shop.receipt', adjusters: { subject: 'Imported' } }],
  };
  const { manager, mailer } = await setUp(
    { modules: { shop: shop() }, state: temporaryFolder(), overrides: { shop: override } },
    { plugins: [policies({})], mails: [group] },
  );
  const { overrides } = manager;
  const subject = async () => (await manager.mail('shop', 'receipt', ADA, 'en')).subject;
  expect(await overrides.previewImport('shop')).toMatchObject([{ id: 'shop.receipt', action: 'created' }]);
  expect((await mailer.service(policyService).read('shop.receipt')).stored).toBeUndefined();
  await overrides.enable('shop', { import: true });
  expect([await subject(), (await overrides.list())[0].state]).toEqual(['Imported', 'imported']);
  await overrides.disable('shop');
  expect(await subject()).toBe('Receipt');
});

test('a queued mail gives true, and a worker can reach a back end', async () => {
  const { sent, backend } = recorder();
  const { manager, mailer, mails } = await setUp(
    { modules: { shop: shop() }, backends: [backend], mapping: { shop_now: 'postbox' } },
    { plugins: [queue({ store: sqliteStore(database()) })] },
  );
  const results = [];
  for (const key of ['receipt', 'now']) results.push((await manager.mail('shop', key, ADA, 'de')).result);
  const letter = {
    type: 'shop.letter',
    transport: 'legacy://postbox',
    to: ADA,
    locale: 'de',
    subject: 'Receipt',
    text: 'Thanks',
  };
  expect((await manager.legacyMail(letter)).status).toBe('queued');
  expect([results, mails.length, sent.length]).toEqual([[true, 'P-1'], 0, 1]);
  await queueOf(mailer).startWorker().idle();
  expect(mails).toHaveLength(1);
  expect(sent[1]).toMatchObject({
    id: 'shop_letter',
    to: ADA,
    langcode: 'de',
    subject: 'Receipt',
    body: 'Thanks',
  });
  expect(JSON.stringify(sent)).not.toContain('handover');
});

test('no policy can name a back end, which would keep the app from starting', async () => {
  const { mailer } = await setUp({ backends: [recorder().backend] }, { plugins: [policies({})] });
  for (const transport of ['postbox', 'legacy://postbox'])
    expect(mailer.service(policyService).validate({ id: '_', adjusters: { transport } })).toHaveLength(1);
});

test('one module goes through Mandrill while the rest use SMTP', async () => {
  const requests = [];
  const api = createServer(async (request, response) => {
    requests.push(await json(request));
    response
      .setHeader('content-type', 'application/json')
      .end(JSON.stringify([{ email: ADA, status: 'sent', _id: '1' }]));
  });
  await new Promise((resolve) => api.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void api.close());
  const { manager, mails } = await setUp(
    { modules: { news: shop(), shop: shop() }, mapping: { news: 'mandrill' } },
    {
      plugins: [mandrill()],
      transports: { mandrill: `mandrill+api://KEY@default?base_url=http://127.0.0.1:${api.address().port}` },
    },
  );
  for (const module of ['news', 'shop'])
    expect((await manager.mail(module, 'any', ADA, 'en')).result).toBe(true);
  expect(requests).toMatchObject([{ message: { subject: 'Receipt', text: 'Thanks' } }]);
  expect(mails).toHaveLength(1);
});
