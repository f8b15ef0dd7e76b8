// Conditions and actions as Java for Matrix.
import { type CallWriting, ExpressionWriter, Unwritable } from '../../../../../source/expression-writer.ts';
import { javaDialect } from '../../../../../source/java/dialect.ts';
import { quote } from '../../../../../source/java/writing.ts';
import { type Local, withLocals } from '../../../../../world/locals.ts';
import type { World } from '../../../../../world/world.ts';
import { SKILLS } from '../skills.ts';

const method = (name: string): CallWriting => ({ write: (...args) => `${name}(${args.join(', ')})` });
const state = (name: string): CallWriting => ({
  write: (...args) => `CommandState.${name}(${['player', ...args].join(', ')})`,
});

/** A line comment at the end of the code would swallow whatever closes it. */
const closable = (code: string): string => (code.includes('//') ? `${code.trim()}\n` : code.trim());

const CALLS: Record<string, CallWriting> = {
  has_item: method('player.getInventory().containsItem'),
  give_item: method('player.getInventory().addItem'),
  take_item: method('player.getInventory().deleteItem'),
  give_skill_xp: { write: (skill, amount) => `player.getSkills().addXp(${SKILLS.indexOf(skill)}, ${amount})` },

  quest_is: state('questIs'),
  quest_started: state('questStarted'),
  quest_done: state('questDone'),
  quest_state: state('questState'),
  set_quest: state('setQuest'),
  clear_quest: state('clearQuest'),

  player_name: method('player.getDisplayName'),
  player_height: method('player.getPlane'),
  chance: method('chance'),
  dice: method('dice'),
  message: method('player.getPackets().sendGameMessage'),
  animate: { write: (id) => `player.setNextAnimation(new Animation(${id}))`, needs: 'com.rs.game.Animation' },
  graphic: { write: (id) => `player.setNextGraphics(new Graphics(${id}))`, needs: 'com.rs.game.Graphics' },
  teleport: {
    write: (...tile) => `player.resetWalkSteps();\nplayer.setNextWorldTile(new WorldTile(${tile.join(', ')}))`,
    needs: 'com.rs.game.WorldTile',
  },
  start_dialogue: { write: (key) => `player.getDialogueManager().startDialogue(${quote(key)})` },
  post_event: { write: (event, ...values) => state('post').write(quote(event), ...values) },

  server_test: { write: (code) => `(${closable(code)})` },
  server_text: { write: (code) => `String.valueOf((Object) (${closable(code)}))` },
  server_do: { write: (code) => closable(code.trim().replace(/;$/, '')) },
};

export interface JavaLocal extends Local {
  javaName: string;
}

/** Its methods throw `Unwritable` for broken content. */
export function scriptWriter(
  world: World,
  locals: readonly JavaLocal[],
  imports = new Set<string>(),
  computing: readonly string[] = [],
): ExpressionWriter {
  const localOf = (name: string): JavaLocal | undefined => locals.find((local) => local.name === name);
  const writer: ExpressionWriter = new ExpressionWriter(javaDialect(CALLS), {
    world: withLocals(world, locals),
    addImport: (name) => imports.add(name),
    isInt: ({ name }) => localOf(name)?.type === 'whole',
    assignment: ({ name }, value) => state('set').write(quote(name), value),
    propertyOf({ name, type, initial, formula }) {
      const local = localOf(name);
      if (local) return local.javaName;
      if (formula === undefined) return state('get').write(quote(name), writer.value(initial));
      if (computing.includes(name)) throw new Unwritable();
      return `(${scriptWriter(world, [], imports, [...computing, name]).expression(formula, type)})`;
    },
  });
  return writer;
}
