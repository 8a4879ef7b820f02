import type { Plugin } from '@mailwright/core';
import { brevo } from '@mailwright/transport-api/brevo';
import { gmail } from '@mailwright/transport-api/gmail';
import { mailgun } from '@mailwright/transport-api/mailgun';
import { mailjet } from '@mailwright/transport-api/mailjet';
import { mandrill } from '@mailwright/transport-api/mandrill';
import { microsoft365 } from '@mailwright/transport-api/microsoft365';
import { postmark } from '@mailwright/transport-api/postmark';
import { resend } from '@mailwright/transport-api/resend';
import { sendgrid } from '@mailwright/transport-api/sendgrid';
import { ses } from '@mailwright/transport-api/ses';
import { failover } from '@mailwright/transport-failover';
import { sendmail } from '@mailwright/transport-sendmail';
import { smtp } from '@mailwright/transport-smtp';

const PROVIDERS = [brevo, gmail, mailgun, mailjet, mandrill, microsoft365, postmark, resend, sendgrid, ses];

export function everyTransport(): Plugin[] {
  return [smtp(), sendmail(), failover(), ...PROVIDERS.map((provider) => provider())];
}
