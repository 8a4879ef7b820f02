import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mailwright, temporaryApp, writeFiles } from '#support/command';

const CONFIG = `import { createMailer, defineMail, defineMails } from '@mailwright/mailer';
import { policy } from '@mailwright/policy';
const shipped = defineMail({ variables: { order: 'The order' }, policy: { subject: 'Shipped' } });
export default createMailer({
  transport: 'null://null',
  settings: { site: { name: 'Sample Shop' } },
  mails: [defineMails('order', { shipped })],
  plugins: [policy({ directory: 'policies' })],
});
`;
const POLICIES = {
  'policies/_.yml': 'from: shop@example.com\npriority: low\n',
  'policies/order.shipped.yml':
    'subject: Order {{ order.id }}\npriority: null\nlocales:\n  de:\n    subject: Bestellung\n',
};

function appWith(files = POLICIES) {
  const cwd = temporaryApp({ 'mailwright.config.mjs': CONFIG, 'policies/.gitkeep': '', ...files });
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  return { cwd, read, run: (...args) => mailwright(['policy', ...args], { cwd }) };
}
const cells = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(/ {2,}/));

test('list shows stored and shipped policies', async () => {
  const { stdout } = await appWith({ ...POLICIES, 'policies/order.yml': 'enabled: no\nskip: yes' }).run(
    'list',
  );
  expect(cells(stdout).slice(1)).toEqual([
    ['_', '_.yml', 'enabled', 'from, priority'],
    ['order', 'order.yml', 'disabled', 'skip'],
    ['order.shipped', 'order.shipped.yml', 'enabled', 'subject, priority', 'de'],
    ['order.shipped', 'shipped', 'enabled', 'subject'],
  ]);
});

test('check passes sound policies, and fails on unknown types, tokens and adjusters', async () => {
  const { cwd, run } = appWith();
  expect(await run('check')).toEqual({ code: 0, stdout: 'No problems.\n', stderr: '' });

  writeFiles(cwd, { 'policies/order.shiped.yml': '\nsubject: From [site:nmae]' });
  const unknown = await run('check');
  expect([unknown.code, ...unknown.stdout.split('\n')]).toEqual([
    1,
    'order.shiped.yml:1: no mail is declared as "order.shiped". Did you mean "order.shipped"?',
    'order.shiped.yml:2: subject: there is no token [site:nmae]. Did you mean "name"?',
    '2 problems.',
    '',
  ]);

  writeFiles(cwd, { 'policies/order.yml': '\n\nsubjet: Hi' });
  const broken = await run('check', '--json');
  expect([broken.code, JSON.parse(broken.stdout)]).toMatchObject([
    1,
    { ok: false, problems: [{ file: 'order.yml', line: 3, adjuster: 'subjet' }] },
  ]);
});

test('explain says which policy sets each field', async () => {
  const { stdout, stderr } = await appWith().run('explain', 'order.shipped', '--locale', 'de-AT');
  expect(stderr).toBe('');
  expect(cells(stdout).slice(1)).toEqual([
    ['from', 'shop@example.com', '_.yml:1'],
    ['subject', 'Bestellung', 'order.shipped.yml:5 [de]', 'order.shipped.yml:1, order.shipped (shipped)'],
    ['priority', '(unset)', 'order.shipped.yml:2', '_.yml:2'],
  ]);
});

const NAME = 'symfony_mailer.mailer_policy.order.yml';
const drupal = (subject) => `configuration:\n  email_subject:\n    value: ${subject}\n`;

test("import takes the policies and their translations from a Drupal site's export", async () => {
  const { cwd, run, read } = appWith({
    [`sync/${NAME}`]: drupal('Your order'),
    [`sync/language/pt-br/${NAME}`]: drupal('Seu pedido'),
    'sync/system.site.yml': 'name: Sample',
  });
  expect((await run('import', 'sync', '--dry-run')).stdout).toBe('created  order\n');
  expect(readdirSync(join(cwd, 'policies'))).toEqual(['.gitkeep']);
  expect((await run('import', 'sync')).code).toBe(0);
  expect(read('policies/order.yml')).toBe(
    'version: 1\nsubject: Your order\nlocales:\n  pt-BR:\n    subject: Seu pedido\n',
  );
});

test('import writes nothing when one file cannot be carried over', async () => {
  const { cwd, run } = appWith({ '_.yml': 'priority: low', [NAME]: drupal(`'{{ a ~ b }}'`) });
  const { code, stdout } = await run('import', '_.yml', NAME);
  expect([code, stdout]).toEqual([1, expect.stringContaining(`${NAME}:3: subject: `)]);
  expect(readdirSync(join(cwd, 'policies'))).toEqual(['.gitkeep']);
});

test('export prints or writes files, and replaces none unasked', async () => {
  const { run, read } = appWith();
  expect((await run('export', '--shipped')).stdout).toBe(
    '# order.shipped.yml\nversion: 1\nsubject: Shipped\n',
  );
  await run('export', '--out', 'copy');
  expect(read('copy/order.shipped.yml')).toBe(`version: 1\n${POLICIES['policies/order.shipped.yml']}`);
  expect(await run('export', '_', '--out', 'copy')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect((await run('export', 'order.shiped')).stderr).toContain('Did you mean "order.shipped"?');
});

test('a mailer without the plugin is told how to add it', async () => {
  const { code, stderr } = await appWith({ 'mailwright.config.mjs': CONFIG.replace(/ +plugins.*/, '') }).run(
    'list',
  );
  expect([code, stderr]).toEqual([1, expect.stringContaining('Add policy({ directory })')]);
});
