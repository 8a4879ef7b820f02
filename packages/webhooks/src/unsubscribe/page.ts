import type { UnsubscribeView } from './options.js';

const STYLE = `
:root { color-scheme: light dark; font: 1.0625rem/1.5 system-ui, sans-serif }
main { max-width: 30rem; margin: 16vh auto 2rem; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.5rem; line-height: 1.25; margin: 0 }
button { font: inherit; font-weight: 600; padding: .6rem 1.4rem; border: 0; border-radius: .4rem; background: #1d4ed8; color: #fff; cursor: pointer }
`;

const FORM =
  '<form method="post"><input type="hidden" name="List-Unsubscribe" value="One-Click"><button>Unsubscribe</button></form>';

function wording(view: UnsubscribeView, html: (text: string) => string): [title: string, content: string] {
  if (view.state === 'invalid') {
    return [
      'This link does not work',
      '<p>It may have been cut short. Open it again from the mail, or copy all of it.</p>',
    ];
  }
  const [address, label] = [view.address, view.label].map(
    (text) => `<strong><bdi>${html(text)}</bdi></strong>`,
  );
  if (view.state === 'ask') return ['Unsubscribe', `<p>Stop sending ${label} to ${address}?</p>${FORM}`];
  if (view.state === 'failed')
    return ['Something went wrong', `<p>Please try again to stop ${label} for ${address}.</p>${FORM}`];
  return [
    'You are unsubscribed',
    `<p>We no longer send ${label} to ${address}. Other mail is not affected.</p>`,
  ];
}

/** A page with no script, image or font to load. */
export async function defaultPage(view: UnsubscribeView, siteName: string | undefined): Promise<string> {
  const { escapeHtml } = await import('@mailwright/html');
  const [title, content] = wording(view, escapeHtml);
  const site = siteName ? escapeHtml(siteName) : '';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}${site && ` – ${site}`}</title>
<style>${STYLE}</style>
<main>${site && `<p>${site}</p>`}<h1>${title}</h1>${content}</main>
</html>
`;
}
