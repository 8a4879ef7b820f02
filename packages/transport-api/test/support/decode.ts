// Reads each provider's request as its reference describes it, into what the conformance suite takes.
import { addressParser, decodeWords } from 'postal-mime';

const bytesOf = (base64) => Buffer.from(base64, 'base64');
const parsed = (list = []) => [list].flat().flatMap((text) => addressParser(text));
const named = (list = []) =>
  [list].flat().map((to) => ({ address: to.email ?? to.Email, name: to.name ?? to.Name }));
const pairs = (list = []) => Object.fromEntries(list.map(({ Name, Value }) => [Name, decodeWords(Value)]));
const file = (filename, contentType, base64, cid) => ({
  filename,
  contentType,
  cid,
  content: bytesOf(base64),
});

function mail({ bcc, from, ...fields }) {
  const recipients = [...fields.to, ...fields.cc, ...bcc].map(({ address }) => address);
  return { recipients, fields: { from: from[0], ...fields } };
}

export const decoders = {
  'mandrill+api': ({ message: m }) => {
    const [to, cc, bcc] = ['to', 'cc', 'bcc'].map((type) =>
      named(m.to.filter((entry) => entry.type === type)),
    );
    const attachments = [
      ...(m.attachments ?? []).map((f) => file(f.name, f.type, f.content)),
      ...(m.images ?? []).map((f) => file(undefined, f.type, f.content, f.name)),
    ];
    const { subject, text, html, headers } = m;
    const from = [{ address: m.from_email, name: m.from_name }];
    return mail({ from, to, cc, bcc, subject, text, html, headers, attachments });
  },
  'mandrill+https': (body) => ({ recipients: body.to, mime: body.raw_message }),
  'mailgun+api': async (form) => {
    const [from, to, cc, bcc] = ['from', 'to', 'cc', 'bcc'].map((name) => parsed(form.getAll(name)));
    const [subject, text, html] = ['subject', 'text', 'html'].map((name) => form.get(name) ?? undefined);
    const headers = [...form]
      .filter(([name]) => name.startsWith('h:'))
      .map(([name, value]) => [name.slice(2), value]);
    const files = [...form]
      .filter(([, part]) => part instanceof File)
      .map(async ([kind, part]) => ({
        filename: part.name,
        contentType: part.type,
        cid: kind === 'inline' ? part.name : undefined,
        content: new Uint8Array(await part.arrayBuffer()),
      }));
    const attachments = await Promise.all(files);
    return mail({
      from,
      to,
      cc,
      bcc,
      subject,
      text,
      html,
      headers: Object.fromEntries(headers),
      attachments,
    });
  },
  'mailgun+https': async (form) => ({
    recipients: form.getAll('to'),
    mime: new Uint8Array(await form.get('message').arrayBuffer()),
  }),
  'sendgrid+api': (m) =>
    m.personalizations.map(({ to, cc, bcc }) =>
      mail({
        from: named(m.from),
        to: named(to),
        cc: named(cc),
        bcc: named(bcc),
        replyTo: named(m.reply_to ?? m.reply_to_list),
        subject: m.subject,
        text: m.content.find(({ type }) => type === 'text/plain')?.value,
        html: m.content.find(({ type }) => type === 'text/html')?.value,
        headers: m.headers,
        attachments: m.attachments?.map((f) => file(f.filename, f.type, f.content, f.content_id)),
      }),
    ),
  'postmark+api': (m) => {
    const [from, to, cc, bcc, replyTo] = [m.From, m.To, m.Cc, m.Bcc, m.ReplyTo].map((list) => parsed(list));
    const attachments = m.Attachments?.map((f) => file(f.Name, f.ContentType, f.Content, f.ContentID));
    const content = { subject: m.Subject, text: m.TextBody, html: m.HtmlBody };
    return mail({ from, to, cc, bcc, replyTo, ...content, headers: pairs(m.Headers), attachments });
  },
  'ses+api': ({ FromEmailAddress, Destination, ReplyToAddresses, Content: { Simple } }) =>
    mail({
      from: parsed(FromEmailAddress),
      to: parsed(Destination.ToAddresses),
      cc: parsed(Destination.CcAddresses),
      bcc: parsed(Destination.BccAddresses),
      replyTo: parsed(ReplyToAddresses),
      subject: Simple.Subject.Data,
      text: Simple.Body.Text?.Data,
      html: Simple.Body.Html?.Data,
      headers: pairs(Simple.Headers),
      attachments: Simple.Attachments?.map((f) => file(f.FileName, f.ContentType, f.RawContent, f.ContentId)),
    }),
  'ses+https': (body) => ({ recipients: body.Destination.ToAddresses, mime: bytesOf(body.Content.Raw.Data) }),
  'resend+api': (m) => {
    const [from, to, cc, bcc, replyTo] = [m.from, m.to, m.cc, m.bcc, m.reply_to].map((list) => parsed(list));
    const attachments = m.attachments?.map((f) => file(f.filename, f.content_type, f.content, f.content_id));
    const { subject, text, html, headers } = m;
    return mail({ from, to, cc, bcc, replyTo, subject, text, html, headers, attachments });
  },
  'brevo+api': (m) => {
    const [from, to, cc, bcc, replyTo] = [m.sender, m.to, m.cc, m.bcc, m.replyTo].map((list) => named(list));
    const attachments = m.attachment?.map((f) => file(f.name, undefined, f.content));
    const content = { subject: m.subject, text: m.textContent, html: m.htmlContent };
    return mail({ from, to, cc, bcc, replyTo, ...content, headers: m.headers, attachments });
  },
  'mailjet+api': ({ Messages: [m] }) => {
    const [from, to, cc, bcc, replyTo] = [m.From, m.To, m.Cc, m.Bcc, m.ReplyTo].map((list) => named(list));
    const files = [...(m.Attachments ?? []), ...(m.InlinedAttachments ?? [])];
    const attachments = files.map((f) => file(f.Filename, f.ContentType, f.Base64Content, f.ContentID));
    const content = { subject: m.Subject, text: m.TextPart, html: m.HTMLPart };
    return mail({ from, to, cc, bcc, replyTo, ...content, headers: m.Headers, attachments });
  },
};

/** A request's body as data: a form becomes its list of pairs. */
export const plain = (body) => (body instanceof FormData ? [...body] : body);

/** The mails that one request asks for. */
export async function decode(scheme, body) {
  return [await decoders[scheme](body)].flat().map((found) => ({ ...found, extra: plain(body) }));
}
