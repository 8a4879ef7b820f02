import { chmodSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startNode, temporaryApp } from '#support/command';
import { setUp } from './support';

const withSubject = (subject, id = 'order') => ({ id, adjusters: { subject } });
const subjectBecomes = (render, subject) =>
  expect.poll(async () => (await render()).subject, { timeout: 30_000 }).toBe(subject);
const alwaysPolling = { pollIntervalMs: Number.MIN_VALUE };

describe('reloading', () => {
  test('follows a file that is changed, added or removed', async () => {
    const { render, write, directory } = setUp({ '_.yml': 'subject: One' }, { pollIntervalMs: 3_600_000 });
    await subjectBecomes(render, 'One');
    write({ '_.yml': 'subject: Two' });
    await subjectBecomes(render, 'Two');
    write({ 'order.yml': 'subject: Three' });
    await subjectBecomes(render, 'Three');
    rmSync(join(directory, 'order.yml'));
    await subjectBecomes(render, 'Two');
  });

  test('keeps the last good policy, says so once, and still takes other changes', async () => {
    const { render, write, logged, service } = setUp({ 'order.yml': 'subject: Good' }, alwaysPolling);
    write({ 'order.yml': 'subject: Re: bad', '_.yml': 'priority: 5' });
    await service.reload();
    expect(await render()).toMatchObject({ subject: 'Good', priority: 5 });
    expect(logged.filter((line) => line.includes('order.yml:1: YAML takes the colon'))).toHaveLength(1);
    const entry = await service.read('order');
    expect(entry).toMatchObject({ stored: withSubject('Good'), problems: [{ line: 1 }] });
    expect((await service.save(withSubject('Mended'), entry)).problems).toEqual([]);
  });

  test('keeps the policies while the folder is away', async () => {
    const { render, directory, logged } = setUp({ '_.yml': 'subject: Good' }, alwaysPolling);
    await render();
    renameSync(directory, `${directory}-away`);
    const mail = await render().finally(() => renameSync(`${directory}-away`, directory));
    expect([mail.subject, logged.join()]).toEqual(['Good', expect.stringContaining('no such folder')]);
  });

  test('with watch off waits for reload()', async () => {
    const { render, write, service } = setUp({ '_.yml': 'subject: One' }, { ...alwaysPolling, watch: false });
    write({ '_.yml': 'subject: Two' });
    expect((await render()).subject).toBe('One');
    await service.reload();
    expect((await render()).subject).toBe('Two');
  });

  test('R14: keeps no script alive', async () => {
    const script = `import { createMailer } from '@mailwright/mailer';
      import { policy } from '@mailwright/policy';
      const mailer = createMailer({ transport: 'null://null', plugins: [policy({ directory: 'policies' })] });
      console.log((await mailer.send({ to: 'ada@example.com', text: 'Hi' })).status);`;
    const cwd = temporaryApp({ 'send.mjs': script, 'policies/_.yml': 'from: shop@example.com' });
    expect(await startNode(['send.mjs'], { cwd }).done).toEqual({ code: 0, stdout: 'sent\n', stderr: '' });
  });
});

