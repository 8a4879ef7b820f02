type HtmlTools = typeof import('@mailwright/html');

let loading: Promise<HtmlTools> | undefined;

/** Loaded on first need, so that a mail with its own text part starts quickly. */
export function loadHtmlTools(): Promise<HtmlTools> {
  loading ??= import('@mailwright/html');
  return loading;
}
