import { randomUUID } from 'node:crypto';
import { amqpStore } from '@mailwright/queue/amqp';
import { connect } from 'amqplib';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startRabbitmq } from '#support/rabbitmq';
import { describeWith } from '#support/requires';
import { describeStore } from './suite';
import { outageCases } from './suite/outage';
import { eventually, mail, openApp } from './support';

describeWith(['rabbitmq-server', 'epmd'], 'amqpStore', () => {
  let rabbitmq;
  beforeAll(async () => {
    rabbitmq = await startRabbitmq();
  });
  afterAll(() => rabbitmq?.close());

  function newQueue(name = randomUUID()) {
    return (options) => amqpStore({ url: rabbitmq.url, name, timeoutMs: 40_000, ...options });
  }

  async function openChannel() {
    const connection = await connect(rabbitmq.url);
    onTestFinished(() => connection.close());
    return connection.createConfirmChannel();
  }

  // First, while the broker has few queues to recover.
  outageCases(newQueue, () => rabbitmq);
  describeStore(newQueue, { limited: true });

  test("another program's message becomes a dead letter", async () => {
    const { queue } = openApp(newQueue('shared')());
    await queue.counts();
    (await openChannel()).sendToQueue('shared.due.3', Buffer.from('not JSON'));
    queue.startWorker();
    await eventually(async () =>
      expect(await queue.list('dead')).toMatchObject([
        { kind: 'unreadable', reason: { code: 'invalid_field' } },
      ]),
    );
  });

  test('a mail for a deleted queue is not taken for stored, and the queue is made again', async () => {
    const { mailer, queue } = openApp(newQueue('deleted')());
    await queue.counts();
    await (await openChannel()).deleteQueue('deleted.due.3');
    await expect(mailer.send(mail())).rejects.toThrow(/its queue deleted.due.3 has been deleted/);
    await mailer.send(mail());
    expect(await queue.counts()).toMatchObject({ waiting: 1 });
  });

  test('a broker that is short of disk fails the hand-over, and says so', async () => {
    const full = await startRabbitmq({ 'disk_free_limit.absolute': '1000000GB' });
    onTestFinished(full.close);
    const { mailer } = openApp(amqpStore({ url: full.url, timeoutMs: 4000 }));
    const failure = { code: 'queue_unavailable', message: expect.stringContaining('low on disk') };
    await eventually(() => expect(mailer.send(mail())).rejects.toMatchObject(failure));
    await expect(mailer.send(mail())).rejects.toMatchObject({ ...failure, delivery: 'not-sent' });
  }, 180_000);
});
