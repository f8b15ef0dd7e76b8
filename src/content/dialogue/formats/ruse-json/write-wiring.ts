// dialogues.json has no option targets, so they go in a Java class that the server asks first.
import { CodeWriter } from '../../../../core/code-writer.ts';
import { shortened } from '../../../../core/names.ts';
import { claimName, constantName } from '../../../../source/java/writing.ts';
import type { Dialogue, Menu } from '../../model.ts';
import { FIRST_FRAMES } from '../../play/packets.ts';
import { NO_ID } from './entry-types.ts';
import type { Numbered } from './numbering.ts';
import type { Targets } from './targets.ts';
import { rowsOf } from './write-entries.ts';

const PACKAGE = 'com.ruse.world.content.dialogue';
const CLASS = 'QuestwrightDialogues';
export const WIRING_PATH = `src/main/java/${PACKAGE.replaceAll('.', '/')}/${CLASS}.java`;

/** A Java method holds at most 64 KB of code. */
const LINKS_IN_METHOD = 2000;

const HEAD = `// Written by Questwright together with dialogues.json. Export again in place of editing it.
package ${PACKAGE};

import com.ruse.world.entity.impl.player.Player;
import java.util.HashMap;
import java.util.Map;

/**
 * Names the dialogues' entries, for DialogueManager.start(player, id), and knows where their options lead.
 * Add this at the top of DialogueOptions.handle:
 *
 *     if (${CLASS}.handleOption(player, id)) return;
 */`;

const ROUTING = `private static final int END = ${NO_ID};

/** By the id of a menu and then by button, the id that comes next. */
private static final Map<Integer, Map<Integer, Integer>> LINKS = new HashMap<>();

private ${CLASS}() {}

/** Returns false when the option is not linked here, which leaves it to the server's own code. */
public static boolean handleOption(Player player, int button) {
    // The player's dialogue outlives the chatbox, so a late click must not count.
    Dialogue menu = player.getInterfaceId() > 0 ? player.getDialogue() : null;
    if (menu == null || menu != DialogueManager.getDialogues().get(menu.id())) return false;
    Map<Integer, Integer> buttons = LINKS.get(menu.id());
    Integer next = buttons == null ? null : buttons.get(button);
    if (next == null) return false;

    if (next == END) {
        player.setDialogue(null);
        player.getPacketSender().sendInterfaceRemoval();
    } else {
        DialogueManager.start(player, next.intValue());
    }
    return true;
}

private static void link(int menu, int button, int next) {
    LINKS.computeIfAbsent(menu, id -> new HashMap<>()).put(button, next);
}`;

export function writeWiring(dialogues: readonly Dialogue[], entries: readonly Numbered[], targets: Targets): string {
  const links = entries.flatMap((entry) =>
    entry.content.type === 'menu' ? linksOf(entry, entry.content, targets) : [],
  );
  const methods = Array.from({ length: Math.ceil(links.length / LINKS_IN_METHOD) }, (_, index) => ({
    name: `linkOptions${index === 0 ? '' : index + 1}`,
    body: links.slice(index * LINKS_IN_METHOD, (index + 1) * LINKS_IN_METHOD),
  }));

  const code = new CodeWriter();
  const writeAll = (lines: readonly string[]): void => lines.forEach((line) => code.line(line));
  writeAll(HEAD.split('\n'));
  code.block(`public final class ${CLASS}`, () => {
    writeAll(constantsOf(dialogues, targets));
    code.gap();
    writeAll(ROUTING.split('\n'));
    if (methods.length > 0) code.gap().block('static', () => writeAll(methods.map(({ name }) => `${name}();`)));
    for (const { name, body } of methods) code.gap().block(`private static void ${name}()`, () => writeAll(body));
  });
  return code.toString();
}

function linksOf({ id, dialogue, place }: Numbered, menu: Menu, targets: Targets): string[] {
  const firstButton = FIRST_FRAMES.options[menu.options.length - 1];
  if (firstButton === undefined) return [];
  const labels = rowsOf(menu);
  return menu.options.flatMap((option, index) => {
    // The server's Java knows only the imported menus. In a new one, an unlinked option ends as in the preview.
    if (option.link.type === 'none' && menu.json?.id === id) return [];
    const next = targets.through(option.link, dialogue, { ...place, row: option.id });
    return [
      `link(${id}, ${firstButton + index}, ${next === NO_ID ? 'END' : next}); // ${asComment(labels[index] ?? '')}`,
    ];
  });
}

function constantsOf(dialogues: readonly Dialogue[], targets: Targets): string[] {
  const taken = new Set(['END', 'LINKS']);
  return dialogues.flatMap((dialogue) =>
    dialogue.entries.map(({ name, card }) => {
      const constant = claimName(constantName(`${dialogue.name} ${name}`, 'ENTRY'), taken);
      const id = targets.through({ type: 'card', card }, dialogue, { document: dialogue.id, card });
      return `public static final int ${constant} = ${id};`;
    }),
  );
}

/** Java reads a backslash and a u as an escape even in a comment. */
function asComment(text: string): string {
  return shortened(text, 70)
    .replace('…', '...')
    .replace(/[^ -~]|\\/g, '?');
}
