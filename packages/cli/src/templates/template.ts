import { existsSync } from 'node:fs';
import { configError } from '@mailwright/core/toolkit';
import type { Mailer, MailInput } from '@mailwright/mailer';
import { type ReactServer, renderElement } from '@mailwright/react';
import type { Command } from 'commander';
import type { ComponentType, ReactElement } from 'react';
import { loadModule, reactRequire } from '../frame/load-module.js';
import { readProps } from './props.js';

/** The flags that `send` and `render` share. */
export interface TemplateOptions {
  readonly to?: string[];
  readonly cc?: string[];
  readonly bcc?: string[];
  readonly from?: string;
  readonly replyTo?: string;
  readonly subject?: string;
  readonly props?: string;
  readonly attach?: string[];
  readonly locale?: string;
  readonly theme?: string;
}

type Template = ComponentType<Record<string, unknown>> & { PreviewProps?: Record<string, unknown> };

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function withTemplateOptions(command: Command): Command {
  return command
    .argument('<template>', 'a .tsx or .jsx file that exports a React component')
    .option('--to <address>', 'a recipient; repeat it for more', collect)
    .option('--cc <address>', 'gets a copy', collect)
    .option('--bcc <address>', 'gets a blind copy', collect)
    .option('--from <address>', "the sender (default: the config's, or else MAILER_FROM)")
    .option('--reply-to <address>', 'where replies go')
    .option('--subject <text>', "(default: the template's <title>)")
    .option('--props <json>', "a JSON object or file (default: the template's PreviewProps)")
    .option('--attach <file>', 'a file to attach; repeat it for more', collect)
    .option('--locale <tag>', 'such as de-AT')
    .option('--theme <name>', "one of the config's themes");
}

/** `memo` and `forwardRef` give objects; an element is one too, but has props. */
const isComponent = (value: unknown): value is Template =>
  typeof value === 'function' || ('$$typeof' in Object(value) && !('props' in Object(value)));

function componentOf(module: Record<string, unknown>, file: string): Template {
  if (isComponent(module.default)) return module.default;
  if (isComponent(module)) return module;
  const [only, another] = Object.entries(module).filter(
    ([name, value]) => /^[A-Z]/.test(name) && isComponent(value),
  );
  if (only && !another) return only[1] as Template;
  throw configError(
    'invalid_template',
    `${file} does not say which component is the mail. Write: export default function Mail(props) { … }.`,
  );
}

/** A body of our own, so that the template is rendered by its own React, whichever the mailer has. */
class TemplateBody {
  constructor(
    readonly element: ReactElement,
    readonly server: ReactServer,
  ) {}
}

/** Loads a template, and gives the mail that the flags describe. */
export async function templateMail(
  mailer: Mailer,
  file: string,
  options: TemplateOptions,
): Promise<MailInput> {
  const { to, cc, bcc, from, replyTo, subject, locale, theme, attach, props } = options;
  if (!existsSync(file) && mailer.mailTypes().some(({ id }) => id === file)) {
    throw configError(
      'invalid_template',
      `${file} is a typed mail, and this command takes a template file. Preview it and send a test in "mailwright studio".`,
    );
  }
  const given = props === undefined ? undefined : readProps(props);
  const component = componentOf(await loadModule(file), file);
  const load = reactRequire(file);
  const element = (load('react') as typeof import('react')).createElement(
    component,
    given ?? component.PreviewProps,
  );
  let server: ReactServer;
  try {
    server = load('react-dom/server');
  } catch (cause) {
    throw configError(
      'load_failed',
      `The project of ${file} has react but no react-dom. Install react-dom.`,
      cause,
    );
  }
  mailer.registries.renderers.register({
    id: 'template file',
    value: {
      id: 'template file',
      accepts: (body: object) => body instanceof TemplateBody,
      render: (body: object) =>
        renderElement((body as TemplateBody).element, { server: (body as TemplateBody).server }),
    },
  });
  const attachments = attach?.map((path) => ({ path }));
  return {
    to,
    cc,
    bcc,
    from,
    replyTo,
    subject,
    locale,
    theme,
    attachments,
    body: new TemplateBody(element, server),
  };
}
