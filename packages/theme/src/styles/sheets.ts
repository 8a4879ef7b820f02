import type { Colors } from '../settings/settings.js';
import { textOn } from './color.js';

const PHONE =
  '@media (max-width:520px){' +
  '.mw-frame{padding:20px 10px!important}' +
  '.mw-card{padding:26px 20px 10px!important}' +
  '.mw-edge{padding-left:21px!important;padding-right:21px!important}' +
  '.mw-column{display:block!important;width:auto!important}' +
  '.mw-gap{display:none!important}}';

// Margins at the edge of a box would add to its padding.
const EDGES =
  '.mw-card>:first-child,.mw-box>:first-child,.mw-content>:first-child,.mw-column>:first-child{margin-top:0!important}';

function darkSheet(dark: Colors): string {
  const rules = [
    `.mw-page{background-color:${dark.page};color:${dark.muted}}`,
    `.mw-card{background-color:${dark.card};border-color:${dark.border};color:${dark.text}}`,
    `.mw-fill{background-color:${dark.box}}`,
    `.mw-text{color:${dark.text}}`,
    `.mw-muted{color:${dark.muted}}`,
    `.mw-heading{color:${dark.heading}}`,
    `.mw-link{color:${dark.link}}`,
    `.mw-line{border-color:${dark.border}}`,
    `.mw-primary{background-color:${dark.primary};color:${textOn(dark.primary)}}`,
    '.mw-tile{background-color:#ffffff;padding:6px;border-radius:8px}',
    '.mw-light{display:none}.mw-dark{display:block}',
  ];
  const important = rules.join('').replace(/[;}]/g, '!important$&');
  return `:root{color-scheme:light dark}@media (prefers-color-scheme:dark){${important}}`;
}

/** What cannot be inlined. Gmail drops a whole `<style>` for one rule it dislikes, so each has its own. */
export function headSheets(dark: Colors | undefined, css: string | undefined): string[] {
  return [PHONE, EDGES, dark && darkSheet(dark), css && endless(css)].filter(
    (sheet): sheet is string => !!sheet,
  );
}

/** Keeps CSS from ending its `<style>` element. */
const endless = (css: string) => css.replaceAll('</', '<\\/');

const TABLE = 'table:not([role])';
const SCOPED: Readonly<Record<string, string>> = {
  table: `:where(${TABLE})`,
  th: `:where(${TABLE}>*>tr>th)`,
  td: `:where(${TABLE}>*>tr>td)`,
  '.mw-whole': `:where(${TABLE}>*>tr>*)`,
  '.mw-next': `:where(${TABLE}>*>tr>*+*)`,
};

/** The rules as a sheet, for a renderer that does not inline them, such as react-email's preview. */
export function previewSheet(
  rules: ReadonlyMap<string, string>,
  darkRules?: ReadonlyMap<string, string>,
): string {
  const write = (all: ReadonlyMap<string, string>) =>
    [...all].map(([selector, css]) => `${SCOPED[selector] ?? selector}{${css}}`).join('');
  return endless(write(rules) + (darkRules ? `@media (prefers-color-scheme:dark){${write(darkRules)}}` : ''));
}
