// biome-ignore-all lint/correctness/noComponentHookFactories: a template stands in the test that uses it
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMailer } from '@mailwright/mailer';
import { PlainText, react, useEmbeddedImage, useMail } from '@mailwright/react';
import { smtp } from '@mailwright/transport-smtp';
import { Suspense } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { startInbox } from '#support/smtp-inbox';
import { temporaryFolder } from '#support/temporary';

const defaults = { from: 'shop@example.com', to: 'buyer@example.org' };
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const render = (mail) => createMailer({ transport: 'null://', plugins: [react()], defaults }).render(mail);
const Picture = ({ source }) => <img src={useEmbeddedImage(source)} alt="" />;

async function connect(options) {
  const inbox = await startInbox(options);
  const mailer = createMailer({ transport: inbox.dsn, plugins: [smtp(), react()], defaults });
  onTestFinished(() => mailer.close().then(inbox.close));
  return { inbox, mailer };
}

test('an element arrives with its subject, text part and embedded image', async () => {
  const { inbox, mailer } = await connect();
  const path = join(temporaryFolder(), 'logo.png');
  writeFileSync(path, 'pixels');
  await mailer.send({
    body: (
      <div>
        <title>Grüße</title>
        <Picture source={pathToFileURL(path)} />
        <Picture source={pathToFileURL(path)} />
        <p>
          Track it <a href="https://example.com/t">online</a>.
        </p>
      </div>
    ),
  });
  const { subject, text, html, attachments } = inbox.mails[0].parsed;
  expect([subject, text.trim()]).toEqual(['Grüße', 'Track it online (https://example.com/t).']);
  expect(attachments).toMatchObject([{ filename: 'logo.png', mimeType: 'image/png', related: true }]);
  expect(html.split(`src="cid:${attachments[0].contentId.slice(1, -1)}"`)).toHaveLength(3);
});

test('R21: a template that throws starts no transaction', async () => {
  let transactions = 0;
  const { mailer } = await connect({ onMailFrom: (_from, _session, done) => done(void transactions++) });
  const cause = new Error('no order');
  const Broken = () => {
    throw cause;
  };
  const hidden = (
    <Suspense fallback="Wait">
      <Broken />
    </Suspense>
  );
  await expect(mailer.send({ subject: 'Test', body: <Broken /> })).rejects.toMatchObject({ cause });
  await expect(mailer.send({ subject: 'Test', body: hidden })).rejects.toMatchObject({ cause });
  expect(transactions).toBe(0);
});

test('a title that React drops is reported, unless the mail has a subject', async () => {
  const warnings = [];
  const logger = { warn: (text) => warnings.push(text), error: () => {} };
  const mailer = createMailer({ transport: 'null://', plugins: [react()], defaults, logger });
  const name = 'Ada';
  const body = (
    <div>
      <title>Hi {name}</title>Hello
    </div>
  );
  await mailer.render({ body, subject: 'Given' });
  expect(warnings).toEqual([]);
  await mailer.render({ body });
  expect(warnings).toEqual([expect.stringContaining('give it one string')]);
});

test('a given subject wins over the title', async () => {
  expect(
    (
      await render({
        subject: 'Given',
        body: (
          <div>
            <title>Title</title>Hi
          </div>
        ),
      })
    ).subject,
  ).toBe('Given');
});

test('a template gives its own text part', async () => {
  const { text, html } = await render({
    subject: 'Test',
    body: (
      <p>
        Rich
        <PlainText>
          Plain & {2}
          {false}
        </PlainText>
      </p>
    ),
  });
  expect(text).toBe('Plain & 2');
  expect(html).toContain('<p>Rich</p>');
  await expect(
    render({
      body: (
        <PlainText>
          <b>x</b>
        </PlainText>
      ),
    }),
  ).rejects.toThrow('takes text alone');
});

test('an image that only a fallback shows is not attached', async () => {
  const Late = async () => pause(5).then(() => 'Hi');
  const fallback = <Picture source={{ content: Uint8Array.of(1), filename: 'wait.gif' }} />;
  const { attachments } = await render({
    subject: 'Test',
    body: (
      <Suspense fallback={fallback}>
        <Late />
      </Suspense>
    ),
  });
  expect(attachments ?? []).toEqual([]);
});

test('a missing image fails with its path', async () => {
  await expect(render({ subject: 'Test', body: <Picture source="absent.png" /> })).rejects.toThrow(
    'absent.png',
  );
});

test('R30: concurrent async templates each see their own mail', async () => {
  const translations = { de: { hi: 'Hallo {user}' }, fr: { hi: 'Salut {user}' } };
  const mailer = createMailer({ transport: 'null://', plugins: [react()], defaults, translations });
  function Inner() {
    const { t, user } = useMail();
    const image = <Picture source={{ content: Uint8Array.of(user), filename: 'a.png' }} />;
    return (
      <p>
        {t('hi', { user })}
        {image}
        <PlainText>{user}</PlainText>
      </p>
    );
  }
  const Outer = async ({ wait }) => pause(wait).then(() => <Inner />);
  const mails = await Promise.all(
    Array.from({ length: 100 }, (_, user) =>
      mailer.render({
        subject: 'Test',
        user,
        locale: user % 2 ? 'de' : 'fr',
        body: user % 3 ? <Outer wait={user % 7} /> : <Inner />,
      }),
    ),
  );
  mails.forEach(({ html, text, attachments }, user) => {
    expect(html).toContain(`<p>${user % 2 ? 'Hallo' : 'Salut'} ${user}<`);
    expect([text, attachments.map(({ content }) => content[0])]).toEqual([String(user), [user]]);
  });
});

test('the hooks fall back on defaults under another renderer', () => {
  function Preview() {
    const { t, locale } = useMail();
    const image = <Picture source={{ content: Uint8Array.of(1, 2, 3), filename: 'a.JPG' }} />;
    return (
      <p>
        {[locale, t('key'), t('hi', { name: 'Ada' }, 'Hi {name}')].join()}
        {image}
        <PlainText>x</PlainText>
      </p>
    );
  }
  expect(renderToStaticMarkup(<Preview />)).toBe(
    '<p>en,key,Hi Ada<img src="data:image/jpeg;base64,AQID" alt=""/></p>',
  );
});
