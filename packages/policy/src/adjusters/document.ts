import { attributeOf, scanHtml, type Tag } from '@mailwright/html/toolkit';

/** The class of the element in which a theme's layout holds a mail's content. */
const CARD = 'mw-card';

/** HTML, taken apart at the theme's card, or else at its `<body>`. A fragment is all inside. */
export interface SplitDocument {
  readonly inside: string;
  readonly isCard: boolean;
  /** The document with other content. If that is a document itself, it stays one, and takes over the styles. */
  around(content: string): string;
}

interface Outline {
  body?: Tag;
  /** Where the card's content starts and ends. */
  card?: readonly [number, number];
  styles: string;
}

function outline(html: string): Outline {
  const found: Outline = { styles: '' };
  let card: Tag | undefined;
  let depth = 0;
  let styleStart = 0;
  if (!/<body/i.test(html)) return found;
  scanHtml(html, {
    open(tag) {
      if (tag.name === 'body') found.body ??= tag;
      if (tag.name === 'style') styleStart = tag.start;
      if (!card && attributeOf(tag, 'class')?.split(' ').includes(CARD)) card = tag;
      if (tag.name === card?.name) depth += 1;
    },
    close(name, end) {
      if (name === card?.name && --depth === 0) found.card ??= [card.end, html.lastIndexOf('<', end - 1)];
    },
    rawText(name, _, end) {
      if (name === 'style' && !found.body) found.styles += `${html.slice(styleStart, end)}</style>`;
    },
  });
  return found;
}

export function splitDocument(html: string): SplitDocument {
  const { body, card, styles } = outline(html);
  if (!body) return { inside: html, isCard: false, around: (content) => content };
  const close = [...html.matchAll(/<\/body\s*>/gi)].findLast(({ index }) => index >= body.end);
  const [start, end] = card ?? [body.end, close?.index ?? html.length];
  return {
    inside: html.slice(start, end),
    isCard: card !== undefined,
    around: (content) =>
      outline(content).body
        ? content.replace(/<\/head>|<body\b/i, (tag) => styles + tag)
        : html.slice(0, start) + content + html.slice(end),
  };
}
