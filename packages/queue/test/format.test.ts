import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jobsService } from '@mailwright/mailer';
import { sqliteStore } from '@mailwright/queue/sqlite';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { temporaryFolder } from '#support/temporary';
import { inboxForTest, mail, openApp } from './support';

const newPath = () => join(temporaryFolder(), 'queue.db');

function restoreSample() {
  const path = newPath();
  new Database(path).exec(readFileSync(new URL('samples/format-1.sql', import.meta.url), 'utf8'));
  return path;
}

test('a queue in format 1 goes on where it stopped', async () => {
  const inbox = await inboxForTest();
  const { mailer, queue, outcomes } = openApp(sqliteStore({ path: restoreSample() }), {
    transport: inbox.dsn,
  });
  const events = [];
  mailer.service(jobsService).handle('event', (payload) => void events.push(payload));
  const again = await mailer.send(mail(), { idempotencyKey: 'order:7' });
  expect(again).toMatchObject({ status: 'skipped', messageId: '<sample@example.com>' });
  expect(await queue.get('<sample@example.com>')).toMatchObject({
    priority: 2,
    attempts: 1,
    reason: { code: 'deferred' },
  });
  // In case this machine's clock is behind the sample's.
  await queue.retry('<sample@example.com>');
  for (const { id } of await queue.list('scheduled')) await queue.retry(id);

  await queue.startWorker().idle();
  expect(events).toEqual([{ id: 7 }]);
  expect(inbox.mails).toMatchObject([
    {
      to: ['bob@example.com'],
      parsed: { subject: 'Grüße', messageId: '<sample@example.com>', to: [{ name: 'Ada' }, {}] },
    },
  ]);
  expect(inbox.mails[0].parsed.html.trim()).toBe('<p>Hello</p>');
  expect(inbox.mails[0].parsed.text.trim()).toBe('Hello');
  expect([...new Uint8Array(inbox.mails[0].parsed.attachments[0].content)]).toEqual([0, 255]);
  expect(outcomes.at(-1)).toMatchObject({
    type: 'order.shipped',
    receipt: { accepted: ['ada@example.com', 'bob@example.com'], rejected: [] },
  });
});

test("a new file has the sample's tables: changing them takes a new version", async () => {
  const path = newPath();
  await openApp(sqliteStore({ path })).queue.counts();
  const layoutOf = (file) =>
    new Database(file).prepare('SELECT name, sql FROM sqlite_master ORDER BY name').all();
  expect(layoutOf(path)).toEqual(layoutOf(restoreSample()));
});
