import assert from 'node:assert/strict';
import type { MailError } from '@mailwright/core';
import { assertSameAddresses, BUYER, type Rule } from './trial.js';

const GONE = 'gone@example.org';

function assertError(error: MailError, expected: Partial<MailError>): void {
  for (const [key, wanted] of Object.entries(expected)) {
    const found = error[key as keyof MailError];
    assert.equal(found, wanted, `error.${key} must be ${wanted}, but is ${found}: ${error.message}`);
  }
}

function recipientRules(behaviour: 'refuse-recipient' | 'defer-recipient'): Rule[] {
  const retryable = behaviour === 'defer-recipient';
  const kind = retryable ? 'deferred' : 'refused';
  return [
    {
      name: `reports a ${kind} recipient, and delivers to the others`,
      behaviour,
      async check(trial) {
        const { accepted, rejected } = await trial.send({ to: [GONE, BUYER] });
        assertSameAddresses(accepted, [BUYER], 'receipt.accepted');
        assert.deepEqual(
          rejected.map((rejection) => [rejection.address, rejection.retryable]),
          [[GONE, retryable]],
        );
        assert.ok(rejected[0]?.reason && rejected[0].code, 'A rejection needs a reason and a code.');
        await trial.arrivals([BUYER]);
      },
    },
    {
      name: `fails when every recipient is ${kind}`,
      behaviour,
      async check(trial) {
        const error = await trial.failure(trial.send({ to: GONE }));
        assertError(error, { fault: 'recipient', delivery: 'not-sent', retryable });
        assertSameAddresses(
          error.rejected.map(({ address }) => address),
          [GONE],
          'error.rejected',
        );
        await trial.arrivals([]);
      },
    },
  ];
}

const notSent = (name: string, behaviour: 'unavailable' | 'refuse-login'): Rule => ({
  name,
  behaviour,
  async check(trial) {
    const error = await trial.failure(trial.send());
    assertError(error, { fault: 'transport', delivery: 'not-sent', retryable: true });
  },
});

export const failureRules: readonly Rule[] = [
  {
    name: 'sends nothing when the signal has already fired',
    async check(trial) {
      const error = await trial.failure(trial.send({}, { signal: AbortSignal.abort() }));
      assertError(error, { code: 'aborted', delivery: 'not-sent', retryable: false });
      await trial.arrivals([]);
    },
  },
  {
    name: 'stops waiting when the signal fires',
    behaviour: 'hang',
    async check(trial) {
      const error = await trial.failure(trial.send({}, { signal: AbortSignal.timeout(100) }));
      assertError(error, { code: 'aborted', retryable: false });
    },
  },
  ...recipientRules('refuse-recipient'),
  ...recipientRules('defer-recipient'),
  notSent('takes the blame for a peer that is unavailable', 'unavailable'),
  notSent('takes the blame for a refused login', 'refuse-login'),
  {
    name: 'says that the fate is unknown when the line drops after the mail, and does not resend',
    behaviour: 'drop',
    async check(trial) {
      assertError(await trial.failure(trial.send()), { fault: 'transport', delivery: 'unknown' });
      assert.ok((await trial.setup.received()).length <= 1, 'The mail was sent again.');
    },
  },
];
