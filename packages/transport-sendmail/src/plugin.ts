import type { Plugin, SingleDsn } from '@mailwright/core';
import { configError, readDsnOptions } from '@mailwright/core/toolkit';
import { locate } from './locate.js';
import { resolveSettings, type SendmailOptions } from './options.js';
import { sendmailTransport } from './transport.js';

/** What PHP's `sendmail_path` is unless someone has set it. Piping is the mode that every sendmail has. */
function systemCommand(): string[] {
  return [locate('sendmail', ['/usr/sbin', '/usr/lib']) ?? '/usr/sbin/sendmail', '-t', '-i'];
}

/** The options of a DSN, over the plugin's defaults. */
export function optionsFromDsn(dsn: SingleDsn, defaults: SendmailOptions): SendmailOptions {
  if (dsn.user || dsn.password || dsn.port) {
    const text = `The DSN is not valid: ${dsn.scheme}://default takes no user, password or port. For a server, use smtp://.`;
    throw configError('invalid_dsn', text);
  }
  const query = readDsnOptions(dsn, { command: 'string', timeout: 'duration', max_processes: 'integer' });
  return {
    command: query.command ?? defaults.command ?? (dsn.scheme === 'native' ? systemCommand() : undefined),
    timeoutMs: query.timeout ?? defaults.timeoutMs,
    maxProcesses: query.max_processes ?? defaults.maxProcesses,
  };
}

/** Adds the schemes `sendmail://`, `sendmail+smtp://` and `native://`. A DSN's options win over `defaults`. */
export function sendmail(defaults: SendmailOptions = {}): Plugin {
  resolveSettings(defaults);
  return {
    name: 'sendmail',
    setup(host) {
      host.addScheme({
        id: 'sendmail',
        aliases: ['sendmail+smtp', 'native'],
        create: (dsn) => sendmailTransport(optionsFromDsn(dsn, defaults)),
      });
    },
  };
}
