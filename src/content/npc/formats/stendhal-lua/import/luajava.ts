// The Java classes that a script reaches, through `luajava` or as the globals that the server binds.
import { own } from '../../../../../core/records.ts';
import { quote } from '../../../../../source/lua/writing.ts';
import { type Call, Foreign, Library, type Value } from '../../../../../source/lua/values.ts';
import { phraseConstant } from '../../speaker-calls.ts';
import { construct, itemsOf } from './codes.ts';
import { EnumConstant, JavaList, JavaMap, Matcher, StringBuilder } from './java-values.ts';
import type { Script } from './script.ts';
import { Speaker } from './speaker.ts';

const ENGINE_CODE = /^games\.stendhal\.server\.entity\.npc\.(?:condition|action)\.\w+$/;
const ENUMS = [
  'ConversationStates',
  'Direction',
  'DaylightPhase',
  'ComparisonOperator',
  'NotificationType',
  'KillType',
];
const SECONDS: Record<string, number> = {
  MILLISECOND: 0.001,
  SECOND: 1,
  MINUTE: 60,
  HOUR: 3600,
  DAY: 86_400,
  WEEK: 604_800,
};

export class JavaClass extends Foreign {
  private readonly simpleName: string;
  private readonly constants = new Map<string, EnumConstant>();

  constructor(
    private readonly script: Script,
    private readonly name: string,
  ) {
    super();
    this.simpleName = name.slice(name.lastIndexOf('.') + 1);
    this.source = name.includes('.') ? `luajava.bindClass(${quote(name)})` : name;
  }

  override field(name: string): Value | undefined {
    if (this.simpleName === 'MathHelper') return unitsInOne(name);
    if (this.simpleName === 'ConversationPhrases') {
      const phrases = phraseConstant(name);
      return Array.isArray(phrases) ? new JavaList(this.script.run, [...phrases]) : phrases;
    }
    if (!ENUMS.includes(this.simpleName)) return undefined;
    // The same object each time, so that a script can compare them.
    if (!this.constants.has(name))
      this.constants.set(name, new EnumConstant(this.simpleName, name, `${this.source}.${name}`));
    return this.constants.get(name);
  }

  override callMethod(method: string, call: Call): Value | undefined {
    if (method === 'new') return this.instance(call.args, call);
    if (!['ConversationPhrases.combine', 'Arrays.asList'].includes(`${this.simpleName}.${method}`)) return undefined;
    const parts = call.args.map((value) => (typeof value === 'string' ? [value] : itemsOf(value)));
    return parts.every((part) => part !== undefined) ? this.list(parts.flat(), call) : undefined;
  }

  instance(args: Value[], call: Call): Value | undefined {
    const { script, simpleName } = this;
    const [first] = args;
    if (ENGINE_CODE.test(this.name)) return construct(script, simpleName, args, call);
    if (simpleName.endsWith('ExprMatcher')) return new Matcher(simpleName);
    if (simpleName === 'SpeakerNPC' && typeof first === 'string') return new Speaker(script, first, call.node);
    if (simpleName === 'Pair') return this.list(args, call);
    if (/^java\.util\.(Array|Linked)List$/.test(this.name)) {
      const items = first === undefined ? [] : itemsOf(first);
      return items && this.list(items, call);
    }
    if (args.length > 0) return undefined;
    if (/^java\.util\.(Linked)?HashMap$/.test(this.name)) return new JavaMap(script.run);
    return simpleName === 'StringBuilder' ? new StringBuilder(script.run) : undefined;
  }

  private list(items: Value[], { node }: Call): JavaList {
    this.script.run.spend(items.length, node);
    return new JavaList(this.script.run, [...items]);
  }
}

/** Such as `MINUTES_IN_ONE_DAY`. */
function unitsInOne(constant: string): number | undefined {
  const [, small = '', large = ''] = /^(\w+)S_IN_ONE_(\w+)$/.exec(constant) ?? [];
  const ratio = Math.round((own(SECONDS, large) ?? NaN) / (own(SECONDS, small) ?? NaN));
  return ratio > 1 ? ratio : undefined;
}

export function luajava(script: Script): Library {
  const classOf = (name: Value | undefined): JavaClass | undefined =>
    typeof name === 'string' ? new JavaClass(script, name) : name instanceof JavaClass ? name : undefined;
  const make = (call: Call): Value | undefined => classOf(call.args[0])?.instance(call.args.slice(1), call);
  return new Library({ bindClass: ({ args }) => classOf(args[0]), newInstance: make, new: make });
}
