import { Console } from 'node:console';
import { writeError } from '../node/write.js';
import { plain } from '../report/plain.js';

export const EXIT = { done: 0, invalid: 1, badInput: 2, fault: 3, interrupted: 130 } as const;

/** A message on standard error. It may quote a user's file, so control codes are taken out. */
export function tell(message: string): void {
  process.stderr.write(`${message.split('\n').map(plain).join('\n')}\n`);
}

export function warn(warnings: Iterable<string>): void {
  for (const warning of new Set(warnings)) tell(`warning: ${warning}`);
}

/** The command's answer on standard output: one JSON document, or its text. */
export function print<Answer>(answer: Answer, format: (answer: Answer) => string, { json }: { json?: boolean }): void {
  process.stdout.write(json ? `${JSON.stringify(answer, null, 2)}\n` : `${format(answer).trimEnd()}\n`);
}

/** Says where a file went: after the text, or on standard error when standard output is JSON. */
export function announce(what: string, path: string, { json }: { json?: boolean }): void {
  if (json) tell(`${what}: ${path}`);
  else process.stdout.write(`\n${what}: ${plain(path)}\n`);
}

/** Keeps standard output for the answer, and lets a reader such as `head` leave early. */
export function guardStreams(): void {
  globalThis.console = new Console(process.stderr);
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    tell(`error: ${writeError('standard output', error).message}`);
    process.exit(EXIT.badInput);
  });
}
