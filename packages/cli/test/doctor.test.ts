import { generateKeyPairSync } from 'node:crypto';
import { createSocket } from 'node:dgram';
import packet from 'dns-packet';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mailwright, temporaryApp } from '#support/command';
import { freePort, temporaryFolder } from '#support/temporary';
import { checkDkim } from '../src/doctor/dkim';
import { checkDmarc } from '../src/doctor/dmarc';
import { createLookUp } from '../src/doctor/dns';
import { checkSpf } from '../src/doctor/spf';
import { inboxForTest } from './support';

/** A DNS server on loopback with these TXT records. The value `null` makes it fail. */
async function startResolver(zone) {
  const socket = createSocket('udp4', (bytes, { port, address }) => {
    const { id, questions } = packet.decode(bytes);
    const [{ name }] = questions;
    const answers = [zone[name] ?? []]
      .flat()
      .map((text) => ({ type: 'TXT', name, data: text.match(/.{1,200}/g) }));
    const flags = zone[name] === null ? 2 : answers.length > 0 ? 0 : 3;
    socket.send(packet.encode({ type: 'response', id, flags, questions, answers }), port, address);
  });
  await new Promise((resolve) => socket.bind(0, '127.0.0.1', resolve));
  onTestFinished(() => void socket.close());
  return `127.0.0.1:${socket.address().port}`;
}

const lookUpIn = async (zone) => createLookUp(await startResolver(zone));
const rsa = (modulusLength) => generateKeyPairSync('rsa', { modulusLength });
const recordOf = ({ publicKey }) =>
  `v=DKIM1; p=${publicKey.export({ type: 'spki', format: 'der' }).toString('base64')}`;
const key = rsa(2048);
const healthy = {
  'example.com': ['site-verification=1', 'v=spf1 include:relay.test -all'],
  'relay.test': 'v=spf1 ip4:192.0.2.1 ~all',
  'own._domainkey.example.com': recordOf(key),
  '_dmarc.example.com': 'v=DMARC1; p=reject',
};

describe('doctor', () => {
  test("finds a sound set-up in order, with the config's sender and DKIM selector, and sends nothing", async () => {
    const inbox = await inboxForTest({ onAuth: ({ username }, _, done) => done(null, { user: username }) });
    const privateKey = key.privateKey.export({ type: 'pkcs8', format: 'pem' });
    const cwd = temporaryApp({
      'mailwright.config.ts': `import { createMailer } from '@mailwright/mailer';
        import { dkim } from '@mailwright/signing';
        import { smtp } from '@mailwright/transport-smtp';
        const signer = dkim(${JSON.stringify({ domain: 'example.com', selector: 'own', privateKey })});
        export default createMailer({ transport: process.env.MAILER_DSN, plugins: [smtp(), signer], defaults: { from: 'shop@example.com' } });`,
    });
    const env = { MAILER_DSN: `smtp://shop:hunter2@127.0.0.1:${inbox.port}` };
    const { code, stdout } = await mailwright(['doctor', '--resolver', await startResolver(healthy)], {
      cwd,
      env,
    });
    expect(stdout).toMatch(/✓ +DSN.*✓ +Connection.*✓ +SPF.*✓ +DKIM +own\._domainkey.*2048-bit.*✓ +DMARC/s);
    expect(stdout).not.toMatch(/✗|hunter2/);
    expect([code, inbox.mails]).toEqual([0, []]);
  });

  test.each([
    ['a bad DSN', async () => 'smtp://host?verify_peer=ture', /must be true or false/],
    ['no server', async () => `smtp://127.0.0.1:${await freePort()}`, /127\.0\.0\.1:\d+/],
    ['the wrong kind of TLS', async () => `smtps://127.0.0.1:${(await inboxForTest()).port}`, /smtp:\/\//],
    [
      'a refused login',
      async () =>
        `smtp://a:b@127.0.0.1:${(await inboxForTest({ onAuth: (_, __, done) => done(new Error('No')) })).port}`,
      /535/,
    ],
  ])('reports %s, and still checks the domain', async (_, dsn, detail) => {
    const args = [
      'doctor',
      '--json',
      '--dsn',
      await dsn(),
      '--from',
      'a@example.com',
      '--selector',
      'own',
      '--resolver',
      await startResolver(healthy),
    ];
    const { code, stdout } = await mailwright(args, { cwd: temporaryFolder() });
    const { ok, findings } = JSON.parse(stdout);
    expect([code, ok]).toEqual([1, false]);
    expect(findings.filter(({ status }) => status !== 'ok')).toMatchObject([
      { status: 'problem', detail: expect.stringMatching(detail) },
    ]);
    expect(findings.slice(-3).map(({ check }) => check)).toEqual(['SPF', 'DKIM', 'DMARC']);
  });
});

describe('DNS records', () => {
  test.each([
    [undefined, 'problem', /no SPF record. Add a TXT/],
    [['v=spf1 -all', 'v=spf1 mx -all'], 'problem', /several/],
    ['v=spf1 mx +all', 'problem', /lets anyone/],
    ['v=spf1 -all', 'problem', /allows no server/],
    ['v=spf1 ipv4:192.0.2.1 -all', 'problem', /not an SPF term/],
    ['v=spf1 include:gone.test -all', 'problem', /gone.test has no SPF record/],
    ['v=spf1 include:example.com -all', 'problem', /more than 10 DNS lookups/],
    ['v=spf1 mx', 'warning', /End it with/],
    ['v=spf1 redirect=relay.test', 'ok', /redirect/],
  ])('SPF %j', async (record, status, detail) => {
    const finding = await checkSpf(await lookUpIn({ ...healthy, 'example.com': record }), 'example.com');
    expect(finding).toMatchObject({ status, detail: expect.stringMatching(detail) });
  });

  test.each([
    [undefined, 'problem', /_dmarc.mail.example.com: "v=DMARC1/],
    ['v=DMARC1; p=reject; sp=none', 'warning', /only monitors/],
    ['v=DMARC1; p=block', 'problem', /no valid policy/],
    ['v=DMARC1;p=Quarantine', 'ok', /_dmarc.example.com/],
  ])("DMARC %j of a sender's parent domain", async (record, status, detail) => {
    const finding = await checkDmarc(await lookUpIn({ '_dmarc.example.com': record }), 'mail.example.com');
    expect(finding).toMatchObject({ status, detail: expect.stringMatching(detail) });
  });

  test.each([
    ['none', undefined, 'warning', /--selector/],
    ['revoked', 'v=DKIM1; p=', 'problem', /revoked/],
    ['cut off', recordOf(key).slice(0, 255), 'problem', /cut off/],
    ['short', recordOf(rsa(1024)), 'warning', /weak 1024-bit/],
    ['Ed25519', `v=DKIM1; k=ed25519; p=${Buffer.alloc(32, 1).toString('base64')}`, 'ok', /Ed25519/],
  ])('DKIM key: %s', async (_, record, status, detail) => {
    const findings = await checkDkim(
      await lookUpIn({ 's1._domainkey.example.com': record }),
      'example.com',
      [],
    );
    expect(findings).toMatchObject([{ status, detail: expect.stringMatching(detail) }]);
  });

  test('a failing resolver is not taken for a missing record', async () => {
    await expect(checkSpf(await lookUpIn({ 'example.com': null }), 'example.com')).rejects.toThrow(
      /DNS gave no answer/,
    );
  });
});
