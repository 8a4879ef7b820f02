import { createServer } from 'node:http';
import { startInbox } from '#support/smtp-inbox';
import { freePort } from '#support/temporary';

// Its core survives percent-encoding, so a leak is found whichever way it is spelled.
const CORE = 'pl4ntedS3cret';
const SECRET = encodeURIComponent(`${CORE}/?#`);

/** The core as text, and as base64 at each of the three places where it can start. */
const SPELLINGS = [
  CORE,
  ...[0, 1, 2].map((skip) => Buffer.from(CORE.slice(skip, skip + 9)).toString('base64')),
];

/** The surroundings of each spelling of the secret that `text` holds. */
export const leaksIn = (text) =>
  SPELLINGS.filter((spelling) => text.includes(spelling)).map((spelling) => {
    const at = text.indexOf(spelling);
    return text.slice(Math.max(0, at - 120), at + 40);
  });

/** An SMTP server and an HTTP server that refuse every login and repeat the credentials, and a closed port. */
export async function startTalkativeServers() {
  const heard = [];
  const smtp = await startInbox({
    authMethods: ['PLAIN', 'LOGIN', 'XOAUTH2'],
    onAuth({ username, password, accessToken }, _, done) {
      const words = `No ${username} with ${password ?? accessToken}`;
      heard.push(words);
      done(new Error(words));
    },
  });
  const http = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const words = `No ${Object.values(request.headers).join(' ')} ${/"key":"[^"]*"/.exec(body) ?? ''}`;
    heard.push(words);
    response.writeHead(401, { 'content-type': 'application/json' }).end(JSON.stringify({ message: words }));
  });
  await new Promise((resolve) => http.listen(0, '127.0.0.1', resolve));
  const closed = await freePort();
  return {
    heard,
    refusing: { smtp: `127.0.0.1:${smtp.port}`, http: `http://127.0.0.1:${http.address().port}` },
    absent: { smtp: `127.0.0.1:${closed}`, http: `http://127.0.0.1:${closed}` },
    async close() {
      http.closeAllConnections();
      http.close();
      await smtp.close();
    },
  };
}

/** Every kind of DSN that holds a secret, aimed at the given servers. */
export function plantedDsns({ smtp, http }) {
  const api = (scheme, credentials, more = '') =>
    `${scheme}://${credentials}@default?base_url=${http}${more}`;
  const relay = (scheme, credentials = `shop:${SECRET}`) => `${scheme}://${credentials}@${smtp}`;
  const plain = `${relay('smtp')}?transcript=true`;
  const sendgrid = api('sendgrid+api', SECRET);
  return [
    plain,
    `${plain}&auth_mechanisms=login`,
    `${plain}&auth_mechanisms=xoauth2`,
    relay('smtps'),
    ...['mandrill', 'sendgrid', 'postmark', 'resend', 'brevo'].map((name) => api(`${name}+api`, SECRET)),
    api('mandrill+https', SECRET),
    api('mailgun+api', `${SECRET}:mg.example.com`),
    api('mailgun+https', `${SECRET}:mg.example.com`),
    api('mailjet+api', `public:${SECRET}`),
    api('ses+api', `AKIDEXAMPLE:${SECRET}`, `&session_token=${SECRET}`),
    api('ses+https', `AKIDEXAMPLE:${SECRET}`, `&session_token=${SECRET}`),
    ...['mandrill', 'mailgun', 'ses', 'resend', 'brevo', 'mailjet', 'gmail', 'microsoft365'].map((name) =>
      relay(`${name}+smtp`),
    ),
    ...['sendgrid', 'postmark'].map((name) => relay(`${name}+smtp`, SECRET)),
    `sendmail://default?command=${encodeURIComponent(`/nowhere/msmtp --password=${CORE} -t`)}`,
    `failover(${plain} ${sendgrid})`,
    `${plain} && ${sendgrid}`,
    `retry(throttle(${plain})?mails=10)?attempts=2&delay=0.01`,
  ];
}

/** DSNs that are refused before any connection. */
export const MISTYPED_DSNS = [
  `smtp://shop:${CORE}?x@127.0.0.1`,
  `smtp://shop:${CORE}/x@127.0.0.1`,
  `smtp://shop:${CORE}`,
  `smtp://shop:${CORE}@127.0.0.1:port`,
  `smtp://shop:${CORE} x@127.0.0.1`,
  `smpt://shop:${CORE}@127.0.0.1`,
  `smtp://127.0.0.1?password=${CORE}`,
  `smtp://127.0.0.1?timeout=${CORE}`,
  `shop:${CORE}@127.0.0.1`,
  `sendgrid+api://${CORE}`,
  `mailgun+api://${CORE}@default`,
  `postmark+api://${CORE}@default?base_url=ftp://${CORE}`,
  `failover(smtp://shop:${CORE}@127.0.0.1`,
  CORE,
];