describe('saving', () => {
  test('writes a versioned file, which is in force at once', async () => {
    const { service, read, render } = setUp();
    const saved = await service.save(
      { id: 'order', adjusters: { subject: 'no', body: 'One\nTwo\n' } },
      { revision: null },
    );
    expect(read('order.yml')).toBe("version: 1\nsubject: 'no'\nbody: |\n  One\n  Two\n");
    expect((await render()).subject).toBe('no');
    await service.remove('order', saved);
    expect((await render()).subject).toBe('Coded subject');
  });

  test("keeps the file's name, mode and comments", async () => {
    const text =
      '# Agreed with sales\nversion: 1\nsubject: Old # short\n\n# For audits\nbcc: "a@example.com"\n';
    const { service, read, directory } = setUp({ 'order.yaml': `${text}priority: 1\n` });
    chmodSync(join(directory, 'order.yaml'), 0o640);
    await service.save(
      { id: 'order', adjusters: { bcc: 'a@example.com', subject: 'New' } },
      await service.read('order'),
    );
    expect(read('order.yaml')).toBe(text.replace('Old', 'New'));
    expect(statSync(join(directory, 'order.yaml')).mode & 0o777).toBe(0o640);
  });

  test('lets one of several writers win, and leaves nothing behind', async () => {
    const { directory, service, read } = setUp({ 'order.yml': 'subject: Old' });
    const entry = await service.read('order');
    const writers = ['A', 'B', 'C', 'D'].map((subject) =>
      setUp({}, { directory })
        .service.save(withSubject(subject), entry)
        .then(
          () => subject,
          ({ code }) => code,
        ),
    );
    const [winner, ...losers] = (await Promise.all(writers)).sort();
    expect(losers).toEqual(Array(3).fill('policy_conflict'));
    expect([read('order.yml'), readdirSync(directory)]).toEqual([
      `version: 1\nsubject: ${winner}\n`,
      ['order.yml'],
    ]);
    await expect(service.remove('order', entry)).rejects.toMatchObject({ code: 'policy_conflict' });
  });

  test('takes over the lock of a writer that died', async () => {
    const { service, directory } = setUp({ '.order.yml.lock': 'subject: Hal' });
    utimesSync(join(directory, '.order.yml.lock'), 0, 0);
    await service.save(withSubject('New'), { revision: null });
    expect(readdirSync(directory)).toEqual(['order.yml']);
  });

  test('keeps any entity inside the folder', async () => {
    const { service, directory } = setUp();
    const policy = withSubject('Hi', 'order.shipped./../50% off');
    expect((await service.save(policy, { revision: null })).stored).toEqual(policy);
    expect(readdirSync(directory)).toEqual(['order.shipped.%2F..%2F50%25 off.yml']);
  });

  test.each([
    withSubject('Hi', '../order'),
    withSubject('{{ a | nope }}'),
    withSubject('x'.repeat(2 ** 20)),
    { id: 'order', subject: 'Hi' },
    null,
  ])('refuses an invalid policy (%#)', async (policy) => {
    const { service, directory } = setUp();
    await expect(service.save(policy, { revision: null })).rejects.toMatchObject({ code: 'invalid_policy' });
    expect(readdirSync(directory)).toEqual([]);
  });
});

describe("an app's own store", () => {
  function tableWith(content) {
    const rows = new Map([['_.yml', { name: '_.yml', content, revision: 'a' }]]);
    const holds = (name, expected) => (rows.get(name)?.revision ?? null) === expected;
    return {
      list: async () => [...rows.values()],
      write: async (name, text, expected) =>
        holds(name, expected) && !!rows.set(name, { name, content: text, revision: `${expected}+` }),
      remove: async (name, expected) => holds(name, expected) && rows.delete(name),
    };
  }

  test('sends no mail until its policies are sound', async () => {
    const { render, service } = setUp({}, { store: tableWith('subjet: Hi') });
    await expect(service.reload()).rejects.toMatchObject({ code: 'invalid_policy' });
    await expect(render()).rejects.toMatchObject({ code: 'invalid_policy' });
    await service.save(withSubject('Mended', '_'), await service.read('_'));
    expect((await render()).subject).toBe('Mended');
  });

  test.each([
    ['fails', () => Promise.reject(new Error('no database')), 'no database'],
    ['hangs', () => new Promise(() => {}), 'has not answered'],
  ])('that %s later holds up no mail', async (_, list, trouble) => {
    const store = tableWith('subject: Good');
    const { render, logged } = setUp({}, { store, ...alwaysPolling });
    await render();
    store.list = list;
    expect([(await render()).subject, (await render()).subject]).toEqual(['Good', 'Good']);
    expect(logged).toEqual([expect.stringContaining(trouble)]);
  });

  test('that never answers one read is read again', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const store = tableWith('subject: Good');
    vi.spyOn(store, 'list').mockReturnValueOnce(new Promise(() => {}));
    const { service } = setUp({}, { store });
    const first = service.reload().catch(({ code }) => code);
    await vi.advanceTimersByTimeAsync(30_000);
    expect([await first, await service.reload()]).toEqual(['policy_store_failed', undefined]);
  });

  test('that fails at first fails the mail, and is read once for many', async () => {
    const store = tableWith('subject: Good');
    const { list } = store;
    let reads = 0;
    store.list = () => (++reads === 1 ? Promise.reject(new Error('no database')) : list());
    const { render } = setUp({}, { store, pollIntervalMs: 3_600_000 });
    await expect(render()).rejects.toMatchObject({ code: 'policy_store_failed', retryable: true });
    await Promise.all(Array.from({ length: 20 }, () => render()));
    expect(reads).toBe(2);
  });
});
