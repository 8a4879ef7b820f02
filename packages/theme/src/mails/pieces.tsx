// biome-ignore-all lint/suspicious/noArrayIndexKey: a mail is rendered once
import { Fragment } from 'react';
import { Box } from '../components/container.js';

/** Plain text with its paragraphs and line breaks. `typed` text may be in another script than the mail. */
export function Paragraphs({ text = '', typed }: { readonly text?: string; readonly typed?: boolean }) {
  const paragraphs = text
    .replace(/\r\n?/g, '\n')
    .trim()
    .split(/\n{2,}/)
    .filter(Boolean);
  return paragraphs.map((paragraph, index) => (
    <p key={index} {...(typed && { dir: 'auto', style: { textAlign: 'start' } })}>
      {paragraph.split('\n').map((line, number) => (
        <Fragment key={number}>
          {number > 0 && <br />}
          {line}
        </Fragment>
      ))}
    </p>
  ));
}

/** Someone's own words, set apart from ours. */
export function Quote({ text }: { readonly text?: string }) {
  if (!text?.trim()) return null;
  return (
    <Box>
      <Paragraphs text={text} typed />
    </Box>
  );
}

/** Labels with their values. One without a value is left out. */
export function Facts({ facts }: { readonly facts: readonly (readonly [label: string, value?: string])[] }) {
  const plain = { border: 0, paddingTop: 0, paddingBottom: 6 };
  return (
    <table>
      <tbody>
        {facts
          .filter(([, value]) => value)
          .map(([label, value], index) => (
            <tr key={index}>
              <th scope="row" style={{ ...plain, width: '28%', fontSize: 15, fontWeight: 400 }}>
                {label}
              </th>
              <td style={plain}>
                <bdi>{value}</bdi>
              </td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}
