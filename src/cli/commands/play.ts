import path from 'node:path';
import type { Library } from '../../content/library.ts';
import { decodeText } from '../../core/decode.ts';
import { defineCodes, isError, messageOf, unreadable } from '../../core/diagnostics.ts';
import { keyById } from '../../core/records.ts';
import { idleTurn, newGame, play } from '../../play/game.ts';
import { readInput, readTalk } from '../../play/inputs.ts';
import { isSpeaker } from '../../play/speaker.ts';
import type { Game, Turn } from '../../play/turn.ts';
import { documentsOf } from '../../project/project.ts';
import { strictened } from '../../source/lenient-json-strict.ts';
import { parseStrictJson } from '../../source/stored-json.ts';
import { NEW_PLAYER, patchPlayer, type Player, readPlayerPatch } from '../../world/player.ts';
import { readInputFile } from '../disk.ts';
import { Failure, type Host, STATUS, type Status } from '../host.ts';
import { type Loaded, loadPaths, located } from '../load.ts';
import { printable, statusOf, tellAll } from '../report.ts';
import { turnAsJson, turnAsText } from '../turns.ts';

const report = defineCodes('play', {
  /** `questwright play` met content that could not go on, such as an undeclared variable. */
  fault: 'error',
});

interface PlayOptions {
  start?: string;
  player?: string;
  seed: number;
  json?: boolean;
}

export async function playInTerminal(paths: string[], options: PlayOptions, host: Host): Promise<Status> {
  const loaded = await loadPaths(paths, host);
  const problems = [...loaded.refused, ...loaded.diagnostics, ...located(loaded, loaded.project.unread)];
  tellAll(problems.filter(isError), host);
  if (loaded.refused.length > 0) return STATUS.failed;

  const library = withSourceFileNames(loaded);
  const player = options.player === undefined ? NEW_PLAYER : await readPlayer(options.player, library, host);
  let status = statusOf(problems);
  const show = (turn: Turn): Game => {
    if (options.json) host.print(turnAsJson(turn, library));
    else for (const line of turnAsText(turn, library)) host.print(printable(line));
    if (turn.refusal) host.tell(printable(turn.refusal));
    const faults = located(
      loaded,
      turn.faults.map(({ message, place }) => report('fault', message, place)),
    );
    tellAll(faults, host);
    if (faults.length > 0) status = STATUS.failed;
    return turn.game;
  };

  let game = show(firstTurn(library, newGame(player, options.seed), options.start));
  for await (const line of host.readLines()) {
    if (line.trim() === '/restart') {
      game = show(idleTurn(library, newGame(player, options.seed)));
      continue;
    }
    const { input, refusal } = readInput(line, library, game);
    game = show(input ? play(library, game, input) : idleTurn(library, game, refusal));
  }
  return status;
}

function firstTurn(library: Library, game: Game, start: string | undefined): Turn {
  const documents = documentsOf(library).filter(isSpeaker);
  const [only, other] = documents;
  if (start === undefined && other) {
    return idleTurn(library, game, `Begin with /talk and one of: ${documents.map(({ name }) => name).join(', ')}.`);
  }
  const name = start ?? only?.name;
  if (name === undefined)
    return idleTurn(library, game, 'There is no dialogue or NPC. Type a ::command, or /event NAME.');
  const { input, refusal } = readTalk(name, library);
  if (!input) throw new Failure(printable(refusal));
  return play(library, game, input);
}

/** So that an imported document, too, can be asked for by the name of its file. */
function withSourceFileNames(loaded: Loaded): Library {
  const documents = Object.values(loaded.project.documents).map((document) => ({
    ...document,
    slug: path.parse(loaded.originOf({ document: document.id }).file).name,
  }));
  return { ...loaded.project, documents: keyById(documents) };
}

async function readPlayer(name: string, library: Library, host: Host): Promise<Player> {
  const file = decodeText(await readInputFile(name));
  if (file.warning) tellAll([file.warning], host);
  const json = parseStrictJson(strictened(file));
  try {
    return patchPlayer(NEW_PLAYER, readPlayerPatch(json, library), library);
  } catch (error) {
    throw unreadable(messageOf(error), name);
  }
}
