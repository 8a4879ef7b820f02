const { createMailer } = require('@mailwright/mailer');
const { react, useMail } = require('@mailwright/react');
const { smtp } = require('@mailwright/transport-smtp');
const { createElement } = require('react');

const Welcome = ({ name }) => createElement('p', null, useMail().t('hello', { name }));

test.each(JSON.parse(process.env.ENTRIES))('%s loads', (entry) => {
  expect(Object.keys(require(entry))).not.toEqual([]);
});

// The renderer, the ICU formatter and the text converter are each loaded on first use.
test('a React mail is sent', async () => {
  const mailer = createMailer({
    transport: process.env.MAILER_DSN,
    plugins: [smtp(), react()],
    translations: { en: { hello: 'Hello, {name}' } },
  });
  const receipt = await mailer.send({
    from: 'shop@example.com',
    to: 'ada@example.com',
    subject: 'Welcome',
    date: new Date(),
    body: createElement(Welcome, { name: 'Zoë' }),
    attachments: [{ path: __filename }, { filename: 'bytes.bin', content: Buffer.from([1, 2]) }],
  });
  await mailer.close();
  expect(receipt.status).toBe('sent');
});
