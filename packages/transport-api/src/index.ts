import type { Plugin } from '@mailwright/core';
import { brevo } from './brevo.js';
import { gmail } from './gmail.js';
import { mailgun } from './mailgun.js';
import { mailjet } from './mailjet.js';
import { mandrill } from './mandrill.js';
import { microsoft365 } from './microsoft365.js';
import { postmark } from './postmark.js';
import { resend } from './resend.js';
import { sendgrid } from './sendgrid.js';
import { ses } from './ses.js';
import type { ProviderPluginOptions } from './setup/options.js';
import { pluginOptions } from './setup/plugin.js';

// Exporting these also brings each provider's key of `providerOptions` to whoever imports this entry.
export type { BrevoMailOptions } from './brevo.js';
export type { MailgunMailOptions } from './mailgun.js';
export type { MailjetMailOptions } from './mailjet.js';
export type { MandrillMailOptions } from './mandrill.js';
export type { PostmarkMailOptions } from './postmark.js';
export type { ResendMailOptions } from './resend.js';
export type { SendgridMailOptions } from './sendgrid.js';
export type { SesMailOptions } from './ses.js';
export type { HttpOptions, ProviderPluginOptions } from './setup/options.js';

/** Every provider's plugin in one, for an app whose provider is chosen by its DSN alone. */
export function providers(options: ProviderPluginOptions = {}): Plugin {
  const shared = pluginOptions('providers', options);
  const withHttp = [brevo, mailgun, mailjet, mandrill, postmark, resend, sendgrid, ses];
  const plugins = [...withHttp.map((plugin) => plugin(shared)), gmail(), microsoft365()];
  return {
    name: 'providers',
    setup(host) {
      for (const plugin of plugins) plugin.setup(host);
    },
  };
}
