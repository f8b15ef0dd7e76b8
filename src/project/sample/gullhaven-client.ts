import { newHookFile } from '../../content/hooks/file.ts';
import type { HookFile } from '../../content/hooks/model.ts';

/** Hooks for Gullhaven's made-up game client, against the 317 API. */
export function gullhavenClient(): HookFile {
  return { ...newHookFile('Gullhaven client'), text: TEXT };
}

function getter(accessor: string, field: string, method: string, more = ''): string {
  return `
        <add>
            <accessor>${accessor}</accessor>
            <field>${field}</field>
            <methodname>${method}</methodname>${more && `\n            ${more}`}
        </add>`;
}

const GETTERS = [
  getter('Character', 'x', 'getX'),
  getter('Character', 'y', 'getY'),
  getter('Character', 'gesture', 'getAnimation'),
  getter('Character', 'lastHit', 'getLoopCycleStatus'),
  getter('Character', 'health', 'getCurrentHealth', '<multiplier>-1640531527</multiplier>'),
  getter('Character', 'fullHealth', 'getMaxHealth'),
  getter('Character', 'facing', 'getInteractingEntity'),
  getter('Character', 'name', 'getName'),
  getter('Npc', 'trade', 'getDef', '<desc>%sNpcDef</desc>'),
  getter('NpcDef', 'number', 'getId', '<desc>I</desc>'),
  getter('NpcDef', 'number', 'getLongId', '<desc>J</desc>'),
];

const TEXT = `<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets a bot see the people on the quay, and hear what the game says. -->
<injector>
    <interfaces>
        <add>
            <classname>gull/Walker</classname>
            <interface>Character</interface>
        </add>
        <add>
            <classname>gull/Islander</classname>
            <interface>Npc</interface>
        </add>
        <add>
            <classname>gull/Trade</classname>
            <interface>NpcDef</interface>
        </add>
    </interfaces>
    <getters>${GETTERS.join('')}
    </getters>
    <callbacks>
        <!-- The client has the text first, and the API wants the kind of message first. -->
        <add>
            <classname>gull/Game</classname>
            <methodname>announce</methodname>
            <desc>(Ljava/lang/String;ILjava/lang/String;)V</desc>
            <callclass>org/rev317/min/callback/MessageCallback</callclass>
            <callmethod>messageListenerHook</callmethod>
            <calldesc>(ILjava/lang/String;Ljava/lang/String;)V</calldesc>
            <callargs>1,2,0</callargs>
        </add>
    </callbacks>
    <constants>
        <add>
            <key>FERRYMAN_ID</key>
            <value>0</value>
        </add>
    </constants>
</injector>
`;
