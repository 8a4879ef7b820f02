import { isAscii } from 'node:buffer';
import { type Envelope, MailError } from '@mailwright/core';
import { fieldError } from '@mailwright/core/toolkit';
import type { Extensions } from './greeting.js';

function unsupported(peer: string, extension: string, need: string): MailError {
  // The transport's fault, so that failover moves on; but asking this server again will not help.
  return new MailError(`${peer} does not offer ${extension}, which ${need}, or use another server.`, {
    code: 'unsupported_extension',
    fault: 'transport',
    retryable: false,
  });
}

function headerOf(bytes: Buffer): Buffer {
  const end = bytes.indexOf('\r\n\r\n');
  return end < 0 ? bytes : bytes.subarray(0, end);
}

/** The MAIL command, with the parameters that this message needs. Throws if the server cannot take it. */
export function mailCommand(bytes: Buffer, envelope: Envelope, extensions: Extensions, peer: string): string {
  const addresses = envelope.from + envelope.to.join('');
  // Core has checked each address, but a seal may have written the envelope since.
  if (/[\p{Cc}<>]/u.test(addresses)) {
    throw fieldError('invalid_address', 'envelope', 'an address holds a line break or an angle bracket.');
  }
  let command = `MAIL FROM:<${envelope.from}>`;
  const size = extensions.get('SIZE');
  if (size) {
    const limit = Number(size[0]);
    if (limit > 0 && bytes.length > limit) {
      const text = `${peer} takes messages of up to ${limit} bytes, and this one has ${bytes.length}. Make the mail smaller.`;
      throw new MailError(text, { code: 'message_too_large', fault: 'message' });
    }
    command += ` SIZE=${bytes.length}`;
  }
  const isEightBit = !isAscii(bytes);
  const isInternational = /\P{ASCII}/u.test(addresses) || (isEightBit && !isAscii(headerOf(bytes)));
  if (isInternational && !extensions.has('SMTPUTF8')) {
    const address = [envelope.from, ...envelope.to].find((each) => /\P{ASCII}/u.test(each));
    throw unsupported(
      peer,
      'SMTPUTF8',
      `${address ?? 'a header that is not ASCII'} needs. Keep to ASCII there`,
    );
  }
  if (isEightBit && extensions.has('8BITMIME')) command += ' BODY=8BITMIME';
  else if (isEightBit && !isInternational) {
    throw unsupported(peer, '8BITMIME', 'a message with 8-bit bytes needs. Encode its parts');
  }
  return isInternational ? `${command} SMTPUTF8` : command;
}
