import { MailError } from '@mailwright/core';
import { describeError } from '@mailwright/core/toolkit';
import { CommanderError } from 'commander';

/** On the command line, these are mended with a flag and not in code. */
const FLAG_ADVICE: Readonly<Record<string, string>> = {
  missing_dsn: 'Here, --dsn also does.',
  missing_sender: 'Here, pass --from <address>.',
  missing_recipient: 'Here, pass --to <address>.',
  port_unavailable: 'Here, pass --port for the studio or --smtp-port for SMTP; 0 takes a free one.',
};

/** Subjects and servers' replies are other people's text, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

const oneLine = (text: string): string =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');

/** A failure as JSON data, whose `message` is one line with the cause and the fix. */
export function describeFailure(error: unknown): { message: string; [fact: string]: unknown } {
  const message = oneLine(describeError(error));
  if (error instanceof CommanderError) {
    // What follows the = of a mistyped flag may be a DSN with its password.
    const text = message
      .replace(/^error: |\.$/g, '')
      .replace(/('--[\w-]+)=.*'/, "$1'")
      .replace(/\S*:\/\/[^\s']*/g, '…');
    return { code: 'usage', message: `${text}. See mailwright --help.` };
  }
  if (!(error instanceof MailError)) return { code: 'unexpected', message };
  const { code, fault, field, retryable, retryAfterMs, delivery, rejected } = error;
  const advice = FLAG_ADVICE[code];
  return {
    code,
    message: advice ? `${message} ${advice}` : message,
    fault,
    field,
    retryable,
    retryAfterMs,
    delivery,
    rejected,
  };
}

/** Rows as aligned columns. */
export function table(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
