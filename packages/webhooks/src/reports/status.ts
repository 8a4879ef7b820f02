const ENHANCED_CODE = /(?<![\d.])[245]\.\d{1,3}\.\d{1,3}(?!\.?\d)/;
/** No such mailbox or domain, a disabled mailbox, or no route. 5.1.7 and 5.1.8 are about the sender. */
const DEAD_ADDRESS = /^5\.(?:1\.(?![78]$)\d+|2\.1|4\.4)$/;
/** The same among plain reply codes (RFC 5321, RFC 7504). 530, say, is about our login. */
const DEAD_ADDRESS_REPLIES = ['550', '551', '553', '556'];

/**
 * Whether a failure says that the address is no good (RFC 3463). A full mailbox, a spam filter or a failed
 * DMARC check is permanent for that mail only, and must not cost the recipient all later ones.
 */
export function isHardBounce(status = '', reply = ''): boolean {
  const start = reply.slice(0, 100);
  // Some servers give 5.0.0 for everything, and quote the precise code in the reply.
  const code = [status, start]
    .map((text) => ENHANCED_CODE.exec(text)?.[0])
    .find((found) => found && found !== '5.0.0');
  if (code) return DEAD_ADDRESS.test(code);
  const [, basic] = /^\s*(\d{3})\b/.exec(start) ?? [];
  return basic ? DEAD_ADDRESS_REPLIES.includes(basic) : !/^\s*[24]/.test(status);
}
