import { type DeliveryState, type Fault, MailError } from '@mailwright/core';

/** How a run of the program ended. */
export interface Exit {
  readonly code: number | null;
  readonly killedBy: string | null;
  /** What it printed on standard error, made safe to show. */
  readonly words: string;
  /** The same for standard output. */
  readonly output: string;
}

/** For when standard output holds complaints too, and not an SMTP dialogue. */
export const withOutput = (exit: Exit): Exit => ({ ...exit, words: `${exit.words} ${exit.output}`.trim() });

type Meaning = readonly [meaning: string, fault: Fault, retryable: boolean];

/** The codes of sysexits.h. */
const EXIT_CODES: Readonly<Record<number, Meaning>> = {
  64: ['wrong arguments', 'transport', false],
  65: ['bad message or address', 'message', false],
  66: ['cannot open its input', 'transport', false],
  67: ['unknown recipient', 'recipient', false],
  68: ['unknown host', 'recipient', false],
  69: ['service unavailable', 'transport', true],
  70: ['internal error', 'transport', false],
  71: ['system error', 'transport', true],
  72: ['a system file is missing', 'transport', false],
  73: ['cannot create a file', 'transport', true],
  74: ['input or output error', 'transport', true],
  75: ['temporary failure', 'transport', true],
  76: ['protocol error', 'transport', false],
  77: ['permission denied', 'transport', false],
  78: ['configuration error', 'transport', false],
};

export const peerName = (program: string): string => `The program ${program}`;

export const quoted = ({ words }: Exit): string => (words ? ` It said: "${words}"` : '');

const fateOf = (delivery: DeliveryState): string =>
  delivery === 'unknown' ? ' The mail may have been delivered.' : '';

export function startError(program: string, reason = 'unknown'): MailError {
  const isMissing = ['ENOENT', 'EACCES', 'ENOTDIR'].includes(reason);
  const problem = isMissing
    ? `does not exist or may not be run (${reason}). Install a mail server such as Postfix, set "command", or use smtp://.`
    : `could not be started (${reason}). Check the system's limits on processes, files and arguments.`;
  return new MailError(`${peerName(program)} ${problem}`, {
    code: 'sendmail_unavailable',
    fault: 'transport',
    retryable: !isMissing,
  });
}

export function timeoutError(
  program: string,
  timeoutMs: number,
  exit: Exit,
  delivery: DeliveryState,
): MailError {
  const text = `${peerName(program)} did not finish within ${timeoutMs / 1000} s, and was stopped. Check the mail log, or raise the timeout.`;
  return new MailError(text + fateOf(delivery) + quoted(exit), {
    code: 'timeout',
    fault: 'transport',
    delivery,
  });
}

export function unreadError(program: string, exit: Exit): MailError {
  const text = `${peerName(program)} exited with code 0 before it had read the mail. Check "command".`;
  return new MailError(text + quoted(exit), { code: 'sendmail_failed', fault: 'transport' });
}

/** The error for a run that failed. `handedOver` is whether the program got the whole mail. */
export function exitError(
  program: string,
  exit: Exit,
  handedOver: boolean,
  recipients: readonly string[],
): MailError {
  // A code that says nothing is worth another try: that way no mail is lost.
  const [meaning, fault, retryable] = EXIT_CODES[exit.code ?? 0] ?? ['', 'transport', true];
  const how = exit.killedBy
    ? `was ended by ${exit.killedBy}`
    : `exited with code ${exit.code}${meaning && ` (${meaning})`}`;
  // A wrapper script reports a signal as 128 plus its number.
  const crashed = exit.code === null || (exit.code > 128 && exit.code < 160);
  // Sendmail proper delivers to the good recipients, and then fails for the bad one without naming it.
  const partly = fault === 'recipient' && recipients.length > 1;
  const delivery = handedOver && (crashed || partly) ? 'unknown' : 'not-sent';
  const refusal = { reason: exit.words || meaning, code: String(exit.code), retryable };
  return new MailError(
    `${peerName(program)} ${how}.${fateOf(delivery)}${quoted(exit) || ' Check the mail log.'}`,
    {
      code: 'sendmail_failed',
      fault,
      retryable,
      delivery,
      rejected:
        fault === 'recipient' && !partly ? recipients.map((address) => ({ address, ...refusal })) : [],
    },
  );
}
