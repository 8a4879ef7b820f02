import { createMailer } from '@mailwright/mailer';
import { react } from '@mailwright/react';
import { createElement, lazy } from 'react';

const mailer = createMailer({
  transport: 'null://',
  plugins: [react()],
  defaults: { from: 'shop@example.com', to: 'buyer@example.org', subject: 'Test' },
});
const Late = lazy(async () => ({ default: () => createElement('p', null, 'Streamed') }));

mailer
  .render({ body: [createElement('p', { key: 1 }, 'Bundled'), createElement(Late, { key: 2 })] })
  .then(({ html, text }) => console.log(html, text));
