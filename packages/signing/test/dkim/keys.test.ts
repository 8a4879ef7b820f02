import { createPublicKey, generateKeyPairSync } from 'node:crypto';
import { inspect } from 'node:util';
import { MailError } from '@mailwright/core';
import { dkim, dkimRecord } from '@mailwright/signing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ed25519, rsa } from './support.js';

const pem = rsa.privateKey.export({ type: 'pkcs8', format: 'pem' });
const der = rsa.privateKey.export({ type: 'pkcs1', format: 'der' });
const encrypted = (type) =>
  rsa.privateKey.export({ type, format: 'pem', cipher: 'aes-256-cbc', passphrase: 'sesame' });

function errorOf(options) {
  try {
    dkim(options);
  } catch (error) {
    return error;
  }
}

test.each([
  ['PEM', pem],
  ['PKCS #1', rsa.privateKey.export({ type: 'pkcs1', format: 'pem' })],
  ['DER', der],
  ['bare base64', der.toString('base64')],
  ['a file from Windows', Buffer.from(`\uFEFF${pem.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['a variable with escaped line breaks', pem.replaceAll('\n', '\\n')],
  ['a variable on one line', pem.replaceAll('\n', ' ')],
  ['encrypted PKCS #8', encrypted('pkcs8'), 'sesame'],
  ['encrypted PKCS #1', encrypted('pkcs1'), 'sesame'],
])('a key is read from %s', (_, privateKey, passphrase = undefined) => {
  expect(dkimRecord({ ...rsa, privateKey, passphrase })).toEqual(dkimRecord(rsa));
});

test('an Ed25519 key is read from its bare 32 bytes in base64, and published bare', () => {
  const { d, x } = ed25519.privateKey.export({ format: 'jwk' });
  const base64 = (text) => Buffer.from(text, 'base64url').toString('base64');
  expect(dkimRecord({ ...ed25519, privateKey: base64(d) })).toEqual({
    name: 'ed._domainkey.example.com',
    value: `v=DKIM1; k=ed25519; p=${base64(x)}`,
  });
});

test.each([
  [{ privateKey: undefined }, 'invalid_key', 'missing'],
  [{ privateKey: './dkim.pem' }, 'invalid_key', 'not its path'],
  [{ privateKey: '/etc/opendkim/keys/examplecom/mail/privatek' }, 'invalid_key', 'not its path'],
  [{ privateKey: createPublicKey(pem) }, 'invalid_key', 'public key'],
  [{ privateKey: pem.slice(0, 900) }, 'invalid_key', 'not a private key'],
  [{ privateKey: encrypted('pkcs8') }, 'invalid_key', 'passphrase'],
  [{ privateKey: encrypted('pkcs1'), passphrase: 'open-up' }, 'invalid_key', 'passphrase'],
  [{ privateKey: generateKeyPairSync('rsa', { modulusLength: 512 }).privateKey }, 'invalid_key', '1024'],
  [{ privateKey: generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey }, 'invalid_key', 'Ed25519'],
  [{ domain: 'example.com; l=0' }, 'invalid_option', 'domain'],
  [{ domain: 'shop@example.com' }, 'invalid_option', 'domain'],
  [{ selector: 'mail._domainkey' }, 'invalid_option', 'selector'],
  [{ ignoreHeaders: ['From'] }, 'invalid_option', 'From'],
  [{ bodyCanonicalization: 'loose' }, 'invalid_option', '"relaxed" or "simple"'],
  [{ expiresInMs: 60 }, 'invalid_option', 'milliseconds'],
  [{ keySelector: 'mail' }, 'unknown_option', 'selector'],
])('a mistake is refused at once, and the key is not shown (%#)', (mistake, code, words) => {
  const error = errorOf({ ...rsa, privateKey: pem, ...mistake });
  expect(error).toMatchObject({ code, fault: 'config', message: expect.stringContaining(words) });
  expect(inspect(error)).not.toMatch(/MII|open-up/);
});

test('the plugin does not show its key', () => {
  expect(inspect(dkim({ ...rsa, privateKey: pem }), { depth: null, showHidden: true })).not.toContain('MII');
});

test('whatever is given as a key, the error is typed', () => {
  const unit = fc.constantFrom(
    '-----BEGIN PRIVATE KEY-----',
    '-----END PRIVATE KEY-----',
    '-',
    '\n',
    '\\n',
    'MII',
    '0',
  );
  const huge = ['-----BEGIN PRIVATE KEY-----', '-a', ' '].map((piece) => [
    `-----BEGIN PRIVATE KEY-----${piece.repeat(50_000)}`,
  ]);
  const property = fc.property(fc.oneof(fc.string({ unit }), fc.uint8Array()), (privateKey) => {
    expect(errorOf({ ...rsa, privateKey })).toBeInstanceOf(MailError);
  });
  fc.assert(property, { examples: huge });
});
