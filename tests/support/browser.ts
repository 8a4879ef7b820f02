import { AxeBuilder } from '@axe-core/playwright';
import { chromium } from 'playwright-core';
import { findProgram } from './requires';

export const launchChromium = () =>
  chromium.launch({
    executablePath: findProgram('chromium'),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'],
  });

/** What axe rates serious or critical. The page must come from `browser.newContext()`. */
export async function seriousViolations(page, { exclude = [] } = {}) {
  const axe = exclude.reduce((builder, selector) => builder.exclude(selector), new AxeBuilder({ page }));
  const { violations } = await axe.analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 200)).join(' | ')}`);
}
