import { configError, quote, suggest } from '@mailwright/core/toolkit';
import { type Context, type MailerPlugin, type Rendered, themesService } from '@mailwright/mailer';
import { renderElement } from '@mailwright/react';
import { clippingWarning } from './clipping.js';
import { LABELS } from './components/labels.js';
import { Layout } from './components/layout.js';
import { checkObject, checkSettings, SETTING_NAMES } from './settings/check.js';
import type { ThemeSettings } from './settings/settings.js';
import { defined } from './styles/palette.js';
import { chooseTheme } from './use-theme.js';

/** Options of {@link theme}: the settings of the theme named `default`, and more. */
export interface ThemeOptions extends ThemeSettings {
  /** More themes by name, each as its differences from the default. A mail chooses one with `theme`. */
  readonly themes?: Readonly<Record<string, ThemeSettings>>;
  /** Puts every HTML fragment in the layout. Default: only that of a mail that names a theme. */
  readonly wrap?: boolean;
}

const DOCUMENT = /<(?:html|body)[\s>]/i;

function inherit(base: ThemeSettings, own: ThemeSettings): ThemeSettings {
  const styles = Object.keys({ ...base.styles, ...own.styles }).map((selector) => [
    selector,
    { ...base.styles?.[selector], ...own.styles?.[selector] },
  ]);
  return {
    ...base,
    ...defined(own),
    colors: { ...base.colors, ...own.colors },
    darkColors: own.darkColors
      ? { ...base.darkColors, ...own.darkColors }
      : (own.darkColors ?? base.darkColors),
    styles: Object.fromEntries(styles),
  };
}

function readThemes(
  base: ThemeSettings,
  others: NonNullable<ThemeOptions['themes']>,
): Map<string, ThemeSettings> {
  checkSettings(base, 'theme()');
  checkObject(others, 'theme().themes');
  const themes = new Map([['default', base]]);
  for (const [name, own] of Object.entries(others)) {
    checkSettings(own, `theme().themes.${name}`);
    themes.set(name, inherit(base, own));
  }
  return themes;
}

/** Gives the components their settings, wraps plain HTML, and warns of a mail that Gmail would clip. */
export function theme(options: ThemeOptions = {}): MailerPlugin {
  checkObject(options, 'theme()', [...SETTING_NAMES, 'themes', 'wrap']);
  const { themes: others = {}, wrap: wrapsAll = false, ...base } = options;
  if (typeof wrapsAll !== 'boolean')
    throw configError('invalid_option', 'theme().wrap must be true or false.');
  const themes = readThemes(base, others);
  const names = [...themes.keys()];

  function choose(context: Context): void {
    const name = context.theme ?? 'default';
    const settings = themes.get(name);
    if (!settings)
      throw configError('unknown_theme', `There is no theme ${quote(name)}. ${suggest(name, names)}`);
    chooseTheme(context, settings);
  }

  async function wrap(html: string, context: Context): Promise<Rendered> {
    if (DOCUMENT.test(html)) return { html };
    choose(context);
    // biome-ignore lint/security/noDangerouslySetInnerHtml: the caller gives HTML, not text
    const content = <div className="mw-content" dangerouslySetInnerHTML={{ __html: html }} />;
    return renderElement(<Layout>{content}</Layout>, { context });
  }

  return {
    name: 'theme',
    setup(host) {
      host.provide(themesService, { names: () => names, wrap });
      host.addTranslations(LABELS);
      host.addProcessor({ id: 'theme.choose', weight: 0, build: (_, context) => choose(context) });
      host.addProcessor({
        id: 'theme.wrap',
        weight: 600,
        async postRender(mail, context) {
          const fragment = wrapsAll || context.theme !== undefined ? mail.fields.html : undefined;
          if (!fragment) return;
          const { html, attachments } = await wrap(fragment, context);
          mail.set({ html });
          mail.add({ attachments });
        },
      });
      host.addProcessor({
        id: 'theme.size',
        weight: 10_000,
        postRender(mail) {
          const warning = clippingWarning(mail.fields.html ?? '', mail.type);
          if (warning) host.logger.warn(warning);
        },
      });
    },
  };
}
