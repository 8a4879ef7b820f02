import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Message } from '@mailwright/core';
import { configError, describeError, readContent, toBase64 } from '@mailwright/core/toolkit';
import { contentTypeOf, toMime } from '@mailwright/mime';
import { type Command, Option } from 'commander';
import type { Cli } from '../frame/cli.js';
import { fallbacks } from '../frame/sender.js';
import { type TemplateOptions, templateMail, withTemplateOptions } from '../templates/template.js';

type Format = 'html' | 'text' | 'eml';

interface Options extends TemplateOptions {
  readonly format?: Format;
  readonly output?: string;
}

const BY_EXTENSION: Readonly<Record<string, Format>> = { '.txt': 'text', '.eml': 'eml' };

/** The HTML with its inline images inside it, since a browser knows no `cid:`. */
async function standaloneHtml({ html = '', attachments }: Message): Promise<string> {
  const images = new Map<string, string>();
  for (const part of attachments) {
    if (part.cid)
      images.set(part.cid, `data:${contentTypeOf(part)};base64,${toBase64(await readContent(part))}`);
  }
  return html.replace(/cid:([^\s"')&>]+)/g, (link, cid: string) => images.get(cid) ?? link);
}

function contentOf(message: Message, format: Format): Promise<string | Uint8Array> | string {
  if (format === 'text') return `${message.text?.trimEnd() ?? ''}\n`;
  return format === 'eml' ? toMime(message) : standaloneHtml(message).then((html) => `${html}\n`);
}

export function addRenderCommand(program: Command, cli: Cli): void {
  withTemplateOptions(program.command('render'))
    .description('render a React template as HTML, text or .eml, and send nothing')
    .addOption(
      new Option('--format <format>', '(default: by the name of --output, or else html)').choices([
        'html',
        'text',
        'eml',
      ]),
    )
    .option('-o, --output <file>', 'write to a file')
    .action(async (file: string, options: Options) => {
      const { output, format = BY_EXTENSION[extname(output ?? '')] ?? 'html' } = options;
      const mailer = await (cli.configFile ? cli.mailer() : cli.mailerFor('null://null'));
      const samples = fallbacks({
        from: process.env.MAILER_FROM || 'from@example.org',
        to: 'to@example.org',
      });
      const message = await mailer.render(await templateMail(mailer, file, options), {
        processors: [samples],
      });
      const content = await contentOf(message, format);
      if (output !== undefined) {
        await writeFile(output, content).catch((cause: unknown) => {
          throw configError(
            'unwritable_file',
            `Cannot write ${output}: ${describeError(cause)}. Check the path.`,
            cause,
          );
        });
        cli.print(`Wrote ${output}`, { output, format });
      } else if (cli.json) {
        const { subject, html, text } = message;
        cli.print('', {
          subject,
          html,
          text,
          ...(format === 'eml' && { eml: Buffer.from(content).toString() }),
        });
      } else process.stdout.write(content);
    });
}
