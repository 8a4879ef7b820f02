import { randomBytes, X509Certificate } from 'node:crypto';
import { dkim, smime } from '@mailwright/signing';
import PostalMime from 'postal-mime';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { describeWith } from '#support/requires';
import { deliveryWith } from '../delivery.js';
import { mailauthVerdicts, rsa } from '../dkim/support.js';
import { createAuthority } from './openssl.js';

const [BUYER, DESK, AUDIT] = ['buyer@example.org', 'desk@example.org', 'audit@example.org'];
const file = randomBytes(100_000);
const mail = {
  text: 'Secret \nGrüße',
  html: '<p>Secret</p>',
  attachments: [{ filename: 'März.bin', content: file }],
};

async function expectContent(entity) {
  const { text, html, attachments } = await PostalMime.parse(entity);
  expect([text.replaceAll('\r', ''), html, attachments[0].filename]).toEqual([
    mail.text,
    mail.html,
    'März.bin',
  ]);
  expect(file.equals(Buffer.from(attachments[0].content))).toBe(true);
}

describeWith('openssl', 'S/MIME', () => {
  let authority: ReturnType<typeof createAuthority>;
  let signers: object[];
  const certificates = {};

  beforeAll(() => {
    authority = createAuthority();
    signers = [
      { ...authority.issue('shop@example.com'), extraCertificates: authority.intermediate },
      { ...authority.issue('news@example.com', 'p256'), extraCertificates: [authority.intermediate] },
    ];
    certificates[BUYER] = authority.intermediate + authority.issue(BUYER).certificate;
    certificates[DESK] = new X509Certificate(authority.issue(DESK, 'p256').certificate).raw;
    certificates[AUDIT] = new X509Certificate(authority.issue(AUDIT, 'p384').certificate);
  });
  afterAll(() => authority.remove());

  test.each(['shop@example.com', 'news@example.com'])('openssl verifies what %s signs', async (from) => {
    const { send } = await deliveryWith(smime({ sign: signers }));
    const [{ raw }] = await send({ ...mail, from });
    await expectContent(authority.verify(raw));
    expect(() => authority.verify(raw.toString().replace('Secret', 'Public'))).toThrow('verify');
  });

  test.each([{ text: '' }, { raw: 'From: shop@example.com\n\nGrüße \n\n' }])(
    'openssl verifies %j',
    async (fields) => {
      const { send } = await deliveryWith(smime({ sign: signers }));
      expect(authority.verify((await send(fields))[0].raw).toString()).toMatch(/^Content-Type: text\/plain/);
    },
  );

  test.each(['aes-256-cbc', 'aes-256-gcm'])('RSA and EC recipients decrypt %s', async (cipher) => {
    const { send } = await deliveryWith(smime({ encrypt: { certificates, cipher } }));
    const [{ raw, parsed, to }] = await send({ ...mail, cc: [DESK, AUDIT] });
    expect(to).toEqual([BUYER, DESK, AUDIT]);
    expect(parsed).toMatchObject({ subject: 'Test', attachments: [{ filename: 'smime.p7m' }] });
    expect(raw.toString()).not.toContain('Secret');
    for (const address of to) await expectContent(authority.decrypt(raw, address));
  });

  test('a mail is signed, encrypted, then signed with DKIM, whatever the order of the plugins', async () => {
    const { send } = await deliveryWith(dkim(rsa), smime({ sign: signers, encrypt: { certificates } }));
    const copies = await send({ ...mail, bcc: AUDIT });
    expect(copies).toHaveLength(2);
    for (const { raw, to } of copies) {
      expect(await mailauthVerdicts(raw, [rsa])).toEqual(['rsa example.com pass']);
      await expectContent(authority.verify(authority.decrypt(raw, to[0])));
    }
  });

  test('each Bcc recipient gets a copy that reveals nobody else', async () => {
    const { send } = await deliveryWith(smime({ encrypt: { certificates } }));
    const copies = await send({ bcc: [DESK, AUDIT] });
    expect(copies.map(({ to }) => to)).toEqual([[BUYER], [DESK], [AUDIT]]);
    for (const { raw, to } of copies) {
      expect(authority.readersOf(raw)).toHaveLength(1);
      expect(authority.decrypt(raw, to[0]).toString()).toContain('Hello');
    }
  });

  test('a recipient without a certificate stops the mail for everyone', async () => {
    const { send, mails } = await deliveryWith(
      smime({ encrypt: { certificates: async (address) => certificates[address] } }),
    );
    await expect(send({ bcc: 'new@example.org' })).rejects.toMatchObject({
      code: 'missing_certificate',
      delivery: 'not-sent',
      retryable: false,
      message: expect.stringContaining('new@example.org'),
    });
    expect(mails).toEqual([]);
  });

  test('a look-up that fails can be retried', async () => {
    const { send } = await deliveryWith(
      smime({ encrypt: { certificates: () => Promise.reject(new Error('down')) } }),
    );
    await expect(send()).rejects.toMatchObject({ code: 'certificate_lookup_failed', retryable: true });
  });

  test('a sender without a certificate is an error', async () => {
    const { send } = await deliveryWith(smime({ sign: signers }));
    await expect(send({ from: 'other@example.com' })).rejects.toMatchObject({
      code: 'missing_certificate',
      field: 'from',
    });
  });

  test.each(['sign', 'encrypt'])('an expired certificate does not %s', async (use) => {
    const { send } = await deliveryWith(
      smime(use === 'sign' ? { sign: signers } : { encrypt: { certificates } }),
    );
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3 * 86_400_000 });
    onTestFinished(() => void vi.useRealTimers());
    await expect(send()).rejects.toMatchObject({ code: 'invalid_certificate' });
  });

  test('"when" chooses the mail, and X-SMime-Encrypt overrules it', async () => {
    const when = ({ tags }) => tags.includes('private');
    const { send } = await deliveryWith(smime({ sign: signers, encrypt: { certificates, when } }));
    const wireOf = async (fields) => (await send(fields))[0].raw.toString();
    expect(await wireOf({})).toContain('multipart/signed');
    expect(await wireOf({ tags: ['private'] })).toContain('enveloped-data');
    const marked = await wireOf({ headers: { 'X-SMime-Encrypt': 'true' } });
    expect(marked).toContain('enveloped-data');
    expect(marked).not.toContain('X-SMime-Encrypt');
  });

  test('X-SMime-Encrypt counts among the headers of a raw message, and not in its body', async () => {
    const { send } = await deliveryWith(smime({ encrypt: { certificates, when: () => false } }));
    const wireOf = async (raw) =>
      (await send({ raw, subject: undefined, text: undefined }))[0].raw.toString();
    const marked = await wireOf('Subject: Hi\nX-SMime-Encrypt: true\n\nSecret');
    expect(marked).toContain('enveloped-data');
    expect(marked).not.toMatch(/X-SMime-Encrypt|Secret/);
    expect(await wireOf('Subject: Hi\r\n\r\nX-SMime-Encrypt: true')).not.toContain('enveloped-data');
  });

  test('a "when" that gives no answer sends nothing', async () => {
    const { send, mails } = await deliveryWith(smime({ encrypt: { certificates }, when() {} }));
    await expect(send()).rejects.toMatchObject({ code: 'invalid_option' });
    expect(mails).toEqual([]);
  });

  test.each([
    ['nothing to do', () => ({}), 'invalid_option'],
    ['a mistyped option', () => ({ encript: {} }), 'unknown_option'],
    ['the wrong key', () => ({ sign: { ...signers[0], privateKey: signers[1].privateKey } }), 'invalid_key'],
    [
      'a path for a certificate',
      () => ({ encrypt: { certificates: { [BUYER]: './a.pem' } } }),
      'invalid_certificate',
    ],
    [
      'a list of certificates',
      () => ({ encrypt: { certificates: [certificates[BUYER]] } }),
      'invalid_option',
    ],
    ['a weak cipher', () => ({ encrypt: { certificates, cipher: 'des' } }), 'invalid_option'],
  ])('%s is refused at once', (_, options, code) => {
    expect(() => smime(options())).toThrow(expect.objectContaining({ code, fault: 'config' }));
  });
});
