import { configError, LONGEST_TIMER_MS, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { type Command, parseCommand } from './command.js';

/** Which program takes the mail, and how long it may take. */
export interface SendmailOptions {
  /**
   * The program and its arguments, as one line or as a list. No shell runs it. With `-bs` it is spoken
   * to in SMTP; otherwise the mail is piped to it. Default: `/usr/sbin/sendmail -bs`.
   */
  readonly command?: string | readonly string[];
  /** How long the program may take over a piped mail, or over each SMTP reply. Default: 60 s. */
  readonly timeoutMs?: number;
  /** How many copies of the program may run at once. Default: 5. */
  readonly maxProcesses?: number;
}

export interface Settings {
  readonly command: Command;
  readonly timeoutMs: number;
  readonly maxProcesses: number;
}

function invalid(problem: string): never {
  throw configError('invalid_option', `The sendmail ${problem}.`);
}

export function resolveSettings(options: SendmailOptions): Settings {
  if (typeof options !== 'object' || options === null)
    invalid('options must be an object such as { command }');
  refuseUnknownOptions('sendmail', options, ['command', 'timeoutMs', 'maxProcesses']);
  const { command = '/usr/sbin/sendmail -bs', timeoutMs = 60_000, maxProcesses = 5 } = options;
  if (typeof timeoutMs !== 'number' || !(timeoutMs > 0 && timeoutMs <= LONGEST_TIMER_MS)) {
    invalid('option "timeoutMs" ("timeout" in a DSN) must be a duration above zero, under 24 days');
  }
  if (!Number.isInteger(maxProcesses) || maxProcesses < 1) {
    invalid('option "maxProcesses" ("max_processes" in a DSN) must be a whole number above zero');
  }
  return { command: parseCommand(command), timeoutMs, maxProcesses };
}
