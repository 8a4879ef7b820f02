import type { Plugin } from '@mailwright/core';
import { relayTransport } from './forms/smtp-form.js';
import { credentialsOf } from './setup/dsn.js';
import { providerPlugin } from './setup/plugin.js';

/** Brings `microsoft365+smtp://ADDRESS:TOKEN@default` (also `microsoft365`). It needs `smtp()` too. */
export function microsoft365(): Plugin {
  return providerPlugin('microsoft365', 'smtp', {
    smtp: (dsn, context) =>
      relayTransport(dsn, context, {
        host: 'smtp.office365.com',
        port: 587,
        login: credentialsOf(dsn, 'ADDRESS[:TOKEN]'),
      }),
  });
}
