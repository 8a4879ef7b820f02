import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { startChild } from '../harness/child.js';
import { idOf } from '../mails/people.js';

const plain = (text = '') => text.replaceAll('\r\n', '\n').trimEnd();
const digestOf = ({ content, path }) =>
  createHash('sha256')
    .update(content ?? readFileSync(path))
    .digest('hex');

function checkSample(sample, expected) {
  const to = [expected.to].flat();
  const wrong = (what) => `The mail to ${to[0]} arrived with the wrong ${what}.`;
  assert.deepEqual(sample.recipients, to, wrong('envelope'));
  assert.deepEqual(sample.to, to, wrong('To'));
  assert.equal(sample.subject, expected.subject, wrong('subject'));
  for (const part of ['html', 'text']) {
    const found = plain(sample[part]);
    if (expected[part] !== undefined) assert.ok(found === plain(expected[part]), wrong(part));
    for (const phrase of expected.phrases ?? []) assert.ok(found.includes(phrase), wrong(part));
  }
  assert.deepEqual(sample.digests, (expected.attachments ?? []).map(digestOf), wrong('attachments'));
  if (sample.signedBy) assert.deepEqual(sample.signedBy, ['example.com'], wrong('DKIM signature'));
}

/** Starts the SMTP sink in a process of its own; with `roundTripMs`, behind a delaying proxy. */
export async function startSink({ roundTripMs } = {}) {
  const child = startChild(new URL('./process.js', import.meta.url));
  return {
    port: await child.call('open', { roundTripMs }),
    stop: child.stop,

    /**
     * Runs `send`, and throws unless exactly `count` mails arrived, no recipient had two, and each of up to
     * `samples` of them is what `expected(id)` says. Gives the result of `send`, and the proxy's counts.
     */
    async receive({ count, expected, samples = 3, dkimRecord }, send) {
      await child.call('begin', { sampleEvery: samples > 0 ? Math.ceil(count / samples) : undefined });
      const result = await send();
      const arrived = await child.call('end', { dkimRecord });
      assert.equal(arrived.messages, count, `${arrived.messages} of ${count} mails arrived.`);
      assert.equal(arrived.distinctRecipients, arrived.recipients, 'A recipient had more than one mail.');
      for (const sample of arrived.samples) checkSample(sample, expected(idOf(sample.recipients[0])));
      return { ...result, trips: arrived.trips };
    },
  };
}
