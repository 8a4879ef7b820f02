import { isIP, type Socket } from 'node:net';
import type { SecureContext, TLSSocket } from 'node:tls';
import { domainToASCII } from 'node:url';
import { configError, describeError } from '@mailwright/core/toolkit';
import type { Settings } from '../config/settings.js';
import type { Channel } from '../protocol/channel.js';
import { transportError } from '../protocol/failures.js';

/** Moves a channel onto TLS, and gives a sentence on how it is now protected. */
export type Encrypt = (channel: Channel, socket: Socket) => Promise<string>;

function checkFingerprint(socket: TLSSocket, expected: string, peer: string): void {
  const certificate = socket.getPeerCertificate();
  const { createHash } = process.getBuiltinModule('node:crypto');
  const algorithm = { 32: 'md5', 40: 'sha1' }[expected.length] ?? 'sha256';
  const actual = certificate.raw && createHash(algorithm).update(certificate.raw).digest('hex');
  if (actual === expected) return;
  throw transportError(
    'certificate_refused',
    `${peer} has a certificate with the fingerprint ${actual}, not the one in peer_fingerprint. If the certificate was renewed, update that option.`,
  );
}

/** Loads TLS, which is slow and which a local relay never needs, and prepares one context for all connections. */
export function loadTls(settings: Settings): Encrypt {
  const { connect, createSecureContext } = process.getBuiltinModule('node:tls');
  const { host, verifyPeer, peerFingerprint } = settings;
  const { servername = isIP(host) ? undefined : domainToASCII(host), ...context } = settings.tls ?? {};
  let secureContext: SecureContext;
  try {
    secureContext = createSecureContext(context);
  } catch (cause) {
    // Node's complaints about a type quote the value, which may be a key or its passphrase.
    const problem =
      cause instanceof TypeError ? 'one of its values has the wrong form' : describeError(cause);
    throw configError('invalid_option', `The SMTP option "tls" cannot be used: ${problem}.`);
  }
  return async (channel, plain) => {
    const socket = connect({
      socket: plain,
      host,
      servername,
      secureContext,
      rejectUnauthorized: verifyPeer,
    });
    channel.moveTo(socket.unref());
    const step = settings.secure ? 'TLS' : 'TLS after STARTTLS';
    await channel.wait(step, new Promise((resolve) => socket.once('secureConnect', resolve)));
    if (peerFingerprint) checkFingerprint(socket, peerFingerprint, channel.peer);
    const checks = [verifyPeer && 'is trusted', peerFingerprint && 'has the pinned fingerprint'];
    const certificate = checks.filter(Boolean).join(' and ') || 'was not checked (verify_peer is off)';
    const security = `Encrypted with ${socket.getProtocol()}${settings.secure ? '' : ' by STARTTLS'}; the certificate ${certificate}.`;
    channel.note(security);
    return security;
  };
}
