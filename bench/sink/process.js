import { createHash } from 'node:crypto';
import { once } from 'node:events';
import PostalMime from 'postal-mime';
import { serve } from '../harness/child.js';
import { createProxy } from './proxy.js';
import { createSmtpServer, unstuff } from './smtp.js';

let tally;

function begin({ sampleEvery }) {
  const trips = { mail: 0, connection: 0 };
  tally = { sampleEvery, messages: 0, recipients: 0, distinct: new Set(), kept: [], trips };
}

function onMessage(recipients, chunks) {
  if (tally.messages % tally.sampleEvery === 0) tally.kept.push({ recipients, chunks });
  tally.recipients += recipients.length;
  for (const recipient of recipients) tally.distinct.add(recipient);
  return ++tally.messages;
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

async function signers(bytes, dkimRecord) {
  const { dkimVerify } = await import('mailauth/lib/dkim/verify.js');
  const { results } = await dkimVerify(bytes, { resolver: async () => [[dkimRecord]] });
  return results.filter(({ status }) => status.result === 'pass').map(({ signingDomain }) => signingDomain);
}

async function parse({ recipients, chunks }, dkimRecord) {
  const bytes = unstuff(chunks);
  const { to = [], subject, html, text, attachments } = await PostalMime.parse(bytes);
  return {
    recipients,
    to: to.map(({ address }) => address),
    subject,
    html,
    text,
    digests: attachments.map(({ content }) =>
      createHash('sha256').update(Buffer.from(content)).digest('hex'),
    ),
    signedBy: dkimRecord && (await signers(bytes, dkimRecord)),
  };
}

serve({
  async open({ roundTripMs }) {
    begin({});
    const port = await listen(createSmtpServer(onMessage));
    return roundTripMs ? listen(createProxy(port, roundTripMs, (kind) => tally.trips[kind]++)) : port;
  },
  begin,
  // Parsing waits until here, when no clock runs.
  async end({ dkimRecord }) {
    const { messages, recipients, distinct, kept, trips } = tally;
    const samples = [];
    for (const message of kept) samples.push(await parse(message, dkimRecord));
    return { messages, recipients, distinctRecipients: distinct.size, samples, trips };
  },
});
