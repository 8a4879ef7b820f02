import { configError, type MailError } from '../errors.js';
import { suggest } from '../util/suggest.js';

const PROVIDERS = /^(?:mandrill|mailgun|sendgrid|postmark|ses|resend|brevo|mailjet|gmail|microsoft365)$/;

/** Where one of Mailwright's own schemes comes from. This only words an error; nothing is loaded by it. */
function homeOf(scheme: string): { plugin: string; from: string; entry?: string } | undefined {
  const [name = ''] = scheme.split('+');
  if (/^smtps?$/.test(name)) return { plugin: 'smtp', from: 'transport-smtp' };
  if (/^(?:sendmail|native)$/.test(name)) return { plugin: 'sendmail', from: 'transport-sendmail' };
  if (/^(?:failover|roundrobin|retry|throttle)$/.test(name))
    return { plugin: 'failover', from: 'transport-failover' };
  return PROVIDERS.test(name) ? { plugin: name, from: 'transport-api', entry: `/${name}` } : undefined;
}

export function unknownScheme(scheme: string, known: readonly string[]): MailError {
  const [name] = scheme.split('+');
  const siblings = known.filter((id) => id.split('+')[0] === name);
  const home = siblings.length === 0 && homeOf(scheme);
  const advice = home
    ? `Install @mailwright/${home.from}, and add ${home.plugin}() from "@mailwright/${home.from}${home.entry ?? ''}" to plugins.`
    : suggest(scheme, siblings.length > 0 ? siblings : known);
  return configError('unknown_scheme', `No transport handles the DSN scheme "${scheme}". ${advice}`);
}
