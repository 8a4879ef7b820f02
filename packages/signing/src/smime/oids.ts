import { oid } from './der.js';

export const DATA = oid('1.2.840.113549.1.7.1');
export const SIGNED_DATA = oid('1.2.840.113549.1.7.2');
export const ENVELOPED_DATA = oid('1.2.840.113549.1.7.3');
export const AUTH_ENVELOPED_DATA = oid('1.2.840.113549.1.9.16.1.23');

export const CONTENT_TYPE = oid('1.2.840.113549.1.9.3');
export const MESSAGE_DIGEST = oid('1.2.840.113549.1.9.4');
export const SIGNING_TIME = oid('1.2.840.113549.1.9.5');
export const SMIME_CAPABILITIES = oid('1.2.840.113549.1.9.15');

export const SHA256 = oid('2.16.840.1.101.3.4.2.1');
export const RSA = oid('1.2.840.113549.1.1.1');
export const EC_PUBLIC_KEY = oid('1.2.840.10045.2.1');
export const ECDSA_WITH_SHA256 = oid('1.2.840.10045.4.3.2');
export const ECDH_WITH_SHA256_KDF = oid('1.3.132.1.11.1');

export const AES_128_CBC = oid('2.16.840.1.101.3.4.1.2');
export const AES_256_CBC = oid('2.16.840.1.101.3.4.1.42');
export const AES_256_WRAP = oid('2.16.840.1.101.3.4.1.45');
export const AES_256_GCM = oid('2.16.840.1.101.3.4.1.46');
