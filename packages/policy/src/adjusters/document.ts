import { scanHtml } from '@mailwright/html/toolkit';

/** HTML, taken apart at its `<body>`. A fragment is all inside. */
export interface SplitDocument {
  readonly inside: string;
  /** The document with other content. If that is a document itself, it stays one, and takes over the styles. */
  around(content: string): string;
}

function outline(html: string): { bodyTag?: { start: number; end: number }; styles: string } {
  let bodyTag: { start: number; end: number } | undefined;
  let styleStart = 0;
  let styles = '';
  if (!/<body/i.test(html)) return { styles };
  scanHtml(html, {
    open(tag) {
      if (tag.name === 'body') bodyTag ??= tag;
      if (tag.name === 'style') styleStart = tag.start;
    },
    rawText(name, _, end) {
      if (name === 'style' && !bodyTag) styles += `${html.slice(styleStart, end)}</style>`;
    },
  });
  return { bodyTag, styles };
}

export function splitDocument(html: string): SplitDocument {
  const { bodyTag, styles } = outline(html);
  if (!bodyTag) return { inside: html, around: (content) => content };
  const close = [...html.matchAll(/<\/body\s*>/gi)].findLast(({ index }) => index >= bodyTag.end);
  const end = close?.index ?? html.length;
  return {
    inside: html.slice(bodyTag.end, end),
    around: (content) =>
      outline(content).bodyTag
        ? content.replace(/<\/head>|<body\b/i, (tag) => styles + tag)
        : html.slice(0, bodyTag.end) + content + html.slice(end),
  };
}
