// Remakes the pictures of docs/theme.md from the built packages: npm run build && node tests/theme/gallery.js
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { escapeHtml } from '../../packages/html/dist/index.js';
import { createMailer } from '../../packages/mailer/dist/index.js';
import { react } from '../../packages/react/dist/index.js';
import { theme } from '../../packages/theme/dist/index.js';
import { accountMails, billingMails } from '../../packages/theme/dist/mails.js';

const PICTURES = {
  'theme-light': {
    colorScheme: 'light',
    mails: [
      { group: billingMails, name: 'receipt', width: 660 },
      { group: accountMails, name: 'invitation', width: 360, fields: { theme: 'green' } },
    ],
  },
  'theme-dark': {
    colorScheme: 'dark',
    mails: [
      { group: accountMails, name: 'signIn', width: 340 },
      { group: accountMails, name: 'welcome', width: 340, fields: { locale: 'de', theme: 'green' } },
      { group: accountMails, name: 'passwordReset', width: 340, fields: { locale: 'ar' } },
    ],
  },
};

const mailer = createMailer({
  transport: 'null://',
  plugins: [
    react(),
    theme({
      company: 'Sample Tea Ltd',
      product: 'Sample Tea',
      siteUrl: 'https://example.com',
      footer: '1 Example Street, Sampletown',
      themes: { green: { colors: { primary: '#1f7a55' }, styles: { Button: { borderRadius: 24 } } } },
    }),
  ],
  mails: [accountMails, billingMails],
  defaults: { from: 'shop@example.com' },
  timeZone: 'UTC',
});

async function frameOf({ group, name, width, fields }) {
  const { html } = await mailer.render(group.input(name, group.mails[name].sample, fields));
  return `<iframe width="${width}" style="border:0" srcdoc="${escapeHtml(html)}"></iframe>`;
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-lcd-text', '--disable-background-networking'],
});
try {
  for (const [name, { colorScheme, mails }] of Object.entries(PICTURES)) {
    const page = await browser.newPage({
      colorScheme,
      offline: true,
      viewport: { width: 1020, height: 100 },
    });
    const frames = await Promise.all(mails.map(frameOf));
    await page.setContent(`<body style="margin:0;display:flex">${frames.join('')}</body>`);
    await page.$$eval('iframe', (all) => {
      const height = Math.max(...all.map((frame) => frame.contentDocument.documentElement.scrollHeight));
      for (const frame of all) frame.height = height;
    });
    const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
    await page.screenshot({ path, fullPage: true });
  }
} finally {
  await browser.close();
}
