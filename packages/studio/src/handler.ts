import { configError, refuseUnknownOptions } from '@mailwright/core/toolkit';
import type { Mailer } from '@mailwright/mailer';
import { Changes } from './changes.js';
import { type Authorize, createApp } from './http/app.js';
import { type Inbox, storeOf } from './inbox/inbox.js';
import { checkMailer } from './options.js';

/** The options of {@link createStudioHandler}. */
export interface StudioHandlerOptions {
  /**
   * Asked before every request. Only `true` lets it pass; a Response, such as a redirect to the login,
   * is sent as it is. It must not read the request's body.
   */
  readonly authorize: Authorize;
  /** The path under which the app mounts the studio, such as `/admin/mail`. Default: `/`. */
  readonly basePath?: string;
  /** Gives the mails, the policies and the delivery pages. */
  readonly mailer?: Mailer;
  /** Without one, the studio has no inbox. */
  readonly inbox?: Inbox;
}

/** The studio as a handler for an app to mount. It also serves `<basePath>/editor/<mail type>`, for an iframe. */
export function createStudioHandler(options: StudioHandlerOptions): (request: Request) => Promise<Response> {
  refuseUnknownOptions('createStudioHandler', options, ['authorize', 'basePath', 'mailer', 'inbox']);
  const { authorize, basePath = '/', mailer, inbox } = options;
  if (typeof authorize !== 'function') {
    throw configError(
      'invalid_option',
      'A mounted studio needs "authorize", such as (request) => isAdmin(request): it shows and changes your mail.',
    );
  }
  if (typeof basePath !== 'string' || !/^(?:\/[\w.~@-]+)*\/?$/.test(basePath))
    throw configError('invalid_option', '"basePath" must be a plain path, such as "/admin/mail".');
  if (inbox !== undefined) storeOf(inbox);
  return createApp(
    {
      mailer: checkMailer(mailer),
      mailerChanges: new Changes(),
      inbox,
      basePath: basePath.replace(/\/$/, ''),
    },
    authorize,
  );
}
