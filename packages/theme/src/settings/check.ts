import { configError, quote, refuseUnknownOptions } from '@mailwright/core/toolkit';
import { isHexColor } from '../styles/color.js';
import { COLOR_NAMES } from '../styles/palette.js';
import { type Logo, STYLED_COMPONENTS, type ThemeSettings } from './settings.js';

const TEXTS = ['company', 'product', 'siteUrl', 'font', 'css'] as const;
export const SETTING_NAMES = [...TEXTS, 'logo', 'colors', 'darkColors', 'footer', 'styles'];

function refuse(setting: string, problem: string): never {
  throw configError('invalid_option', `${setting} ${problem}`);
}

export function checkObject(value: unknown, setting: string, known?: readonly string[]): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    refuse(setting, 'must be an object.');
  if (known) refuseUnknownOptions(setting, value, known);
}

export const isWebUrl = (value: unknown): value is string =>
  typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value);

function checkColors(colors: object, setting: string): void {
  checkObject(colors, setting, COLOR_NAMES);
  for (const [name, color] of Object.entries(colors)) {
    if (color === undefined || isHexColor(color)) continue;
    refuse(`${setting}.${name}`, 'must be a colour such as "#2f54d4": Outlook reads no other form reliably.');
  }
}

function checkLogo(logo: Logo, setting: string, known: readonly string[]): void {
  checkObject(logo, setting, known);
  if ((logo.src === undefined) === (logo.file === undefined))
    refuse(setting, 'needs either "src" or "file".');
  if (logo.src !== undefined && !isWebUrl(logo.src) && !/^(?:cid|data):/.test(logo.src)) {
    refuse(setting, 'must be a full URL. To embed a file, write { file: "logo.png" }.');
  }
  for (const size of ['width', 'height'] as const) {
    if (logo[size] !== undefined && !(Number.isFinite(logo[size]) && logo[size] > 0))
      refuse(`${setting}.${size}`, 'must be a number of pixels.');
  }
  if (logo.dark) checkLogo(logo.dark, `${setting}.dark`, ['src', 'file']);
}

/** Refuses a wrong setting when the theme is made, not when the first mail is sent. */
export function checkSettings(settings: ThemeSettings, owner: string): void {
  checkObject(settings, owner, SETTING_NAMES);
  const { siteUrl, logo, colors, darkColors, styles = {} } = settings;
  for (const name of TEXTS) {
    if (settings[name] !== undefined && typeof settings[name] !== 'string')
      refuse(`${owner}.${name}`, 'must be a string.');
  }
  if (siteUrl !== undefined && !isWebUrl(siteUrl)) {
    refuse(`${owner}.siteUrl`, 'must be a full web address, such as "https://example.com".');
  }
  if (/[;{}<]/.test(settings.font ?? '')) refuse(`${owner}.font`, 'must be a list of font names.');
  if (logo !== undefined) {
    checkLogo(typeof logo === 'string' ? { src: logo } : logo, `${owner}.logo`, [
      'src',
      'file',
      'width',
      'height',
      'dark',
    ]);
  }
  if (colors !== undefined) checkColors(colors, `${owner}.colors`);
  if (darkColors !== undefined && darkColors !== false) checkColors(darkColors, `${owner}.darkColors`);
  checkObject(styles, `${owner}.styles`);
  for (const [selector, style] of Object.entries(styles)) {
    if (
      !/^(?:[a-z][a-z\d]*|\.[\w-]+)$/.test(selector) &&
      !STYLED_COMPONENTS.some((name) => name === selector)
    ) {
      refuse(
        `${owner}.styles`,
        `takes a tag, a class or one of ${STYLED_COMPONENTS.join(', ')}, not ${quote(selector)}. Put other selectors in "css".`,
      );
    }
    checkObject(style, `${owner}.styles.${selector}`);
  }
}
