import { atMost, compare, fixed, measure, time, timeEach } from '../harness/figures.js';

export async function distance({ race }) {
  // A connection carries 100 mails by default, so a round is one connection's whole life.
  const { ours, raw } = await race({
    roundTripMs: 20,
    count: 100,
    rounds: 3,
    warmUp: false,
    fresh: true,
    connections: 1,
    contenders: { ours: { sender: 'mailwright' }, raw: { sender: 'raw-socket' } },
  });
  const onOpen = measure('round trips', ({ trips, count }) => trips.mail / count);
  const inAll = measure('round trips', ({ trips, count }) => (trips.mail + trips.connection) / count);
  const needed = fixed(2, 'round trips');
  return [
    compare(
      'A server 20 ms away: a mail on an open connection',
      onOpen(ours),
      'SMTP needs',
      needed,
      atMost(1),
    ),
    compare('The same, with a new connection every 100 mails', inAll(ours), 'SMTP needs', needed),
    compare('The same: time a mail', timeEach(ours), 'an open raw socket', timeEach(raw)),
  ];
}

export async function cold({ race }) {
  const { ours, peer } = await race({
    sender: 'cold',
    count: 1,
    rounds: 21,
    fresh: true,
    contenders: { ours: { library: 'mailwright' }, peer: { library: 'nodemailer' } },
  });
  return [compare('Import and first send', time(ours), 'nodemailer', time(peer), atMost(1.2))];
}
