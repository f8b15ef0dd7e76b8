import { type CallWriting, LEVEL } from '../../../../../source/expression-writer.ts';
import { TENFOLD_SKILLS } from '../conventions.ts';

const helper = (name: string): CallWriting => ({ write: (...args) => `${name}(${args.join(', ')})` });
const skillConstant = (skill: string): string => `Skill.${skill.toUpperCase()}`;

/** A line comment at the end of the code would swallow whatever closes it. */
const closable = (code: string): string => (code.includes('//') ? `${code.trim()}\n` : code.trim());

/** Each Ruse entry of the catalogue in Kotlin. */
export const KOTLIN_CALLS: Record<string, CallWriting> = {
  has_item: { write: (item, amount) => `player.inventory.getAmount(${item}) >= ${amount}`, level: LEVEL.comparison },
  item_count: helper('player.inventory.getAmount'),
  give_item: helper('player.inventory.add'),
  take_item: helper('player.inventory.delete'),

  quest_is: helper('questIs'),
  quest_started: helper('questStarted'),
  quest_done: helper('questDone'),
  quest_state: helper('questState'),
  set_quest: helper('setQuest'),
  clear_quest: helper('clearQuest'),

  skill_level: {
    write(skill) {
      const stored = `player.skillManager.getMaxLevel(${skillConstant(skill)})`;
      return TENFOLD_SKILLS.includes(skill) ? `(${stored} / 10)` : stored;
    },
    needs: 'com.ruse.model.Skill',
  },
  give_skill_xp: {
    write: (skill, amount) => `player.skillManager.addExperience(${skillConstant(skill)}, ${amount})`,
    needs: 'com.ruse.model.Skill',
  },

  player_name: { write: () => 'player.username' },
  chance: helper('chance'),
  dice: helper('dice'),
  message: helper('player.packetSender.sendMessage'),
  animate: helper('performAnimation'),
  teleport: { write: (...tile) => `player.moveTo(Position(${tile.join(', ')}))`, needs: 'com.ruse.model.Position' },
  close_chatbox: helper('player.packetSender.sendInterfaceRemoval'),

  server_test: { write: (code) => (/^[\w.]+(?:\([\w., ]*\))?$/.test(code) ? code : `(${closable(code)})`) },
  server_text: { write: (code) => `"\${${closable(code)}}"` },
  server_do: { write: (code) => code.trim() },
};
