import type { Plugin } from '@mailwright/core';
import { relayTransport } from './forms/smtp-form.js';
import { credentialsOf } from './setup/dsn.js';
import { providerPlugin } from './setup/plugin.js';

/** Brings `gmail+smtp://ADDRESS:APP_PASSWORD@default` (also `gmail`). It needs `smtp()` too. */
export function gmail(): Plugin {
  return providerPlugin('gmail', 'smtp', {
    smtp: (dsn, context) =>
      relayTransport(dsn, context, {
        host: 'smtp.gmail.com',
        port: 465,
        login: credentialsOf(dsn, 'ADDRESS[:APP_PASSWORD]'),
      }),
  });
}
