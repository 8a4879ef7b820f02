import type { Mailer } from '@mailwright/mailer';
import type { Context } from 'hono';
import type { Changes } from '../changes.js';
import type { Inbox } from '../inbox/inbox.js';

/** What a request is about to do. */
export interface Access {
  /** `page` is the studio's frame: its script, its styles and which parts it has, but no mail or setting. */
  readonly area: 'page' | 'inbox' | 'mails' | 'policies' | 'overrides' | 'delivery';
  /** Whether it changes or sends something. A preview does not. */
  readonly write: boolean;
  /** The one message, mail type, policy, override or job that it concerns. */
  readonly id?: string;
}

/** What the studio shows. The mailer is replaced when its files change. */
export interface Sources {
  mailer?: Mailer;
  /** Why the mailer could not be loaded again. The last good one stays. */
  loadError?: string;
  readonly mailerChanges: Changes;
  readonly inbox?: Inbox;
  /** Empty, or a path with no slash at its end. */
  readonly basePath: string;
}

/** Each route says what it needs, so that none can be added without `authorize` being asked. */
export type Route = readonly [
  request: `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`,
  needs: `${'read' | 'write'} ${Access['area']}`,
  /** Gives a Response, or data to be sent as JSON. */
  answer: (context: Context, sources: Sources, id: string) => unknown,
];
