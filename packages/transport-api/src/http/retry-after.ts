const DAY_MS = 86_400_000;
const HINTS = ['retry-after', 'x-ratelimit-reset', 'x-sib-ratelimit-reset'];

function waitOf(hint: string, now: number): number {
  if (!/^\d+(?:\.\d+)?$/.test(hint)) return / GMT$/.test(hint) ? Date.parse(hint) - now : Number.NaN;
  // Providers give seconds to wait, or a time in seconds or milliseconds. The size tells which.
  const number = Number(hint);
  if (number > 1e12) return number - now;
  return number > 1e9 ? number * 1000 - now : number * 1000;
}

/** How long a reply asks us to wait, up to a day. Rate-limit headers count only when that limit was hit. */
export function retryAfterMs(headers: Headers, rateLimited: boolean): number | undefined {
  const wait = HINTS.slice(0, rateLimited ? undefined : 1)
    .map((name) => waitOf(headers.get(name) ?? '', Date.now()))
    .find((ms) => !Number.isNaN(ms));
  return wait === undefined ? undefined : Math.min(Math.max(Math.ceil(wait), 0), DAY_MS);
}
