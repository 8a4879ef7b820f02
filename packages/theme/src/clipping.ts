const GMAIL_CLIPS_AT = 102 * 1024;

/** A warning for HTML that is long enough for Gmail to cut it off. */
export function clippingWarning(html: string, type?: string): string | undefined {
  // A code unit is at most three bytes, so most mails need no counting.
  if (html.length * 3 <= GMAIL_CLIPS_AT) return undefined;
  const bytes = new TextEncoder().encode(html).length;
  if (bytes <= GMAIL_CLIPS_AT) return undefined;
  const mail = type ? `the mail ${type}` : 'a mail';
  return `The HTML of ${mail} is ${Math.ceil(bytes / 1024)} KB, and Gmail clips it at 102 KB. Shorten it, or link to the rest.`;
}
