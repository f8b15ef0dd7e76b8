export const SUPPORT_CLASS = 'CommandState';

/** For what Matrix has no calls for. */
export function writeSupport(packageName: string): string {
  return `package ${packageName};

import com.rs.game.player.Player;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Quest slots, variables and events for the commands. Set host at start-up, and leave this file as it is. */
public final class ${SUPPORT_CLASS} {
    /** As it stands, it keeps values until the server stops, and ignores events. */
    public static class Host {
        private final ConcurrentHashMap<String, Map<String, Object>> byPlayer = new ConcurrentHashMap<>();

        /** The player's own map, which is changed in place. It holds String, Double and Boolean values. */
        public Map<String, Object> valuesOf(Player player) {
            byPlayer.putIfAbsent(player.getUsername(), new ConcurrentHashMap<String, Object>());
            return byPlayer.get(player.getUsername());
        }

        /** The values are in the order of the event's fields, and every number is a Double. */
        public void post(Player player, String event, Object[] values) {}
    }

    public static volatile Host host = new Host();

    private ${SUPPORT_CLASS}() {}

    static void post(Player player, String event, Object... values) {
        host.post(player, event, values);
    }
${[
  ['double', 'Double'],
  ['boolean', 'Boolean'],
  ['String', 'String'],
]
  .map(
    ([type = '', boxed = '']) => `
    static ${type} get(Player player, String variable, ${type} initial) {
        Object value = host.valuesOf(player).get("$" + variable);
        return value instanceof ${boxed} ? (${boxed}) value : initial;
    }
`,
  )
  .join('')}
    static void set(Player player, String variable, Object value) {
        host.valuesOf(player).put("$" + variable, value);
    }

    static boolean questIs(Player player, String quest, String state) {
        return state.equals(slot(player, quest));
    }

    static boolean questStarted(Player player, String quest) {
        return slot(player, quest) != null && !stage(player, quest).equals("rejected");
    }

    static boolean questDone(Player player, String quest) {
        return stage(player, quest).equals("done");
    }

    static String questState(Player player, String quest) {
        String state = slot(player, quest);
        return state == null ? "" : state;
    }

    static void setQuest(Player player, String quest, String state) {
        host.valuesOf(player).put("quest:" + quest, state);
    }

    static void clearQuest(Player player, String quest) {
        host.valuesOf(player).remove("quest:" + quest);
    }

    private static String slot(Player player, String quest) {
        return (String) host.valuesOf(player).get("quest:" + quest);
    }

    private static String stage(Player player, String quest) {
        return questState(player, quest).split(";", -1)[0];
    }
}
`;
}
