import type { Logger } from '@mailwright/mailer';

const QUIET_MS = 60_000;

/** Logs each kind of trouble once a minute, since an outage fails every mail in the same way. */
export function createReporter(logger: Logger): (level: keyof Logger, kind: string, text: string) => void {
  const lastSaid = new Map<string, number>();
  return (level, kind, text) => {
    const now = Date.now();
    if (now - (lastSaid.get(kind) ?? 0) < QUIET_MS) return;
    lastSaid.set(kind, now);
    try {
      logger[level](text);
    } catch {
      // A broken logger must not stop the mail.
    }
  };
}
