import { defineMail, defineMails } from '@mailwright/mailer';
import * as v from 'valibot';
import { OneTimeCode } from '../components/content.js';
import { themeOf } from '../use-theme.js';
import { letter, partsOf } from './letter.js';
import {
  address,
  expiresInMs,
  object,
  optionalText,
  prepare,
  recipient,
  SAMPLE_RECIPIENT,
  text,
  url,
} from './params.js';
import { Facts, Quote } from './pieces.js';
import { sayExpiry, translationsOf, wordsFor } from './words.js';

const NAME = { name: 'The recipient’s name' };
const LINK = { url: 'Where the button leads' };
/** Someone is waiting for these, so they pass other mail in a queue. */
const URGENT = { priority: 1 } as const;

/** A mail whose one job is a link that proves who the reader is. */
const linkMail = (key: string, label: string, path: string) =>
  defineMail({
    label,
    params: object({ ...recipient, url, expiresInMs }),
    sample: { ...SAMPLE_RECIPIENT, url: `https://example.com/${path}?token=sample`, expiresInMs: 3_600_000 },
    variables: { ...NAME, ...LINK },
    queue: URGENT,
    prepare,
    build({ name, url, expiresInMs }, context) {
      const say = wordsFor(context, { name });
      return letter(say, {
        ...partsOf(say, key),
        greeting: say('greeting'),
        action: { label: say(`${key}.action`), url },
        outro: [sayExpiry(say, 'linkExpiry', expiresInMs), say(`${key}.outro`)],
        spellsOutLink: true,
      });
    },
  });

/** A mail that tells of a change, and may offer a next step. */
const statusMail = (key: string, label: string, sample: { url?: string; note?: string }) =>
  defineMail({
    label,
    params: object({ ...recipient, url: v.optional(url), note: optionalText }),
    sample: { ...SAMPLE_RECIPIENT, ...sample },
    variables: { ...NAME, ...LINK, note: 'A reason or a personal word' },
    prepare,
    build({ name, url, note }, context) {
      const say = wordsFor(context, { name });
      return letter(say, {
        ...partsOf(say, key),
        greeting: say('greeting'),
        content: <Quote text={note} />,
        action: url ? { label: say(`${key}.action`), url } : undefined,
        outro: [say(`${key}.outro`)],
      });
    },
  });

const signIn = defineMail({
  label: 'Sign-in link or code',
  params: v.pipe(
    object({ ...recipient, url: v.optional(url), code: optionalText, expiresInMs }),
    v.check(({ url, code }) => Boolean(url || code), 'needs a "url", a "code", or both'),
  ),
  sample: { ...SAMPLE_RECIPIENT, code: '482913', expiresInMs: 600_000 },
  variables: { ...NAME, ...LINK, code: 'The one-time code' },
  queue: URGENT,
  prepare,
  build({ name, url, code, expiresInMs }, context) {
    const say = wordsFor(context, { name, url, code });
    return letter(say, {
      ...partsOf(say, 'signIn'),
      greeting: say('greeting'),
      content: code ? <OneTimeCode>{code}</OneTimeCode> : undefined,
      action: url ? { label: say('signIn.action'), url } : undefined,
      outro: [sayExpiry(say, code ? 'codeExpiry' : 'linkExpiry', expiresInMs), say('signIn.outro')],
      spellsOutLink: true,
    });
  },
});

const invitation = defineMail({
  label: 'Invitation',
  params: object({ ...recipient, url, inviter: text, team: optionalText, note: optionalText, expiresInMs }),
  sample: {
    ...SAMPLE_RECIPIENT,
    url: 'https://example.com/join?token=sample',
    inviter: 'Sam Sample',
    team: 'Design Team',
    note: 'We start on Monday. It would be good to have you with us!',
    expiresInMs: 7 * 86_400_000,
  },
  variables: { ...NAME, ...LINK, inviter: 'Who invites', team: 'What they invite to', note: 'Their message' },
  prepare,
  build({ name, url, inviter, team, note, expiresInMs }, context) {
    const say = wordsFor(context, { name, inviter, team: team || themeOf(context).product });
    return letter(say, {
      ...partsOf(say, 'invitation'),
      greeting: say('greeting'),
      content: <Quote text={note} />,
      action: { label: say('invitation.action'), url },
      outro: [sayExpiry(say, 'linkExpiry', expiresInMs), say('invitation.outro')],
      spellsOutLink: true,
    });
  },
});

const approvalRequest = defineMail({
  label: 'Account awaits approval (to the admin)',
  params: object({ to: v.optional(address), applicant: object({ name: optionalText, address: text }), url }),
  sample: {
    to: 'admin@example.com',
    applicant: { name: 'Ada Sample', address: 'ada@example.com' },
    url: 'https://example.com/admin/people',
  },
  variables: { ...LINK, applicant: 'Who applied: name and address' },
  requires: ['to'],
  adjusters: ['to'],
  prepare,
  build({ applicant: { name, address }, url }, context) {
    const say = wordsFor(context, { applicant: name || address });
    return letter(say, {
      ...partsOf(say, 'approvalRequest'),
      content: (
        <Facts
          facts={[
            [say('label.name'), name],
            [say('label.address'), address],
          ]}
        />
      ),
      action: { label: say('approvalRequest.action'), url },
    });
  },
});

/** The mails of an account's life, as `account.passwordReset` and so on. */
export const accountMails = defineMails(
  'account',
  {
    passwordReset: linkMail('passwordReset', 'Password reset', 'reset'),
    verifyAddress: linkMail('verifyAddress', 'Verify address', 'verify'),
    signIn,
    welcome: statusMail('welcome', 'Welcome', { url: 'https://example.com/start' }),
    invitation,
    activated: statusMail('activated', 'Account activated', { url: 'https://example.com/sign-in' }),
    blocked: statusMail('blocked', 'Account blocked', {
      url: 'https://example.com/help',
      note: 'There were too many failed attempts to sign in.',
    }),
    cancelled: statusMail('cancelled', 'Account cancelled', {}),
    pendingApproval: statusMail('pendingApproval', 'Account awaits approval', {}),
    approvalRequest,
  },
  { label: 'Account', translations: translationsOf('account') },
);
