import { javacFault, looksLikeJava } from '../../../../source/java/recognise.ts';
import type { Exporter, Importer } from '../../../format.ts';
import type { Command } from '../../model.ts';

export const USUAL_PACKAGE = 'com.rs.commands.executors';

export const exporter: Exporter<Command> = {
  id: 'matrix-java',
  label: 'Matrix, Java',
  summary: 'One annotated class for each command, for the package that the server’s CommandManager scans.',
  settings: [{ key: 'package', label: 'Java package', initial: USUAL_PACKAGE }],
  adapt: (command) => command,
  load: () => import('./export/write.ts'),
};

const SIGNS = /\bimplements\s[\w\s.,]{0,300}\bRSCommand\b|^import [\w.]+\.RSCommand;|\bfinal class CommandState\b/m;
const holdsCommand = (text: string): boolean =>
  SIGNS.test(text) || (/@Command\b/.test(text) && /\bCommandResult\s+run\b/.test(text));

export const importer: Importer = {
  label: 'Matrix commands in Java',
  recognises: (text) => holdsCommand(text) && looksLikeJava(text),
  engineFault: javacFault,
  borrows: (taken) => taken.filter(({ text }) => importer.recognises(text)),
  load: async () => (await import('./import/read.ts')).read,
};
