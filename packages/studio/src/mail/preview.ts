import { MailError, type Message } from '@mailwright/core';
import type { MailInput } from '@mailwright/mailer';
import { toMime } from '@mailwright/mime';
import { check } from './checks.js';
import type { Contents, Heading } from './message.js';
import { ParsedMail } from './parse.js';

/** A mail that was rendered and not sent. It is stored nowhere, so it brings its bytes along, in base64. */
export interface Preview extends Heading, Contents {
  readonly raw: string;
  readonly files: readonly string[];
}

type Render = (mail: MailInput) => Promise<Message>;

const STAND_INS = { to: 'recipient@example.com', from: 'sender@example.com' };
const NO_SENDER = check(
  'sender',
  false,
  'Nothing sets From, so a sample stands in. Set defaults.from, or a policy.',
);

function missingField(error: unknown): keyof typeof STAND_INS | undefined {
  if (!(error instanceof MailError)) return undefined;
  const lacks = (field: string) => error.code === 'missing_setting' && error.field === field;
  if (error.code === 'missing_recipient' || lacks('to')) return 'to';
  return error.code === 'missing_sender' || lacks('from') ? 'from' : undefined;
}

/** Many mails get their addresses from the caller. A stand-in given at the start would win over the mail's own. */
async function renderWithStandIns(render: Render, mail: MailInput): Promise<[Message, MailInput]> {
  try {
    return [await render(mail), mail];
  } catch (error) {
    const field = missingField(error);
    if (!field || mail[field]) throw error;
    return renderWithStandIns(render, { ...mail, [field]: STAND_INS[field] });
  }
}

/** Goes through MIME and back, so that a preview shows what an inbox would. */
export async function previewOf(render: Render, mail: MailInput): Promise<Preview> {
  const [message, used] = await renderWithStandIns(render, mail);
  const raw = await toMime(message);
  const parsed = await ParsedMail.of(raw, message.envelope);
  const contents = parsed.contents();
  return {
    ...parsed.heading(),
    ...contents,
    checks: used.from ? [NO_SENDER, ...contents.checks] : contents.checks,
    raw: Buffer.from(raw).toString('base64'),
    files: parsed.files().map((file) => file.toString('base64')),
  };
}
