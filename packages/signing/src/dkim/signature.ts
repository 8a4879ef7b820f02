import { createHash, sign } from 'node:crypto';
import { promisify } from 'node:util';
import { fieldError } from '@mailwright/core/toolkit';
import { type HeaderField, latin1 } from '../entity.js';
import { canonicalHeader } from './canonical.js';
import type { DkimKey } from './key.js';

// With a callback, the signing runs in the thread pool while the event loop prepares other mail.
const signInBackground = promisify(sign);

/** Headers that relays add or remove, and names that `h=` cannot hold. */
const NEVER_SIGNED =
  /^(?:return-path|received|delivered-to|authentication-results|dkim-signature|arc-.*|content-length)$|^$|[^!-:<-~]/;
/** Named once more than they occur, so that nobody can add a second one to a signed mail. */
const OVERSIGNED = new Set(['from', 'to', 'cc', 'reply-to', 'subject', 'date']);

/** Joins the pieces, starting a new line wherever one would grow past 76 characters. */
function foldPieces(pieces: readonly string[]): string {
  let folded = '';
  let line = '';
  for (const piece of pieces) {
    if (line.length + piece.length > 76) {
      folded += `${line}\r\n`;
      line = piece.startsWith(' ') ? '' : ' ';
    }
    line += piece;
  }
  return folded + line;
}

/** The DKIM-Signature header up to its `b=`. */
function unsignedHeader(key: DkimKey, names: readonly string[], bodyHash: string): string {
  const now = Math.floor(Date.now() / 1000);
  const tags = foldPieces([
    `DKIM-Signature: v=1; a=${key.type}-sha256; c=${key.headerForm}/${key.bodyForm};`,
    ` d=${key.domain};`,
    ` s=${key.selector};`,
    ` t=${now};`,
    key.expiresInMs ? ` x=${now + Math.floor(key.expiresInMs / 1000)};` : '',
    ` bh=${bodyHash};`,
    ...names.map(
      (name, index) => `${index === 0 ? ' h=' : ''}${name}${index === names.length - 1 ? ';' : ':'}`,
    ),
  ]);
  return `${tags}\r\n b=`;
}

/** The whole DKIM-Signature header, with its line end. */
export async function signatureHeader(
  key: DkimKey,
  headers: readonly HeaderField[],
  bodyHash: string,
): Promise<string> {
  // From the bottom up, which is the order in which a verifier takes repeated headers.
  const signed = headers.filter(({ name }) => !NEVER_SIGNED.test(name) && !key.ignored.has(name)).reverse();
  const names = signed.map(({ name }) => name);
  if (!names.includes('from')) {
    throw fieldError('missing_sender', 'raw', 'has no From header, which DKIM must sign. Write one into it.');
  }
  const oversigned = new Set(names.filter((name) => OVERSIGNED.has(name)));
  const text = unsignedHeader(key, [...names, ...oversigned], bodyHash);
  const fields = [...signed, { name: 'dkim-signature', text }];
  const data = latin1(fields.map((field) => canonicalHeader(field, key.headerForm)).join('\r\n'));
  const signature =
    key.type === 'rsa'
      ? await signInBackground('sha256', data, key.privateKey)
      : await signInBackground(null, createHash('sha256').update(data).digest(), key.privateKey);
  return `${text}${signature.toString('base64').replace(/.{72}(?!$)/g, '$&\r\n ')}\r\n`;
}
