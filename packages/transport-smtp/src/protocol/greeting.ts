import type { Channel } from './channel.js';
import { keepAbort } from './failures.js';
import { refusal } from './refusals.js';

/** What a server offers: each keyword with its parameters, in capitals. */
export type Extensions = ReadonlyMap<string, readonly string[]>;

export async function readGreeting(channel: Channel): Promise<void> {
  const reply = await channel.read('the greeting');
  if (reply.code !== 220) throw refusal(channel, 'the connection', reply);
}

/** Says EHLO, or HELO to a server that does not know it. Such a server offers nothing. */
export async function hello(channel: Channel, name: string): Promise<Extensions> {
  const extensions = new Map<string, string[]>();
  const reply = await channel.ask(`EHLO ${name}`, 'EHLO');
  if (reply.code !== 250) {
    const fallback =
      reply.code >= 500 ? await channel.ask(`HELO ${name}`, 'HELO').catch(keepAbort) : undefined;
    if (fallback?.code !== 250) throw refusal(channel, 'EHLO', reply);
    return extensions;
  }
  for (const line of reply.lines.slice(1)) {
    // Old servers write "AUTH=LOGIN", some of them beside "AUTH PLAIN".
    const [keyword = '', ...parameters] = line.trim().toUpperCase().split(/[ =]+/);
    const known = extensions.get(keyword) ?? [];
    for (const parameter of parameters) known.push(parameter);
    extensions.set(keyword, known);
  }
  return extensions;
}
