import { absoluteUrls, embedImages } from '@mailwright/html';
import { type Context, type Draft, themesService } from '@mailwright/mailer';
import { z } from 'zod';
import type { PolicyOptions } from '../options.js';
import { fieldOf } from '../tokens/fields.js';
import type { Adjuster } from './adjuster.js';
import { loadInliner } from './css-inliner.js';
import { builtIn, type Tools } from './define-built-in.js';

type Step = (html: string, mail: Draft, context: Context) => unknown;

/** A switch for one step on the HTML. It runs after the hooks, so that it covers what they add. */
function htmlStep(id: string, label: string, description: string, create: (tools: Tools) => Step): Adjuster {
  return builtIn({
    id,
    label,
    description,
    weight: 800,
    schema: z.boolean({ error: 'must be true or false.' }),
    compile(isOn, tools) {
      if (!isOn) return {};
      const step = create(tools);
      return {
        postRender(mail, context) {
          const { html } = mail.fields;
          return html === undefined ? undefined : step(html, mail, context);
        },
      };
    },
  });
}

export const htmlAdjusters = ({ imageDirectory }: PolicyOptions): Adjuster[] => [
  htmlStep('wrap', 'Theme layout', "Puts an HTML fragment in the theme's layout.", ({ host }) => {
    const themes = host.mailer.service(themesService);
    return async (html, mail, context) => {
      const wrapped = await themes?.wrap(html, context);
      if (!wrapped) return;
      mail.set({ html: wrapped.html });
      if (wrapped.attachments?.length) mail.add({ attachments: wrapped.attachments });
    };
  }),

  htmlStep(
    'inlineCss',
    'Inline CSS',
    'Copies style rules into style attributes.',
    ({ host }) =>
      async (html, mail) => {
        if (!/<style/i.test(html)) return;
        const { inlineCss } = await loadInliner();
        mail.set({ html: inlineCss(html, { maxDepth: host.limits.htmlDepth }) });
      },
  ),

  htmlStep('embedImages', 'Embed images', 'Attaches the images that have a relative path.', ({ refuse }) => {
    const directory =
      imageDirectory ?? refuse('needs the folder that holds the images: policy({ imageDirectory }).');
    return async (html, mail) => {
      const embedded = await embedImages(html, { directory });
      mail.set({ html: embedded.html });
      mail.add({ attachments: embedded.attachments });
    };
  }),

  htmlStep(
    'absoluteUrls',
    'Absolute URLs',
    'Resolves relative links against settings.site.url.',
    ({ host }) => {
      let hasWarned = false;
      return (html, mail, { settings }) => {
        const url = fieldOf(settings.site, 'url');
        if (url) return mail.set({ html: absoluteUrls(html, String(url)) });
        if (!hasWarned)
          host.logger.warn('A policy sets absoluteUrls, but links stay as they are: set settings.site.url.');
        hasWarned = true;
      };
    },
  ),

  htmlStep('plainText', 'Plain text only', 'Sends the text part alone.', () => (_, mail) => {
    const { text, attachments } = mail.fields;
    // An image that only the HTML showed would arrive as a stray file.
    const kept = attachments?.filter(({ cid }) => cid === undefined);
    mail.set({ html: null, text, attachments: kept as Parameters<Draft['set']>[0]['attachments'] });
  }),
];
