import { createMailer } from '@mailwright/mailer';
import { createInbox, startStudio } from '@mailwright/studio';
import { smtp } from '@mailwright/transport-smtp';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '#support/temporary';
import { json, studioForTest } from './support';

const get = async (url) => (await fetch(url)).json();
const subjects = (mails) => mails.map(({ subject }) => subject);
const rawMail = (raw) => ({ raw, envelope: { from: 'shop@example.com', to: 'ada@example.com' } });

describe('the inbox', () => {
  it('lists a mail with its envelope, and gives its parts, bytes and files', async () => {
    const { url, send } = await studioForTest();
    await send({
      to: 'Zoë <zoe@bücher.example>',
      bcc: 'hidden@example.com',
      subject: 'Grüße',
      html: '<a href="https://example.com/?a=1&amp;b=2">Open</a>',
      attachments: [{ filename: 'größe "1".html', content: '<script>alert(1)</script>' }],
    });
    const { messages, total } = await get(`${url}/api/messages`);
    expect(total).toBe(1);
    expect(messages[0]).toMatchObject({
      subject: 'Grüße',
      to: [{ name: 'Zoë' }],
      bcc: ['hidden@example.com'],
    });

    const own = `${url}/api/messages/${messages[0].id}`;
    expect((await get(own)).links).toEqual(['https://example.com/?a=1&b=2']);
    expect(await (await fetch(`${own}/raw`)).text()).toMatch(/^Subject: =\?UTF-8/im);
    const file = await fetch(`${own}/attachments/0`);
    expect(await file.text()).toBe('<script>alert(1)</script>');
    expect(Object.fromEntries(file.headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename="gr__e _1_.html"; filename*=UTF-8''gr%C3%B6%C3%9Fe%20%221%22.html`,
      'content-security-policy': expect.stringContaining('sandbox'),
      'x-content-type-options': 'nosniff',
    });
    expect((await fetch(`${own}/attachments/1`)).status).toBe(404);
    await fetch(own, { method: 'DELETE' });
    expect((await fetch(own)).status).toBe(404);
  });

  it('waits for a mail to an address, also a hidden one with a plus', async () => {
    const { url, send, inbox } = await studioForTest();
    await send({ bcc: 'ada+1@example.com', subject: 'Earlier', text: 'x' });
    const [{ id }] = inbox.list();
    const waiting = get(`${url}/api/messages/wait?to=ADA+1@example.com&after=${id}&timeoutMs=50000`);
    await send({ subject: 'For another', text: 'x' });
    await send({ bcc: 'ada+1@example.com', subject: 'Wanted', text: 'Go to https://example.com/reset?t=1.' });
    expect(await waiting).toMatchObject({ subject: 'Wanted', links: ['https://example.com/reset?t=1'] });

    const late = await fetch(`${url}/api/messages/wait?to=nobody@example.com&timeoutMs=1`);
    expect(late.status).toBe(408);
    expect((await late.json()).error.message).toContain('The newest is "Wanted"');
    await expect(inbox.waitFor({ to: 'nobody@example.com', signal: AbortSignal.abort() })).rejects.toThrow(
      /abort/,
    );
  });

  it('searches by words, phrases and fields', async () => {
    const { url, send, inbox } = await studioForTest();
    await send({ subject: 'Green tea', text: 'From the Café\nnext door' });
    await send({
      to: 'bo@example.com',
      subject: 'Tea, green',
      html: '<p>Ada</p>',
      attachments: [{ content: 'x' }],
    });
    await fetch(`${url}/api/messages?to=bo@example.com`, json('PATCH', { read: true }));
    const found = (search) => subjects(inbox.list({ search }));
    expect(found('TEA green')).toEqual(['Tea, green', 'Green tea']);
    for (const search of ['"green tea"', 'to:ada', 'is:unread', '"cafe\u0301 next"', 'subject:"n t'])
      expect(found(search), search).toEqual(['Green tea']);
    expect(found('has:attachment from:shop')).toEqual(['Tea, green']);
    expect(subjects(inbox.list({ offset: 1, limit: 1 }))).toEqual(['Green tea']);
    const pieces = fc.array(
      fc.oneof(fc.constantFrom('"', ':', 'to:', ' ', '\\', '(', 'constructor:'), fc.string()),
    );
    fc.assert(fc.property(pieces, (parts) => found(`absent-word ${parts.join('')}`).length === 0));
  });

  it('finds what would trouble a reader', async () => {
    const { send, inbox } = await studioForTest();
    const html = `<a href="/cart">Cart</a><a href="#top">Top</a><img src="cid:a"><img src="cid:b" alt="">${'<p>x</p>\r\n'.repeat(13_000)}`;
    await send(rawMail(`Content-Type: text/html\r\n\r\n${html}`));
    const { checks } = await inbox.waitFor();
    expect(checks.map(({ id, passed, examples }) => [id, passed, examples])).toEqual([
      ['clipping', false, []],
      ['relative_links', false, ['/cart']],
      ['alt_text', false, ['cid:a']],
      ['text_part', false, []],
    ]);
    await send({ subject: 'Good', html: '<a href="https://example.com">Shop</a>' });
    expect((await inbox.waitFor()).checks.map(({ passed }) => passed)).toEqual([true, true, true, true]);
  });

  it('keeps a mail that cannot be parsed', async () => {
    const { send, inbox } = await studioForTest();
    const level = (_, depth) => `Content-Type: multipart/mixed; boundary=b${depth}x\r\n\r\n--b${depth}x\r\n`;
    await send(rawMail(Array.from({ length: 2000 }, level).join('')));
    expect(await inbox.waitFor()).toMatchObject({
      bcc: ['ada@example.com'],
      checks: [{ id: 'mime', passed: false }],
    });
  });

  it('keeps the newest mails within its limits, and refuses one that is too large', async () => {
    const { url, send, inbox } = await studioForTest({
      inbox: createInbox({ maxMessages: 3, maxBytes: 10_000 }),
    });
    for (const subject of 'abcd') await send({ subject, text: 'x' });
    expect(subjects(inbox.list())).toEqual(['d', 'c', 'b']);
    for (const subject of 'ef') await send({ subject, text: 'word '.repeat(1200) });
    await expect(send({ text: 'word '.repeat(3000) })).rejects.toMatchObject({ delivery: 'not-sent' });
    expect(await get(`${url}/api/messages`)).toMatchObject({ messages: [{ subject: 'f' }], dropped: 5 });
  });

  it('says which listener took a mail, and listens again after a stop', async () => {
    const inbox = createInbox();
    onTestFinished(inbox.close);
    const primary = await inbox.listen({ port: 0, name: 'primary' });
    const mailer = createMailer({
      transport: `smtp://any:login@127.0.0.1:${primary.port}`,
      plugins: [smtp()],
    });
    onTestFinished(mailer.close);
    const send = () => mailer.send({ from: 'shop@example.com', to: 'ada@example.com', text: 'x' });
    await send();
    await expect(inbox.listen({ port: 0, name: 'primary' })).rejects.toThrow(
      'has a listener named "primary"',
    );
    await primary.close();
    await expect(send()).rejects.toMatchObject({ fault: 'transport' });
    await inbox.listen({ port: primary.port, name: 'again' });
    await send();
    expect(inbox.list().map(({ listener }) => listener)).toEqual(['again', 'primary']);
  });
});

