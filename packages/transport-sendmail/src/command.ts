import type { Envelope } from '@mailwright/core';
import { configError } from '@mailwright/core/toolkit';

/** A sendmail command line, taken apart. */
export interface Command {
  readonly program: string;
  readonly args: readonly string[];
  /** Whether the program speaks SMTP (`-bs`). */
  readonly interactive: boolean;
}

/** The text never quotes the command, which may hold a password. */
function invalid(problem: string): never {
  throw configError('invalid_option', `The sendmail option "command" ${problem}`);
}

/** Splits at white space, honouring quotes and backslashes as a shell would. Nothing is expanded. */
function splitWords(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  for (let at = 0; at < line.length; at++) {
    const char = line.charAt(at);
    // Before a letter a backslash stays, as it must in a Windows path.
    const escapes = quote === '"' ? /["\\$`]/ : /[^\p{L}\p{N}_.]/u;
    if (char === '\\' && quote !== "'" && escapes.test(line.charAt(at + 1))) {
      word = (word ?? '') + line.charAt(++at);
    } else if (char === quote) {
      quote = undefined;
    } else if (quote) {
      word += char;
    } else if (char === '"' || char === "'") {
      [quote, word] = [char, word ?? ''];
    } else if (/\s/.test(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if ('|&;<>`$'.includes(char)) {
      invalid(`holds a ${char}, but no shell runs it. Quote the character, or put the command in a script.`);
    } else {
      word = (word ?? '') + char;
    }
  }
  if (quote) invalid(`opens a ${quote} and does not close it.`);
  return word === undefined ? words : [...words, word];
}

export function parseCommand(command: string | readonly string[]): Command {
  const words = typeof command === 'string' ? splitWords(command) : command;
  if (!Array.isArray(words) || words.some((word) => typeof word !== 'string' || word.includes('\0'))) {
    invalid('must be a string or a list of strings, without NUL characters.');
  }
  const [program, ...args] = words as string[];
  if (!program || program.startsWith('-')) invalid('must start with a program, such as /usr/sbin/sendmail.');
  if (/^\w+=/.test(program)) invalid('starts by setting a variable, but no shell runs it. Put "env" first.');
  // These exit with 0 and send nothing.
  const otherMode = args.find((arg) => /^-(?:b[dDhHiptvV]|q)$/.test(arg));
  if (otherMode) invalid(`has ${otherMode}, with which sendmail sends no mail. Use -bs or -t.`);
  return { program, args, interactive: args.includes('-bs') };
}

/**
 * The arguments for a piped mail. `-t` is taken out, since it would read the recipients from the headers,
 * where Bcc is missing and a redirect does not show. `-i` keeps a lone dot from ending the mail.
 */
export function pipeArguments({ args }: Command, envelope: Envelope): string[] {
  const own = args
    .filter(
      (arg, at) => arg !== '-t' && arg !== '--read-recipients' && !(arg === '--' && at === args.length - 1),
    )
    .map((arg) => (/^-(?:ti|it|toi|oit)$/.test(arg) ? '-i' : arg));
  if (!own.includes('-i') && !own.includes('-oi')) own.push('-i');
  if (!own.some((arg) => /^(?:-f|--from(?:=|$))/.test(arg))) own.push(`-f${envelope.from || '<>'}`);
  return [...own, '--', ...envelope.to];
}

/** The arguments that look like credentials, as those of ssmtp and mhsendmail can be. */
export function secretsIn({ args }: Command): string[] {
  const option = /^(?:-ap|--?[\w-]{0,30}(?:pass|secret|token|key)[\w-]{0,30})$/i;
  return args.flatMap((arg, at) => {
    if (option.test(args[at - 1] ?? '')) return arg || [];
    const [name = '', ...value] = arg.split('=');
    if (option.test(name)) return value.join('=') || [];
    return /^-ap(.+)/.exec(arg)?.[1] ?? /:\/\/[^:@/]*:([^@/]+)@/.exec(arg)?.[1] ?? [];
  });
}
