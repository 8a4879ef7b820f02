import { sesTransport } from '@mailwright/transport-api/ses';
import { expect, test, vi } from 'vitest';

const mail = { from: 'shop@example.com', to: 'ada@example.com', subject: 'Hi', text: 'Hello' };

test('credentials that never come time out, with the mail surely not sent', async () => {
  const fetch = vi.fn();
  const transport = sesTransport({ credentials: () => new Promise(() => {}), timeoutMs: 10, fetch });
  const failure = { code: 'timeout', fault: 'transport', retryable: true, delivery: 'not-sent' };
  await expect(transport.send(mail)).rejects.toMatchObject(failure);
  expect(fetch).not.toHaveBeenCalled();
});

test('an abort ends the wait for credentials', async () => {
  const controller = new AbortController();
  const credentials = () => new Promise(() => controller.abort());
  const sending = sesTransport({ credentials, fetch: vi.fn() }).send(mail, { signal: controller.signal });
  await expect(sending).rejects.toMatchObject({ code: 'aborted', delivery: 'not-sent' });
});
