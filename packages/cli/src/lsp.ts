import type { Command } from './command.js';

export const lsp: Command = {
  summary: 'Runs the language server, for an editor to talk to.',
  flags: {
    stdio: { help: 'Talk over standard input and output' },
    clientProcessId: { value: 'PID', help: "End when this process, the editor's, has ended" },
  },
  async run(flags) {
    if (!flags['stdio']) throw new Error('An editor starts this command, as "ftlkit lsp --stdio".');
    const { startServer } = await import('@ftlkit/editor');
    startServer();
    return 0;
  },
};
