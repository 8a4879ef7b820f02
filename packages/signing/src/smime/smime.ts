import type { Message, Plugin, Seal } from '@mailwright/core';
import { checkOptions, invalidOption, readCondition } from '../options.js';
import { encryptionSeal, type SmimeEncryption } from './encrypt.js';
import { type SmimeSigner, signingSeal } from './sign.js';

/** Give `sign`, `encrypt` or both. */
export interface SmimeOptions {
  /** Of several signers, the first whose certificate names the From address signs. */
  readonly sign?: SmimeSigner | readonly SmimeSigner[];
  readonly encrypt?: SmimeEncryption;
  /** Which mail to sign and encrypt. Default: all. */
  readonly when?: (message: Message) => boolean;
}

/** Signs mail with S/MIME, encrypts it, or signs and then encrypts it. The headers stay readable. */
export function smime(options: SmimeOptions): Plugin {
  checkOptions('smime', options, ['sign', 'encrypt', 'when']);
  const applies = readCondition('smime: when', options.when);
  const seals: Seal[] = [];
  if (options.sign !== undefined) seals.push(signingSeal(options.sign, applies));
  if (options.encrypt !== undefined) seals.push(encryptionSeal(options.encrypt, applies));
  if (seals.length === 0) invalidOption('smime', 'needs "sign", "encrypt" or both.');
  return {
    name: 'smime',
    setup(host) {
      for (const seal of seals) host.addSeal(seal);
    },
  };
}
