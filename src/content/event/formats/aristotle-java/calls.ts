// The catalogue's calls in Java, and the two classes that they go through.
import { CodeWriter } from '../../../../core/code-writer.ts';
import { type CallWriting, LEVEL } from '../../../../source/expression-writer.ts';
import { helpersFor } from '../../../../source/java/dialect.ts';
import { quote } from '../../../../source/java/writing.ts';

/** How the parts of the sheets are reached. Each throws `Unwritable` for a name that no sheet has. */
export interface Links {
  post(event: string, values: string[]): string;
  timer(name: string): string;
  frame(name: string): string;
  resource(name: string): string;
}

const withPlayer = (method: string, ...args: string[]): string => `${method}(${['player', ...args].join(', ')})`;
const passedTo = (method: string): CallWriting => ({ write: (...args) => withPlayer(method, ...args) });
const quotedTo = (method: string): CallWriting => ({ write: (text) => withPlayer(method, quote(text)) });

export function javaCalls(links: Links): Record<string, CallWriting> {
  const ofTimer = (method: string): CallWriting => ({
    write: (name, ...args) => withPlayer(`Session.${method}`, links.timer(name), ...args),
  });
  return {
    has_item: { write: (item, amount) => `host().itemCount(player, ${item}) >= ${amount}`, level: LEVEL.comparison },
    item_count: passedTo('host().itemCount'),
    give_item: passedTo('host().giveItem'),
    take_item: passedTo('host().takeItem'),
    quest_is: passedTo('questIs'),
    quest_started: passedTo('questStarted'),
    quest_done: passedTo('questDone'),
    quest_state: passedTo('questState'),
    set_quest: passedTo('host().setQuest'),
    clear_quest: { write: (slot) => withPlayer('host().setQuest', slot, 'null') },
    player_name: passedTo('host().name'),
    chance: { write: (percent) => `chance(${percent})` },
    dice: { write: (sides) => `dice(${sides})` },
    message: passedTo('host().message'),
    teleport: passedTo('host().teleport'),
    start_dialogue: quotedTo('host().startDialogue'),
    post_event: { write: (name, ...values) => links.post(name, values) },
    start_timer: ofTimer('start'),
    stop_timer: ofTimer('stop'),
    restart_timer: ofTimer('startOver'),
    set_timer_delay: ofTimer('setDelay'),
    send_frame: {
      write: (name, ...values) => withPlayer('host().send', withPlayer(`new ${links.frame(name)}`, ...values)),
    },
    load_resource: { write: (name) => withPlayer(links.resource(name)) },
    server_test: quotedTo('host().serverTest'),
    server_text: quotedTo('host().serverText'),
    server_do: quotedTo('host().serverDo'),
  };
}

const HELPERS = [
  `static boolean questIs(Object player, String slot, String state) {
    return state.equals(host().quest(player, slot));
}`,
  `static boolean questStarted(Object player, String slot) {
    String state = host().quest(player, slot);
    return state != null && !state.split(";", -1)[0].equals("rejected");
}`,
  `static boolean questDone(Object player, String slot) {
    String state = host().quest(player, slot);
    return state != null && state.split(";", -1)[0].equals("done");
}`,
  `static String questState(Object player, String slot) {
    String state = host().quest(player, slot);
    return state == null ? "" : state;
}`,
  `static byte[] bytesInHex(String digits) {
    return java.util.HexFormat.of().parseHex(digits.replaceAll("(?U)\\\\s", ""));
}`,
  `/** Stands for content that had an error when it was exported. */
static <T> T broken(String source) {
    throw new IllegalStateException("This was exported with an error: " + source);
}`,
];

const HOST_METHODS: [signature: string, comment?: string][] = [
  ['String name(Object player)'],
  ['void message(Object player, String text)'],
  ['void teleport(Object player, int x, int y, int height)'],
  ['int itemCount(Object player, int item)'],
  ['void giveItem(Object player, int item, int amount)'],
  ['void takeItem(Object player, int item, int amount)', 'Takes all that the player has, if that is less.'],
  ['String quest(Object player, String slot)', 'Null when the slot is absent.'],
  ['void setQuest(Object player, String slot, String state)', 'Null removes the slot.'],
  ['Object variable(Object player, String name)', 'What setVariable was last given, or null.'],
  [
    'void setVariable(Object player, String name, Object value)',
    'A Double, a String or a Boolean, to save with the player.',
  ],
  ['void startDialogue(Object player, String dialogue)', 'Named as "Name" or "Name/entry".'],
  ['void send(Object player, RSFrame frame)', 'Writes the frame to the session of the player.'],
  ['boolean serverTest(Object player, String code)', 'Answers server_test, whose text comes as it was written.'],
  ['String serverText(Object player, String code)', 'Answers server_text, whose text comes as it was written.'],
  ['void serverDo(Object player, String code)', 'Carries out server_do, whose text comes as it was written.'],
];

const openingOf = (method: string): string => /\w+\(/.exec(method)?.[0] ?? '';

/** Without its texts and comments, where a designer may have written anything. */
export function bareCode(code: string): string {
  return code.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*/g, '');
}

/** The helpers that this bare code calls. */
export function writeCalls(code: string): string {
  const methods = [
    `private static volatile Host host;`,
    `static void install(Host implementation) {
    host = implementation;
}`,
    `static Host host() {
    if (host == null) throw new IllegalStateException("Call Controller.install with your Host first.");
    return host;
}`,
    ...HELPERS.filter((method) => code.includes(openingOf(method))),
    ...helpersFor(code),
  ];
  const out = new CodeWriter().line('/** What conditions and actions call. */');
  return String(
    out.block('final class Calls', () => {
      for (const method of methods) {
        out.gap();
        for (const line of method.split('\n')) out.line(line);
      }
    }),
  );
}

/** The interface, with only the methods that this bare code calls. */
export function writeHost(code: string): string {
  const out = new CodeWriter();
  if (code.includes('host().send(')) out.line('import com.framework.network.RSFrame;').gap();
  out.line('/** What the plugin needs of the game. The player is the object that the event carried. */');
  return String(
    out.block('public interface Host', () => {
      for (const [signature, comment] of HOST_METHODS) {
        if (!code.includes(`host().${openingOf(signature)}`)) continue;
        out.gap();
        if (comment) out.line(`/** ${comment} */`);
        out.line(`${signature};`);
      }
    }),
  );
}