describe('mistakes', () => {
  it.each([
    ['?limit=-1', '"limit" must be a whole number.'],
    ['?recipient=a', '"recipient" is unknown. Use: to, search, after, limit, offset.'],
  ])('answers %s with what is wrong', async (query, message) => {
    const { url } = await studioForTest();
    const response = await fetch(`${url}/api/messages${query}`);
    expect([response.status, await response.json()]).toEqual([
      400,
      { error: { code: 'invalid_request', message } },
    ]);
  });

  it('deletes nothing for a mistyped filter', async () => {
    const { url, send, inbox } = await studioForTest();
    await send({ text: 'x' });
    expect((await fetch(`${url}/api/messages?too=bo@example.com`, { method: 'DELETE' })).status).toBe(400);
    expect(inbox.list()).toHaveLength(1);
  });

  it.each([
    [{ smptPort: 1 }, 'Did you mean "smtpPort"?'],
    [{ port: '8025' }, '"port" must be a whole number from 0 to 65535.'],
    [{ watch: '.' }, 'needs "mailer" as a function'],
    [{ inbox: {} }, 'must be an inbox from createInbox()'],
    [{ mailer: {} }, 'must be a mailer from createMailer()'],
  ])('refuses the options %j', async (options, message) => {
    await expect(startStudio({ port: 0, smtpPort: 0, ...options })).rejects.toThrow(message);
  });

  it('names a port that is taken, and lets go of the other', async () => {
    const port = Number(new URL((await studioForTest()).url).port);
    const smtpPort = await freePort();
    await expect(startStudio({ port, smtpPort })).rejects.toThrow(`Cannot use port ${port} for the studio`);
    expect((await studioForTest({ smtpPort })).smtp.port).toBe(smtpPort);
  });
});
