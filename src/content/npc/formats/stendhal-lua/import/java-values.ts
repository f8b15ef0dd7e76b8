// Stand-ins for the Java objects that a script passes around.
import { asNumber } from '../../../../../source/lua/operators.ts';
import type { Run } from '../../../../../source/lua/run.ts';
import { asText, type Call, type Doubt, Foreign, type Value } from '../../../../../source/lua/values.ts';
import type { Code } from '../../table.ts';

export class EnumConstant extends Foreign {
  constructor(
    readonly type: string,
    readonly name: string,
    source: string,
  ) {
    super();
    this.source = source;
  }
}

export function isState(value: Value | undefined): value is EnumConstant {
  return value instanceof EnumConstant && value.type === 'ConversationStates';
}

export class CodeObject extends Foreign {
  constructor(readonly code: Code) {
    super();
  }
}

export class Matcher extends Foreign {
  constructor(readonly className: string) {
    super();
  }
}

/** A collection that the script fills. A method that is not understood may have changed it. */
abstract class Collection extends Foreign {
  readonly madeIn: Doubt | undefined;
  isSpoilt = false;

  constructor(private readonly run: Run) {
    super();
    this.madeIn = run.doubt;
  }

  protected abstract apply(method: string, args: Value[]): Value | undefined;

  override callMethod(method: string, { args, node }: Call): Value | undefined {
    const result = this.isSpoilt ? undefined : this.apply(method, args);
    this.run.spend(this.size() >> 3, node);
    this.run.changing(this);
    this.isSpoilt = result === undefined;
    return result;
  }

  protected abstract size(): number;
}

/** A list, a set or a pair. */
export class JavaList extends Collection {
  constructor(
    run: Run,
    public items: Value[] = [],
    /** `arrays:toList` made it, which turns any text that looks like a number into one. */
    private readonly isConverted = false,
  ) {
    super(run);
  }

  holdsNumber(): boolean {
    return this.items.some((item) => typeof item === 'number' || (this.isConverted && asNumber(item) !== undefined));
  }

  protected size(): number {
    return this.items.length;
  }

  protected apply(method: string, [item = null, ...more]: Value[]): Value | undefined {
    if (method === 'size') return this.size();
    if (method === 'get' && typeof item === 'number') return this.items[item];
    if (method === 'add' && more.length === 0) this.items.push(item);
    else if (method === 'addAll' && item instanceof JavaList && !item.isSpoilt)
      this.items = this.items.concat(item.items);
    else return undefined;
    return true;
  }
}

export class JavaMap extends Collection {
  readonly entries = new Map<string, Value>();

  protected size(): number {
    return this.entries.size;
  }

  protected apply(method: string, [key, value = null]: Value[]): Value | undefined {
    if (method !== 'put' || typeof key !== 'string') return undefined;
    this.entries.set(key, value);
    return null;
  }
}

export class StringBuilder extends Collection {
  text = '';

  protected size(): number {
    return this.text.length;
  }

  protected apply(method: string, [value]: Value[]): Value | undefined {
    if (method === 'toString') return this.text;
    const added = method === 'append' ? asText(value) : undefined;
    this.text += added ?? '';
    return added === undefined ? undefined : this;
  }
}
