// The process of one contender. Each has its own, so that none pays for another's heap or async hooks.
import { readFileSync } from 'node:fs';
import { mailsOf } from '../mails/mails.js';
import { serve } from './child.js';

let sender;
let mailOf;

function* mailsFrom(first, count) {
  for (let id = first; id < first + count; id++) yield mailOf(id);
}

function peakBytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS * 1024;
  // Here maxRSS starts at what the parent process held.
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'latin1'))[1]) * 1024;
}

serve({
  /**
   * A module in senders/ exports `open`, which gives `{ before?, sendAll, after?, close? }`.
   * Only `sendAll` is timed. It takes an iterator of mails, or what `before` made of that.
   */
  async open({ sender: name, mails, ...options }) {
    mailOf = mailsOf(mails);
    sender = await (await import(`../senders/${name}.js`)).open(options, mailsFrom);
  },

  async round(first, count) {
    const mails = mailsFrom(first, count);
    const input = sender.before ? await sender.before(mails) : mails;
    const [bytesBefore, cpuBefore, start] = [
      process.memoryUsage.rss(),
      process.cpuUsage(),
      performance.now(),
    ];
    await sender.sendAll(input);
    const ms = performance.now() - start;
    const { user, system } = process.cpuUsage(cpuBefore);
    const peak = peakBytes();
    await sender.after?.();
    return { count, ms, cpuMs: (user + system) / 1000, peakBytes: peak, grownBytes: peak - bytesBefore };
  },

  async close() {
    await sender.close?.();
  },
});
