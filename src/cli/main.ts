import { Command, CommanderError } from 'commander';
import { isInputError, messageOf } from '../node/errors.js';
import { VERSION } from '../support/version.js';
import { commandsFor } from './commands/index.js';
import { EXIT, guardStreams, tell } from './terminal.js';

const EPILOGUE = `
Example:
  zpole fit opal-sigma-hadrons --model widths --free MZ,GammaZ,Gamma_e

"zpole COMMAND --help" lists a command's options, with examples.
Exit codes: 0 done, 1 the result is not valid, 2 bad input, 3 a fault in zpole or in a plugin.`;

function createProgram(commands: readonly Command[]): Command {
  const program = new Command('zpole')
    .description('Fits e+e- -> f fbar measurements around the Z pole, with the physics of ZFITTER 6.21.')
    .version(VERSION)
    .configureOutput({ outputError: (text) => tell(text.trimEnd()) })
    .exitOverride();
  for (const command of commands) {
    command.copyInheritedSettings(program);
    program.addCommand(command.showHelpAfterError(`(See "zpole ${command.name()} --help".)`));
  }
  return program.showHelpAfterError('(See "zpole --help".)').addHelpText('after', EPILOGUE);
}

function reportFailure(error: unknown): number {
  // Commander has printed its own message already.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (isInputError(error)) {
    tell(`error: ${error.message}`);
    return EXIT.badInput;
  }
  const trace = process.env.ZPOLE_DEBUG && error instanceof Error ? error.stack : undefined;
  tell(`error: a fault in zpole or in a plugin: ${messageOf(error)}\n${trace ?? 'Set ZPOLE_DEBUG=1 to see where.'}`);
  return EXIT.fault;
}

guardStreams();
process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
commandsFor(process.argv[2])
  .then((commands) => createProgram(commands).parseAsync())
  .catch((error) => {
    process.exitCode = reportFailure(error);
  });
