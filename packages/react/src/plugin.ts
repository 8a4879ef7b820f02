import type { MailerPlugin } from '@mailwright/mailer';
import type { ReactElement } from 'react';
import { checkOptions, isElement, type ReactOptions, renderElement } from './render.js';

const EMPTY_TITLE =
  'The mail has no subject, and its <title> is empty. React drops a title of several parts, such as <title>Hi {name}</title>: give it one string.';

/** Lets a mail's `body` be a React element. */
export function react(options: ReactOptions = {}): MailerPlugin {
  checkOptions('react()', options);
  return {
    name: 'react',
    setup(host) {
      host.addRenderer({
        id: 'react',
        accepts: isElement,
        render: (body, context) => renderElement(body as ReactElement, { ...options, context }),
      });
      host.addProcessor({
        id: 'react.title',
        weight: 10_000,
        postRender({ fields }) {
          if (!fields.subject && fields.html?.includes('<title></title>')) host.logger.warn(EMPTY_TITLE);
        },
      });
    },
  };
}
