export { dkim } from './dkim/dkim.js';
export { type DkimOptions, dkimRecord } from './dkim/key.js';
export type { CertificateInput, PrivateKeyInput } from './keys.js';
export type { SmimeEncryption } from './smime/encrypt.js';
export type { SmimeSigner } from './smime/sign.js';
export { type SmimeOptions, smime } from './smime/smime.js';
