import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { atMost, compare, fixed, MB, measure, time, timeEach, under } from '../harness/figures.js';

export async function attachment({ race, scratch }) {
  const path = join(scratch, 'archive.bin');
  await writeFile(path, randomBytes(25 * MB));
  const { ours, peer } = await race({
    count: 1,
    fresh: true,
    mails: { kind: 'loaded', path },
    // Parsing one takes far longer than sending it.
    samples: (isWarmUp) => (isWarmUp ? 1 : 0),
    contenders: { ours: { sender: 'mailwright' }, peer: { sender: 'nodemailer' } },
  });
  const growth = measure('MB', ({ grownBytes }) => grownBytes / MB);
  return [
    compare('A 25 MB attachment from a file', time(ours), 'nodemailer', time(peer), atMost(1)),
    compare('The same: growth of peak memory', growth(ours), 'the file', fixed(25, 'MB'), under(2)),
    compare('The same: growth of peak memory', growth(ours), 'nodemailer', growth(peer)),
  ];
}

export async function batch({ race }) {
  const { large, small } = await race({
    sender: 'mailwright-batch',
    mails: { kind: 'newsletter', htmlBytes: 2048 },
    rounds: 3,
    warmUp: false,
    fresh: true,
    contenders: { large: { count: 100_000 }, small: { count: 10_000 } },
  });
  const peak = measure('MB', ({ peakBytes }) => peakBytes / MB);
  return [
    compare('`sendMany` of 100,000 mails', time(large), '10,000 mails', time(small), atMost(11)),
    compare('The same: peak memory', peak(large), '10,000 mails', peak(small), atMost(1.3)),
  ];
}

const withPolicies = (policies) => ({
  sender: 'mailwright-policies',
  policies,
  count: policies,
  expected: (mail, id) => ({ ...mail, subject: `Topic ${id % policies}` }),
});

/** For each thing that grows: the usual size, and the contender that sends a given size. */
const GROWING = {
  'KB of HTML, with its text derived': [
    16,
    (size) => ({
      count: 8000 / size,
      mails: { kind: 'htmlOnly', htmlBytes: size * 1024 },
      expected: (mail, id) => ({ ...mail, phrases: [`?reader=${id}`] }),
    }),
  ],
  recipients: [100, (size) => ({ count: 50_000 / size, mails: { kind: 'loaded', recipients: size } })],
  'attachments of 20 KB': [
    10,
    (size) => ({ count: 5000 / size, mails: { kind: 'loaded', attachments: size } }),
  ],
  'policies, loaded and each used once': [50, withPolicies, time],
};

export async function scaling({ race }) {
  const rows = [];
  for (const [what, [size, contender, figure = timeEach]] of Object.entries(GROWING)) {
    const { large, usual } = await race({
      sender: 'mailwright',
      samples: () => 1,
      contenders: { large: contender(size * 10), usual: contender(size) },
    });
    const title = `${(size * 10).toLocaleString('en-US')} ${what}`;
    rows.push(compare(title, figure(large), 'a tenth of that', figure(usual), atMost(12)));
  }
  return rows;
}
