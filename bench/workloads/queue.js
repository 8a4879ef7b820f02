import { atLeast, atMost, compare, rate, timeEach } from '../harness/figures.js';

export async function enqueue({ race }) {
  const { sqlite, smtp } = await race({
    count: 2000,
    callers: 64,
    contenders: { sqlite: { sender: 'queue-accept' }, smtp: { sender: 'mailwright' } },
  });
  return [
    compare(
      'SQLite queue: accepting from 64 callers',
      rate(sqlite),
      'sending by SMTP',
      rate(smtp),
      atLeast(1),
    ),
  ];
}

export async function dequeue({ race }) {
  const { long, short } = await race({
    sender: 'queue-take',
    mails: { kind: 'newsletter', htmlBytes: 2048 },
    count: 300,
    rounds: 7,
    contenders: { long: { waiting: 100_000 }, short: { waiting: 1000 } },
  });
  const title = 'SQLite queue: the next mail of 100,000';
  // "The same", with room for the noise of a disk.
  return [compare(title, timeEach(long), 'of 1,000', timeEach(short), atMost(1.2))];
}
