import { createTransport, parseDsn } from '@mailwright/core';
import { smtp, smtpTransport } from '@mailwright/transport-smtp';
import { expect, test } from 'vitest';
import { optionsFromDsn } from '../src/config/dsn.js';
import { resolveSettings } from '../src/config/settings.js';

// Nothing here connects: making a transport opens no socket.
const settingsOf = (dsn) => resolveSettings(optionsFromDsn(parseDsn(dsn)));

test.each([
  ['smtps://mail.test', 465, true],
  ['smtps://mail.test:2465', 2465, true],
  ['smtps://localhost', 465, true],
  ['smtps://mail.test?auto_tls=false', 465, true],
  ['smtp://mail.test', 465, true],
  ['smtp://mail.test:465', 465, true],
  ['smtp://mail.test:587', 587, false],
  ['smtp://localhost', 25, false],
  ['smtp://127.0.0.1', 25, false],
  ['smtp://[::1]', 25, false],
  ['smtp://mail.test?auto_tls=false', 25, false],
  ['smtp://mail.test:465?auto_tls=false', 465, false],
])('%s means port %i, implicit TLS %s', (dsn, port, secure) => {
  expect(settingsOf(dsn)).toMatchObject({ port, secure });
});

test('the defaults are Symfony’s, also for an option left empty', () => {
  expect(settingsOf('smtp://mail.test?verify_peer=&auto_tls=')).toMatchObject({
    verifyPeer: true,
    autoTls: true,
    requireTls: false,
    localDomain: '[127.0.0.1]',
    restartThreshold: 100,
    restartThresholdSleepMs: 0,
    pingThresholdMs: 100_000,
    maxPerSecond: 0,
  });
});

test.each([
  ['local_domain=192.0.2.1', { localDomain: '[192.0.2.1]' }],
  ['local_domain=2001:db8::1', { localDomain: '[IPv6:2001:db8::1]' }],
  ['local_domain=[192.0.2.1]', { localDomain: '[192.0.2.1]' }],
  ['source_ip=[::]', { sourceIp: '::' }],
  ['timeout=0.25', { timeoutMs: 250 }],
])('%s', (query, expected) => {
  expect(settingsOf(`smtp://mail.test?${query}`)).toMatchObject(expected);
});

test.each([
  ['smtp://mail.test?verify_peer=ture', /"verify_peer".*true or false/],
  ['smtp://mail.test?max_conections=2', /Did you mean "max_connections"/],
  ['smtp://mail.test?max_connections=0', /"max_connections"/],
  ['smtp://mail.test?timeout=0', /"timeout"/],
  ['smtp://mail.test?local_domain=a%0D%0AQUIT', /"local_domain"/],
  ['smtp://mail.test?source_ip=here', /"source_ip"/],
  ['smtp://mail.test?peer_fingerprint=abc', /"peer_fingerprint"/],
  ['smtp://mail.test?auth_mechanisms=constructor', /"auth_mechanisms"/],
  ['smtp://mail.test?auto_tls=0&require_tls=1', /Remove one/],
  ['smtp://shop:@mail.test', /no "password"/],
  ['smtp://:secret@mail.test', /no "user"/],
  ['smtp://default', /no default host/],
])('%s is refused', (dsn, message) => {
  expect(() => createTransport(dsn, [smtp()])).toThrow(
    expect.objectContaining({ fault: 'config', message: expect.stringMatching(message) }),
  );
});

test.each([
  [undefined, /must be an object/],
  ['smtp://mail.test', /createTransport/],
  [{ host: 'mail.test', tls: { ca: 'company-ca.pem' } }, /not its path/],
  [{}, /needs a "host"/],
  [{ host: 'mail.test:587' }, /no scheme or port/],
  [{ host: 'mail.test', port: '587' }, /"port"/],
  [{ host: 'mail.test', secure: 'false' }, /"secure"/],
  [{ host: 'mail.test', timeoutMs: Number.NaN }, /"timeoutMs"/],
  [{ host: 'mail.test', auth: { user: 'a', pass: 'b' } }, /"user" and "password"/],
  [{ host: 'mail.test', tls: { rejectUnauthorized: false } }, /"verifyPeer"/],
])('the options %j are refused', (options, message) => {
  expect(() => smtpTransport(options)).toThrow(message);
});

test('the plugin takes no server of its own', () => {
  expect(() => smtp({ host: 'mail.test' })).toThrow(/Put it in the DSN/);
});
