import type { Plugin } from '@mailwright/core';
import { configError } from '@mailwright/core/toolkit';
import { checkOptions } from './config/check-options.js';
import { optionsFromDsn } from './config/dsn.js';
import type { SmtpOptions } from './config/options.js';
import { smtpTransport } from './transport.js';

/**
 * Adds the schemes `smtp://` and `smtps://`. `defaults` apply to every such DSN, and are the place for
 * what a DSN cannot hold: a private CA, a token callback, a login mechanism. A DSN's own options win.
 */
export function smtp(
  defaults: Omit<SmtpOptions, 'host' | 'port' | 'secure' | 'user' | 'password'> = {},
): Plugin {
  checkOptions(defaults);
  for (const name of ['host', 'port', 'secure', 'user', 'password']) {
    if (!(name in defaults)) continue;
    const advice = 'Put it in the DSN, or pass smtpTransport({ … }) as the transport.';
    throw configError('unknown_option', `smtp() has no option "${name}". ${advice}`);
  }
  return {
    name: 'smtp',
    setup(host) {
      host.addScheme({
        id: 'smtp',
        aliases: ['smtps'],
        create(dsn) {
          // A token is for the DSNs that name a user and no password; other servers must not see it.
          const accessToken = dsn.user && !dsn.password ? defaults.accessToken : undefined;
          return smtpTransport({ ...defaults, accessToken, ...optionsFromDsn(dsn) });
        },
      });
    },
  };
}
