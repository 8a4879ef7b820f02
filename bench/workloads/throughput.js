import { generateKeyPairSync } from 'node:crypto';
import { atLeast, compare, rate } from '../harness/figures.js';

const ours = { sender: 'mailwright' };
const nodemailer = { sender: 'nodemailer' };

export async function html({ race }) {
  const contenders = { ours, nodemailer, upyo: { sender: 'upyo' }, raw: { sender: 'raw-socket' } };
  const rounds = await race({ count: 3000, contenders });
  const beside = (name, other, goal) =>
    compare('16 KB of HTML plus text', rate(rounds.ours), name, rate(other), goal);
  return [
    beside('nodemailer', rounds.nodemailer, atLeast(2.5)),
    beside('Upyo', rounds.upyo, atLeast(1.3)),
    beside('ready-made bytes on a raw socket', rounds.raw),
  ];
}

async function besideNodemailer(race, title, options) {
  const rounds = await race({ ...options, contenders: { ours, nodemailer } });
  return [compare(title, rate(rounds.ours), 'nodemailer', rate(rounds.nodemailer), atLeast(2))];
}

export const unicode = ({ race }) =>
  besideNodemailer(race, 'The same with non-ASCII text', {
    count: 1500,
    mails: { kind: 'newsletter', wording: 'international' },
  });

export function dkim({ race }) {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'der' },
  });
  return besideNodemailer(race, 'The same with DKIM, RSA 2048', {
    count: 1000,
    dkim: { domain: 'example.com', selector: 'bench', privateKey },
    dkimRecord: `v=DKIM1; k=rsa; p=${publicKey.toString('base64')}`,
  });
}

export async function react({ race }) {
  const phrasesOf = (thanks, { id, items }) => [`${thanks} ${id}.`, ...items.map(({ name }) => name)];
  const inGerman = ({ to, order }) => ({
    to,
    subject: `Ihr Beleg für Bestellung ${order.id}`,
    phrases: phrasesOf('Danke für Bestellung', order),
  });
  const { plain, peer, typed } = await race({
    count: 1500,
    mails: { kind: 'receipt' },
    expected: (mail) => ({ ...mail, phrases: phrasesOf('Thank you for order', mail.order) }),
    contenders: {
      plain: { sender: 'mailwright-react' },
      peer: { sender: 'react-email' },
      typed: { sender: 'mailwright-typed', expected: inGerman },
    },
  });
  return [
    compare('A 20-row React receipt', rate(plain), 'react-email, then nodemailer', rate(peer), atLeast(2)),
    compare(
      'The same, typed, with theme, locale and policy',
      rate(typed),
      'plain React',
      rate(plain),
      atLeast(0.5),
    ),
  ];
}
