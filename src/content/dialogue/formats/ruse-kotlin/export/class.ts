import { commentLines, quote } from '../../../../../source/kotlin/writing.ts';
import type { World } from '../../../../../world/world.ts';
import type { Dialogue } from '../../../model.ts';
import { BASE_CLASS, pascalCase } from '../conventions.ts';
import { CardWriter, type ConstructDialogue } from './cards.ts';
import { Declarations } from './declarations.ts';
import { block, groupsOf, handwritten, indented, type Lines, withGaps } from './lines.ts';
import { stagesOf } from './stages.ts';

/** Keeps the `when` under the JVM's 64 KB for a method, and the class under its 65,535 constants. */
const LINES_IN_CLASS = 1000;

interface Stage {
  /** Its line of the `when`. */
  case: string;
  definition: Lines;
}

/** A dialogue's file, below its package line. */
export function writeClass(dialogue: Dialogue, className: string, world: World, construct: ConstructDialogue): string {
  const declarations = new Declarations(dialogue, world);
  declarations.addImport('com.ruse.world.entity.impl.player.Player');
  const stages = writeStages(dialogue, declarations, new CardWriter(dialogue, declarations, construct));
  const [first = [], ...later] = groupsOf(stages, ({ definition }) => 1 + definition.length, LINES_IN_CLASS);
  const partAfter = (index: number): string | undefined => (index < later.length ? `Part${index + 2}` : undefined);

  const body = withGaps([
    ...declarations.propertySections(),
    writePart('override fun', first, partAfter(0)),
    ...later.map((part, index) =>
      block(`private inner class ${partAfter(index)}`, writePart('fun', part, partAfter(index + 1))),
    ),
    handwritten(dialogue.kotlin?.members),
  ]);
  const firstStage = stagesOf(dialogue).names.get(dialogue.entries[0]?.id ?? '') ?? 'start';
  const settings = `name = ${quote(dialogue.name)}${dialogue.closeable ? '' : ', closeable = false'}`;
  const lines = withGaps([
    declarations.importLines(),
    [
      `class ${className} @JvmOverloads constructor(player: Player, stage: String = ${quote(firstStage)}) :`,
      ...indented([`${BASE_CLASS}(player, stage, ${settings}) {`]),
    ],
    [...indented(body), '}'],
  ]);
  return `${lines.join('\n')}\n`;
}

function writeStages(dialogue: Dialogue, declarations: Declarations, writer: CardWriter): Stage[] {
  const { cards, names } = stagesOf(dialogue);
  const label = (id: string): string => quote(names.get(id) ?? '');
  const aliases = dialogue.entries.filter(({ id, card }) => names.get(id) !== names.get(card));
  const entries = aliases.map(({ id, card }) => ({
    case: `${label(id)} -> ${writer.link({ type: 'card', card }).join('')}`,
    definition: [],
  }));
  const functions = cards.map((card) => {
    const name = declarations.claim(`play${pascalCase(card.name) || 'Card'}`);
    return {
      case: `${label(card.id)} -> ${name}()`,
      definition: [...commentLines(card.comment), ...block(`private fun ${name}()`, writer.card(card))],
    };
  });
  return [...entries, ...functions];
}

function writePart(keywords: string, stages: Stage[], nextPart: string | undefined): Lines {
  const cases = [...stages.map((stage) => stage.case), ...(nextPart ? [`else -> ${nextPart}().play(stage)`] : [])];
  const play = block(`${keywords} play(stage: String)`, block('when (stage)', cases));
  return withGaps([play, ...stages.map(({ definition }) => definition)]);
}
