import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { Mailer } from '@mailwright/mailer';
import { Changes } from './changes.js';
import { createApp } from './http/app.js';
import { failureResponse } from './http/failure.js';
import { refuseForeignHost } from './http/guards.js';
import type { Sources } from './http/route.js';
import { createInbox, type Inbox, storeOf } from './inbox/inbox.js';
import type { SmtpListener } from './inbox/smtp.js';
import { LOOPBACK, listenOnLoopback } from './listen.js';
import { checkMailer, checkPort } from './options.js';
import { reloadOnChange } from './reload.js';

/** The options of {@link startStudio}. */
export interface StudioOptions {
  /** Without one, the studio is an inbox alone. A mailer that a function gives is the studio's to close. */
  readonly mailer?: Mailer | (() => Mailer | Promise<Mailer>);
  /** A folder. When a source file in it changes, the function in `mailer` is called again. */
  readonly watch?: string;
  /** Default: a new one. */
  readonly inbox?: Inbox;
  /** Of the pages. Default: 8025; 0 takes a free one. */
  readonly port?: number;
  /** Default: 1025, or none for an `inbox` of your own; 0 takes a free one. */
  readonly smtpPort?: number;
}

/** A studio that runs on loopback. */
export interface Studio {
  /** Such as `http://127.0.0.1:8025`. */
  readonly url: string;
  readonly inbox: Inbox;
  /** The listener on `smtpPort`. */
  readonly smtp?: SmtpListener;
  /** Stops all that the studio started, and nothing that it was given. */
  close(): Promise<void>;
}

async function serve(sources: Sources, port: number) {
  const app = createApp(sources, (request) => {
    refuseForeignHost(request);
    return true;
  });
  const answer = (request: Request) => app(request).catch(failureResponse);
  const server = createServer(getRequestListener(answer, { overrideGlobalObjects: false }));
  return {
    url: `http://${LOOPBACK}:${await listenOnLoopback(server, port, 'the studio')}`,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/** Starts the studio on loopback, with an SMTP server for its inbox. */
export async function startStudio(options: StudioOptions = {}): Promise<Studio> {
  refuseUnknownOptions('startStudio', options, ['mailer', 'watch', 'inbox', 'port', 'smtpPort']);
  const {
    mailer,
    watch,
    inbox = createInbox(),
    port = 8025,
    smtpPort = options.inbox ? undefined : 1025,
  } = options;
  storeOf(inbox);
  checkPort('port', port);
  if (smtpPort !== undefined) checkPort('smtpPort', smtpPort);
  if (watch !== undefined && (typeof watch !== 'string' || typeof mailer !== 'function'))
    throw configError(
      'invalid_option',
      '"watch" takes a folder, and needs "mailer" as a function that loads it.',
    );

  const sources: Sources = { mailerChanges: new Changes(), inbox, basePath: '' };
  const stops: (() => unknown)[] = [];
  async function close(): Promise<void> {
    for (const stop of stops.splice(0).reverse()) await stop();
  }
  try {
    const smtp = smtpPort === undefined ? undefined : await inbox.listen({ port: smtpPort });
    stops.push(() => (options.inbox ? smtp : inbox)?.close());
    if (typeof mailer === 'function') {
      sources.mailer = checkMailer(await mailer());
      stops.push(() => sources.mailer?.close());
      if (watch !== undefined) stops.push(await reloadOnChange(sources, mailer, watch));
    } else sources.mailer = checkMailer(mailer);
    const server = await serve(sources, port);
    stops.push(server.close);
    return { url: server.url, inbox, smtp, close };
  } catch (error) {
    await close();
    throw error;
  }
}
