import { configError } from '@mailwright/core/toolkit';
import type { Mailer } from '@mailwright/mailer';

export function checkInteger(name: string, value: number, least: number, most?: number): number {
  if (Number.isSafeInteger(value) && value >= least && value <= (most ?? value)) return value;
  const range = most === undefined ? `of at least ${least}` : `from ${least} to ${most}`;
  throw configError('invalid_option', `"${name}" must be a whole number ${range}.`);
}

export const checkPort = (name: string, port: number): number => checkInteger(name, port, 0, 65_535);

export function checkMailer(mailer: Mailer | undefined): Mailer | undefined {
  if (mailer === undefined || typeof mailer?.mailTypes === 'function') return mailer;
  throw configError('invalid_option', '"mailer" must be a mailer from createMailer().');
}
