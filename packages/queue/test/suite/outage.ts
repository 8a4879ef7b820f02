import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { eventually, mail, openApp, scripted } from '../support';

/** What a store on a broker must do when that dies. `broker()` gives the running server. */
export function outageCases(newQueue, broker) {
  test('a lost broker fails the hand-over loudly, and all goes on once it is back', async () => {
    const store = newQueue();
    const transport = scripted();
    const app = openApp(store(), { transport });
    await app.mailer.send(mail({ subject: 'before' }));
    const quitter = openApp(newQueue()({ timeoutMs: 500 }));
    quitter.queue.startWorker();
    await broker().kill();
    try {
      const error = await app.mailer.send(mail({ subject: 'during' })).catch((thrown) => thrown);
      expect(error).toMatchObject({ code: 'queue_unavailable', retryable: true });
      await expect(app.mailer.send(mail())).rejects.toMatchObject({
        delivery: 'not-sent',
        message: expect.stringContaining('ECONNREFUSED'),
      });
      app.queue.startWorker();
      await eventually(() => expect(app.logs.join()).toContain('ECONNREFUSED'));
      // A worker can be stopped without its broker.
      await quitter.mailer.close();
    } finally {
      await broker().start();
    }
    await app.mailer.send(mail({ subject: 'after' }));
    await eventually(() => expect(transport.sent.toSorted()).toEqual(['after', 'before']));
  }, 180_000);

  test('a wrong password is named as the cause, and never shown', async () => {
    const url = broker().url.replace(/\/\/(.*@)?/, '//nobody:hunter2@');
    const store = newQueue()({ url });
    const app = openApp(store);
    const error = await app.mailer.send(mail()).catch((thrown) => thrown);
    expect(error).toMatchObject({
      code: 'queue_unavailable',
      message: expect.stringMatching(/WRONGPASS|ACCESS.REFUSED/),
    });
    app.queue.startWorker();
    await eventually(() => expect(app.logs).not.toEqual([]));
    expect(inspect([error, app.logs, store, app.queue], { depth: 20, showHidden: true })).not.toContain(
      'hunter2',
    );
  });
}
