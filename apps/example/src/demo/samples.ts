import { type QueueEntry, queueOf } from '@mailwright/queue';
import mailer from '../../mailwright.config.js';
import { type Customer, SAMPLE_ORDER } from '../catalog.js';
import { announceRestock, askForReset, contact, placeOrder, signUp } from '../shop.js';

/** Sends each of the shop's mails, and gives the queue's entries after their first attempt. */
export async function sendSamples(to?: string) {
  const english: Customer = { ...SAMPLE_ORDER.customer, ...(to && { address: to }) };
  const german: Customer = { name: 'Jörg Muster', address: to ?? 'joerg@example.com', locale: 'de' };
  await announceRestock('Sencha, 100 g', english);
  await contact(english, 'Can you wrap the teapot as a gift?');
  await askForReset(english);
  for (const customer of [german, english]) {
    await signUp(customer);
    await placeOrder(customer, SAMPLE_ORDER.items);
  }

  const attempts: QueueEntry[] = [];
  const worker = queueOf(mailer).startWorker({ concurrency: 1, onAttempt: (entry) => attempts.push(entry) });
  await worker.idle();
  await worker.stop();
  return attempts;
}
