import { tracingChannel } from 'node:diagnostics_channel';
import { inspect } from 'node:util';
import { MailError } from '@mailwright/mailer';
import { expect, onTestFinished, test } from 'vitest';
import { failureOf, hello, setUp } from './support';

function watch() {
  const spans = [];
  for (const name of ['send', 'deliver']) {
    const subscribers = { asyncEnd: (span) => spans.push({ name, ...span }) };
    tracingChannel(`mailwright.${name}`).subscribe(subscribers);
    onTestFinished(() => tracingChannel(`mailwright.${name}`).unsubscribe(subscribers));
  }
  return spans;
}

test('traces tell what happened, and hold no address or body', async () => {
  const spans = watch();
  const { mailer, transport } = setUp();
  const { messageId, accepted } = await mailer.send({ ...hello, type: 'order.paid' });
  const refusal = new MailError('No ada@example.com here', {
    code: 'recipients_rejected',
    fault: 'recipient',
  });
  transport.send = () => Promise.reject(refusal);
  expect(await failureOf(mailer.send(hello))).toBe(refusal);
  expect(accepted).toEqual([hello.to]);
  expect(spans).toMatchObject([
    { name: 'deliver', type: 'order.paid', messageId, result: { status: 'sent', accepted: 1 } },
    { name: 'send', type: 'order.paid', result: { messageId } },
    { name: 'deliver', error: { code: 'recipients_rejected', fault: 'recipient' } },
    { name: 'send', error: { code: 'recipients_rejected' } },
  ]);
  expect(inspect(spans, { depth: null })).not.toMatch(/ada@|Hello/);
});

test('with traceMessages they hold all', async () => {
  const spans = watch();
  await setUp({ traceMessages: true }).mailer.send(hello);
  expect(spans[0]).toMatchObject({ mail: { text: 'Hello' }, result: { accepted: [hello.to] } });
});
