// The frame's sandbox stops scripts and forms, and its policy stops requests. This removes what neither covers.

export interface FrameOptions {
  readonly images: Readonly<Record<string, string>>;
  readonly showsRemote: boolean;
  readonly scheme: 'light' | 'dark';
}

const ACTIVE = 'script, noscript, template, iframe, frame, object, embed, base, meta[http-equiv]';
const REMOTE = /(?:^|,|url\(|@import)\s*["']?\s*(?:https?:)?\/\//i;
const SCHEME_QUERY = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/gi;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function wantsRemote(mail: Document): boolean {
  const sources = [...mail.querySelectorAll('*')].flatMap((element) => [
    ...['src', 'srcset', 'background', 'poster', 'style'].map((name) => element.getAttribute(name)),
    element.matches('style') ? element.textContent : null,
    element.matches('link[rel=stylesheet i], image') ? element.getAttribute('href') : null,
  ]);
  return sources.some((source) => source && REMOTE.test(source));
}

function disarm(mail: Document, showsRemote: boolean): void {
  // No policy stops a `link` that only asks for a connection.
  const links = showsRemote ? 'link:not([rel=stylesheet i])' : 'link';
  for (const element of mail.querySelectorAll(`${ACTIVE}, ${links}`)) element.remove();
  for (const link of mail.querySelectorAll('a, area')) {
    link.removeAttribute('xlink:href');
    if (!link.hasAttribute('href')) continue;
    const leadsOut = /^\s*(?:https?|mailto|tel):/i.test(link.getAttribute('href') ?? '');
    if (!leadsOut) link.setAttribute('href', 'about:srcdoc#');
    link.setAttribute('target', leadsOut ? '_blank' : '_self');
    link.setAttribute('rel', 'noopener noreferrer');
  }
}

/** Puts in the inline images, and answers the mail's questions about dark mode whatever the system says. */
function adapt(mail: Document, { images, scheme }: FrameOptions): void {
  const imageOf = (url: string, cid: string) =>
    (Object.hasOwn(images, decode(cid)) && images[decode(cid)]) || url;
  const adapted = (text: string): string =>
    text
      .replace(
        SCHEME_QUERY,
        (_, asked: string) => `(${asked.toLowerCase() === scheme ? 'min' : 'max'}-width: 0px)`,
      )
      .replace(/\bcid:([^\s"')]+)/gi, imageOf);
  for (const style of mail.querySelectorAll('style')) style.textContent = adapted(style.textContent ?? '');
  for (const name of ['src', 'srcset', 'background', 'style', 'media'])
    for (const element of mail.querySelectorAll(`[${name}]`))
      element.setAttribute(name, adapted(element.getAttribute(name) ?? ''));
}

/** A mail's HTML as its frame gets it, and whether it would load anything from the network. */
export function frameDocument(html: string, options: FrameOptions): { source: string; hasRemote: boolean } {
  const mail = new DOMParser().parseFromString(html, 'text/html');
  const hasRemote = wantsRemote(mail);
  disarm(mail, options.showsRemote);
  adapt(mail, options);
  const remote = options.showsRemote ? 'http: https:' : '';
  const policy = `default-src 'none'; style-src 'unsafe-inline' ${remote}; img-src data: ${remote}; font-src data: ${remote}`;
  // With no base, a relative URL would lead into the app that the studio is mounted in.
  const guard = `<meta http-equiv="Content-Security-Policy" content="${policy}"><meta name="referrer" content="no-referrer"><base href="about:blank">`;
  const font = '<style>:where(html){font-family:system-ui,sans-serif}</style>';
  return { source: `<!doctype html>${guard}${font}${mail.documentElement.outerHTML}`, hasRemote };
}
