import type { Attachment, AttachmentInput } from '@mailwright/core';
import { fieldError, readContent, suggest } from '@mailwright/core/toolkit';
import type { LegacyAttachment, LegacyMessage } from './message.js';

const KEYS = ['filepath', 'filecontent', 'filename', 'filemime', 'cid'];

export function attachmentsOf({ params }: LegacyMessage): unknown[] {
  return [params?.attachments, params?.attachment].flat().filter(Boolean);
}

export function toAttachmentInput(item: unknown, index: number): AttachmentInput {
  const field = `params.attachments[${index}]`;
  const { filepath, filecontent, filename, filemime, cid } = item as LegacyAttachment;
  const hasContent = filecontent !== undefined && filecontent !== null;
  if (!hasContent && !filepath)
    throw fieldError('invalid_field', field, 'needs "filepath" or "filecontent".');
  const unknown = Object.keys(item as object).find((key) => !KEYS.includes(key));
  if (unknown)
    throw fieldError('unknown_field', `${field}.${unknown}`, `no such field. ${suggest(unknown, KEYS)}`);
  return {
    ...(hasContent ? { content: filecontent } : { path: filepath }),
    filename,
    contentType: filemime,
    cid,
  };
}

export async function toLegacyAttachment(attachment: Attachment): Promise<LegacyAttachment> {
  const { path, filename, contentType, cid } = attachment;
  return {
    ...(path && { filepath: path }),
    filecontent: await readContent(attachment),
    ...(filename && { filename }),
    ...(contentType && { filemime: contentType }),
    ...(cid && { cid }),
  };
}
