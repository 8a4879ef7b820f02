import { addressOf, FROM } from './people.js';

/** `#` stands for the mail's number. */
const WORDING = {
  ascii: {
    subject: 'Your picks of the week, no. #',
    stories: [
      'The new season is here, and with it a range of sturdy things for the kitchen, the desk and the garden.',
      'We have put item # aside for you until Sunday. Delivery is free, and returns are open for thirty days.',
      'Our workshop repairs whatever it sold. Bring it in, or send it with the label from your account page.',
    ],
  },
  // Accents, other scripts and an emoji, among ASCII markup.
  international: {
    subject: 'Für Sie ausgewählt – Nr. # 🎁',
    stories: [
      'Die neue Saison ist da: schöne, langlebige Stücke für Küche, Büro und Garten – ab 9,90 € das Stück.',
      'Nous avons réservé l’article nº # jusqu’à dimanche. La livraison est offerte, même à l’étranger.',
      'Nasz warsztat naprawia każdą rzecz. Доставка бесплатна. 送料は無料です。 Dziękujemy za zakupy!',
    ],
  },
};

const storyHtml = (story, index) => `<tr>
  <td style="padding:12px 24px;border-bottom:1px solid rgb(229,231,235);font-family:Helvetica,Arial,sans-serif">
    <p style="margin:0 0 8px;font-size:15px;line-height:22px;color:rgb(31,41,55)">${story}</p>
    <a href="https://example.com/items/${index}?reader=#" style="color:rgb(37,99,235)">example.com</a>
  </td>
</tr>
`;

/** Gives a function from a mail's number to the mail. The number stands in every story of it. */
export function newsletter({ htmlBytes = 16 * 1024, wording = 'ascii' } = {}) {
  const { subject, stories } = WORDING[wording];
  let rows = '';
  let text = '';
  for (let index = 0; Buffer.byteLength(rows) < htmlBytes; index++) {
    const story = stories[index % stories.length];
    rows += storyHtml(story, index);
    text += `${story}\nhttps://example.com/items/${index}?reader=#\n\n`;
  }
  const html = `<!doctype html>\n<html><body><table role="presentation">\n${rows}</table></body></html>\n`;
  const [subjectPieces, htmlPieces, textPieces] = [subject, html, text].map((each) => each.split('#'));
  return (id) => ({
    from: FROM,
    to: addressOf(id),
    subject: subjectPieces.join(id),
    html: htmlPieces.join(id),
    text: textPieces.join(id),
  });
}
