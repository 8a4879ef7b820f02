import { mailsOf } from '../mails/mails.js';
import { startSink } from '../sink/sink.js';
import { startChild } from './child.js';

const DEFAULTS = { connections: 8, callers: 16, mails: { kind: 'newsletter' }, expected: (mail) => mail };

/** One contender, in a process that lasts for the race, or for a single round if it is `fresh`. */
function enter(sink, name, { count, samples, dkimRecord, expected, fresh, profileDirectory, ...options }) {
  const execArgv = profileDirectory
    ? ['--cpu-prof', `--cpu-prof-dir=${profileDirectory}`, `--cpu-prof-name=${name}.cpuprofile`]
    : [];
  const mailOf = mailsOf(options.mails);
  let child;
  return {
    async round(first, isWarmUp) {
      if (!child) {
        child = startChild(new URL('./contender.js', import.meta.url), {
          execArgv,
          env: { NODE_ENV: 'production' },
        });
        await child.call('open', { ...options, port: sink.port });
      }
      const check = {
        count,
        dkimRecord,
        expected: (id) => expected(mailOf(id), id),
        samples: samples?.(isWarmUp),
      };
      return sink.receive(check, async () => {
        const result = await child.call('round', first, count);
        if (fresh) await child.call('close').finally(this.stop);
        return result;
      });
    },
    finish: () => child?.call('close'),
    async stop() {
      await child?.stop();
      child = undefined;
    },
  };
}

/**
 * Runs the contenders in turn, round after round, against one sink. Gives each one's rounds by its name.
 * Whatever else `race` is given is the default of every contender.
 */
export async function race({ contenders, rounds = 5, warmUp = true, roundTripMs, ...shared }) {
  const sink = await startSink({ roundTripMs });
  const entered = Object.entries(contenders).map(([name, own]) => ({
    name,
    results: [],
    runner: enter(sink, name, { ...DEFAULTS, ...shared, ...own }),
  }));
  try {
    for (let round = warmUp ? 0 : 1; round <= rounds; round++) {
      // The order turns round, so that a machine that speeds up or slows down favours nobody.
      for (const { runner, results } of round % 2 ? entered : entered.toReversed()) {
        // No round repeats a mail, and all the numbers are as long.
        const result = await runner.round(1_000_000 + round * 100_000, round === 0);
        if (round > 0) results.push(result);
      }
    }
    for (const { runner } of entered) await runner.finish();
    return Object.fromEntries(entered.map(({ name, results }) => [name, results]));
  } finally {
    await Promise.all([sink, ...entered.map(({ runner }) => runner)].map((each) => each.stop()));
  }
}
