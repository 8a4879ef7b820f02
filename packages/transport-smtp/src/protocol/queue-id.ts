const FORMS = [
  /\bqueued as <?([^\s<>;,()]+)/i, // Postfix and most others
  /\bid=<?([^\s<>;,()]+)/i, // Exim
  /\bInternalId=(\d+)/, // Exchange
  /^(?:2\.0\.0 )?(\S+) Message accepted for delivery/, // Sendmail, OpenSMTPD
  / (\S+) - gsmtp$/, // Gmail
  /^(?:2\.0\.0 )?Ok:? <?([\w.@=+-]{16,})>?$/i, // Amazon SES
];

/** The id under which a server says that it queued a message. No standard fixes the form. */
export function queueIdIn(text: string): string | undefined {
  for (const form of FORMS) {
    const id = form.exec(text)?.[1];
    if (id) return id;
  }
  return undefined;
}
