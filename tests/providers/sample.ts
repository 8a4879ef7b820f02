export const PDF = Buffer.from(Array.from({ length: 256 }, (_, index) => index));
export const PNG = Buffer.from([0x89, 0x50, 0x4e, 0x47]);
export const ID = '<42@example.com>';
export const ID_TOKEN = `b64--${Buffer.from(ID).toString('base64url')}`;
export const [SUBJECT, TEXT, HTML] = ['Grüße 🚚', 'Hello', '<img src="cid:logo">'];

/** One mail with every field that all providers take. */
export const SAMPLE = {
  from: 'Shop <shop@example.com>',
  to: 'Ada <ada@example.org>',
  cc: 'desk@example.org',
  bcc: 'audit@example.net',
  replyTo: 'help@example.com',
  subject: SUBJECT,
  text: TEXT,
  html: HTML,
  messageId: ID,
  headers: { 'X-Order': '42' },
  attachments: [
    { filename: 'terms.pdf', content: PDF },
    { filename: 'logo.png', cid: 'logo', content: PNG },
  ],
  tags: ['receipt'],
  metadata: { order: '7' },
};
