import { conformanceCases } from '@mailwright/testing/conformance';
import { sendmailTransport } from '@mailwright/transport-sendmail';
import { describe, test } from 'vitest';
import { KEEP, speakSmtp, standIn } from './support/stand-in.js';

const piped = {
  accept: KEEP,
  unavailable: 'exit 75',
  drop: 'cat > /dev/null; kill -9 $$',
  hang: 'sleep 600',
};
const interactive = {
  accept: speakSmtp(),
  'refuse-recipient': speakSmtp(`RCPT*gone@*) echo '550 5.1.1 Unknown' ;;`),
  'defer-recipient': speakSmtp(`RCPT*gone@*) echo '450 4.2.0 Later' ;;`),
  unavailable: `echo '421 4.3.2 Busy'`,
  drop: speakSmtp('', 'exit'),
  hang: 'sleep 600',
};

describe.each([
  ['-t', piped],
  ['-bs', interactive],
])('sendmail %s', (flag, scripts) => {
  const cases = conformanceCases({
    behaviours: Object.keys(scripts),
    start(behaviour) {
      const { program, runs } = standIn(scripts[behaviour]);
      return {
        transport: sendmailTransport({ command: [program, flag] }),
        received: () =>
          runs().map(({ args, input }) => ({ recipients: args.slice(args.indexOf('--') + 1), mime: input })),
      };
    },
  });
  for (const { name, run } of cases) test(name, run);
});
