import type { QueueEntry } from '@mailwright/queue';
import type { InboxSummary } from '@mailwright/studio';

function printRows(rows: readonly (readonly string[])[]): void {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  for (const row of rows)
    console.log(`  ${row.map((cell, at) => cell.padEnd(widthOf(at))).join('  ')}`.trimEnd());
}

function failOnUnsent(attempts: readonly QueueEntry[]): void {
  const failed = attempts.find(({ state }) => state !== 'done');
  if (failed) throw new Error(`"${failed.mail?.subject}" was not sent. ${failed.reason?.message}`);
}

/** What the user's own server has accepted. */
export function reportAttempts(attempts: readonly QueueEntry[]): void {
  const sent = attempts.flatMap(({ state, mail }) => (state === 'done' && mail ? [mail] : []));
  if (sent.length > 0) console.log(`${sent.length} mails were accepted:\n`);
  printRows(sent.map(({ accepted, subject = '' }) => [accepted.join(', '), subject]));
  failOnUnsent(attempts);
}

/** What the embedded inbox has received. */
export function reportArrivals(attempts: readonly QueueEntry[], arrived: readonly InboxSummary[]): void {
  failOnUnsent(attempts);
  console.log(`${arrived.length} mails arrived over SMTP:\n`);
  printRows(
    arrived.map(({ envelope, subject, size, attachments }) => [
      envelope.to.join(', '),
      subject,
      `${Math.ceil(size / 1024)} KB`.padStart(5),
      attachments.map(({ filename }) => filename).join(', '),
    ]),
  );
  for (const { mail, reason } of attempts) {
    if (reason?.code === 'skipped') console.log(`  "${mail?.subject}" was skipped: ${reason.message}`);
  }
}
