// Reads an RPObject back, as a client or the database layer does.
import type { AttributeType, DefinitionKind } from '../table.ts';
import { KIND_NOUNS } from '../wording.ts';
import type { ClassList } from './classes.ts';
import { BY_NAME, definesSlots, findDefinition, type Level, typeOf } from './detail.ts';
import { showJavaFloat } from './floats.ts';
import { writeObject } from './object-writer.ts';
import { RPObject } from './object.ts';
import { RPSlot } from './slot.ts';
import { INTEGER_SIZES, LENGTH_SIZES, MOST_READ } from './values.ts';
import { EngineFault } from './wire.ts';

class ObjectReader {
  private readonly bytes: Uint8Array;
  private readonly classes: ClassList;
  private offset = 0;

  constructor(bytes: Uint8Array, classes: ClassList) {
    this.bytes = bytes;
    this.classes = classes;
  }

  object(): RPObject {
    const object = this.attributes();
    if (this.integer(1) === 1n) {
      object.isHidden = this.integer(1) === 1n;
      object.isStorable = this.integer(1) === 1n;
    }
    this.slots(object);
    this.list(() => object.links.set(this.key(object, 'RPLINK'), this.object()));
    for (const name of this.list(() => this.text(4))) object.maps.set(name, this.object());
    object.events = this.list(() => {
      const [name, payload] = [this.key(object, 'RPEVENT'), this.attributes()];
      if (definesSlots(payload.rpClass)) this.slots(payload);
      return [name, payload];
    });
    return object;
  }

  private attributes(): RPObject {
    const className = this.text(4);
    const rpClass = className === '' ? undefined : this.classes.byName.get(className);
    if (className !== '' && !rpClass) throw this.fault(`There is no class “${className}”`, 'NullPointerException');
    const object = new RPObject(rpClass);
    this.list(() => {
      const name = this.key(object, 'ATTRIBUTE');
      const definition = findDefinition(rpClass, 'ATTRIBUTE', name);
      if (!definition) throw this.fault(`“${className}” has no attribute “${name}”`);
      const text = this.value(typeOf(definition));
      if (text !== undefined) object.values.set(name, text);
    });
    return object;
  }

  private slots(owner: RPObject): void {
    this.list(() => {
      const name = this.key(owner, 'RPSLOT');
      if (!findDefinition(owner.rpClass, 'RPSLOT', name)) throw this.fault(`There is no slot “${name}”`);
      const slot = new RPSlot(name, owner);
      owner.slots.set(name, slot);
      this.list(() => slot.load(this.object()));
    });
    owner.nextId = owner.contents.reduce((next, each) => Math.max(next, each.id + 1, each.nextId), 1);
  }

  private key({ rpClass }: RPObject, kind: DefinitionKind): string {
    const code = Number(this.integer(2));
    if (code === BY_NAME) return this.text(kind === 'RPEVENT' ? 1 : 4);
    for (const each of rpClass?.lineage ?? []) {
      const found = each.table(kind).find((definition) => definition.code === code);
      if (found) return found.name;
    }
    throw this.fault(`No ${KIND_NOUNS[kind]} has the code ${code}`, 'SyntaxException');
  }

  private value(type: AttributeType): string | undefined {
    const [integerSize, lengthSize] = [INTEGER_SIZES[type], LENGTH_SIZES[type]];
    if (integerSize) return `${this.integer(integerSize)}`;
    if (lengthSize) return this.text(lengthSize);
    if (type === 'FLOAT') return showJavaFloat(new DataView(this.take(4).buffer).getFloat32(0, true));
    return type === 'FLAG' ? '' : undefined;
  }

  private list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.integer(4); left > 0n; left--) items.push(read());
    return items;
  }

  private text(lengthSize: 1 | 2 | 4): string {
    const length = Number(BigInt.asUintN(8 * lengthSize, this.integer(lengthSize)));
    if (length > MOST_READ) throw this.fault(`A text of ${length} bytes is longer than the reader’s ${MOST_READ}`);
    return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.take(length));
  }

  private integer(size: number): bigint {
    const unsigned = this.take(size).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    return BigInt.asIntN(8 * size, unsigned);
  }

  private take(length: number): Uint8Array {
    if (this.offset + length > this.bytes.length) throw this.fault('The data ends too soon');
    return this.bytes.slice(this.offset, (this.offset += length));
  }

  private fault(what: string, exception = 'IOException'): EngineFault {
    return new EngineFault(exception, `${what}, at byte ${this.offset}.`);
  }
}

export function readObject(bytes: Uint8Array, classes: ClassList): RPObject {
  return new ObjectReader(bytes, classes).object();
}

/** What is left of an object once it has been written at a level and read again. */
export function overWire(object: RPObject, level: Level, classes: ClassList): RPObject {
  return readObject(writeObject(object, level).bytes, classes);
}
