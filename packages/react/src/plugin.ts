import type { MailerPlugin } from '@mailwright/mailer';
import type { ReactElement } from 'react';
import { checkOptions, isElement, type ReactOptions, renderElement } from './render.js';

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
    },
  };
}
