import { createMailer } from '@mailwright/mailer';
import { react } from '@mailwright/react';
import {
  Box,
  Button,
  Column,
  Columns,
  Divider,
  Layout,
  LineItems,
  Markdown,
  OneTimeCode,
  Table,
  theme,
} from '@mailwright/theme';
import * as standard from '@mailwright/theme/mails';
import { isValidElement } from 'react';

export const BRAND = {
  company: 'Sample Tea Ltd',
  product: 'Sample Tea',
  siteUrl: 'https://example.com',
  footer: '1 Example Street, Sampletown',
};

export const LOCALES = ['en', 'de', 'fr', 'es', 'ar'];

/** Each standard mail as `[type, sample parameters]`. */
export const SAMPLES = Object.values(standard).flatMap(({ id, mails }) =>
  Object.entries(mails).map(([subType, { sample }]) => [`${id}.${subType}`, sample]),
);

const KEPT = /^(?:to|address|date|currency)$/;

/** The parameters with `text` in place of every string that is free text, and in every link. */
export function filledWith(text, value, key = '') {
  if (Array.isArray(value)) return value.map((item) => filledWith(text, item));
  if (typeof value === 'object')
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [name, filledWith(text, inner, name)]),
    );
  if (typeof value !== 'string' || KEPT.test(key)) return value;
  return key === 'url' ? `https://example.com/${text}` : text;
}

export const createThemedMailer = (settings = BRAND, options = {}) =>
  createMailer({
    transport: 'null://',
    plugins: [react(), theme(settings)],
    mails: Object.values(standard),
    defaults: { from: 'shop@example.com' },
    timeZone: 'UTC',
    ...options,
  });

/** Every component and bare element, with `word` wherever text can go. */
export const Showcase = ({ word = 'Sencha' }) => (
  <Layout preheader="Fresh from the spring harvest">
    <h1>This month: {word}</h1>
    <p>
      The spring harvest is in. <a href="/teas">Browse all {word}</a>, or use the code <code>{word}</code>.
    </p>
    <Columns>
      <Column>
        <Box>
          <h3>Brew it</h3>
          <p>{word} likes 70 °C and one minute.</p>
        </Box>
      </Column>
      <Column>
        <Box>
          <h3>Keep it</h3>
          <p>Airtight, cool and away from light.</p>
        </Box>
      </Column>
    </Columns>
    <Table
      columns={['Tea', 'Origin', { heading: 'Price', align: 'end' }]}
      rows={[
        [word, 'Shizuoka', '€8.50'],
        ['Gyokuro', 'Uji', '€19.00'],
      ]}
    />
    <Button href="/teas">Order {word}</Button>
    <Divider />
    <Markdown>{`
      ## From Markdown

      - **${word}**, steamed
      - Hōjicha, roasted

      > A quiet cup of ${word}.

      | Infusion | Seconds |
      |---|--:|
      | ${word} | 60 |

          brew --tea ${word}
    `}</Markdown>
    <LineItems
      currency="EUR"
      items={[{ name: word, description: '100 g', quantity: 12, price: 108.5 }]}
      adjustments={[
        { label: 'Discount', amount: -2 },
        { label: 'Includes VAT', amount: 85.05, included: true },
      ]}
    />
    <OneTimeCode>{word}</OneTimeCode>
    <p style={{ color: '#222' }}>An author’s dark text.</p>
    <div style={{ backgroundColor: '#fff4d6', padding: '12px 16px' }}>
      An author’s panel, with <a href="/help">brewing tips</a>.
    </div>
    <Button href="/stop" color="danger" align="center">
      Cancel subscription
    </Button>
  </Layout>
);

/** Renders a body, or a mail with the given fields. */
export const render = (fields, settings = BRAND, options = {}) =>
  createThemedMailer(settings, options).render({
    to: 'ada@example.com',
    subject: 'Test',
    ...(isValidElement(fields) ? { body: fields } : fields),
  });

/** The smallest PNG. */
export const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
