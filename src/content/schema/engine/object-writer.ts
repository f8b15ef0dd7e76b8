// An RPObject as bytes, each run with its meaning.
import { counted, shortened } from '../../../core/names.ts';
import type { DefinitionKind } from '../table.ts';
import { KIND_NOUNS } from '../wording.ts';
import type { CodedDefinition } from './classes.ts';
import { BY_NAME, definesSlots, type Level, sentMembers, typeOf } from './detail.ts';
import type { RPObject } from './object.ts';
import { writeValue } from './values.ts';
import { WireWriter } from './wire.ts';

const LONGEST_QUOTE = 40;
const quoted = (text: string): string => `“${shortened(text, LONGEST_QUOTE)}”`;

class ObjectWriter {
  private readonly out: WireWriter;
  private readonly level: Level;
  private readonly isClassless: boolean;

  constructor(out: WireWriter, level: Level, isClassless: boolean) {
    this.out = out;
    this.level = level;
    this.isClassless = isClassless;
  }

  object(object: RPObject): void {
    const { out, level } = this;
    this.attributes(object);
    out.integer(1, Number(level === 'FULL'), level === 'FULL' ? 'marks follow' : 'no marks');
    if (level === 'FULL') {
      out.integer(1, Number(object.isHidden), object.isHidden ? 'hidden' : 'not hidden');
      out.integer(1, Number(object.isStorable), object.isStorable ? 'storable' : 'not storable');
    }
    this.slots(object);
    this.members(object, 'RPLINK', object.links, (linked) =>
      new ObjectWriter(out, 'NORMAL', this.isClassless).object(linked),
    );
    const maps = sentMembers(object.rpClass, 'ATTRIBUTE', object.maps.entries(), level);
    out.list(maps, counted(maps.length, 'map'), ([{ name }]) => out.text(4, name, `map ${quoted(name)}`));
    out.nested(() => maps.forEach(([, body]) => this.object(body)));
    this.members(object, 'RPEVENT', object.events, (payload) => {
      this.attributes(payload);
      if (definesSlots(payload.rpClass)) this.slots(payload);
    });
  }

  private attributes(object: RPObject): void {
    const className = this.isClassless ? undefined : object.rpClass?.name;
    this.out.text(4, className ?? '', className === undefined ? 'no class' : `class ${quoted(className)}`);
    this.members(object, 'ATTRIBUTE', object.values.entries(), (text, definition) => {
      const type = this.isClassless ? 'VERY_LONG_STRING' : typeOf(definition);
      writeValue(this.out, type, text, `${quoted(text)} as ${type}`);
    });
  }

  private slots(object: RPObject): void {
    this.members(object, 'RPSLOT', object.slots, ({ objects }) => {
      const sent = objects.filter(({ isHidden }) => this.level === 'FULL' || !isHidden);
      this.out.list(sent, counted(sent.length, 'object'), (each) => this.object(each));
    });
  }

  private members<Member>(
    { rpClass }: RPObject,
    kind: DefinitionKind,
    members: Iterable<[string, Member]>,
    write: (member: Member, definition: CodedDefinition) => void,
  ): void {
    const sent = sentMembers(rpClass, kind, members, this.level);
    this.out.list(sent, counted(sent.length, KIND_NOUNS[kind]), ([definition, member]) => {
      const { name } = definition;
      const code = this.level === 'FULL' || this.isClassless ? BY_NAME : definition.code;
      this.out.integer(2, code, code === BY_NAME ? 'by name' : `${name}, code ${code}`);
      if (code === BY_NAME) this.out.text(kind === 'RPEVENT' ? 1 : 4, name, quoted(name));
      write(member, definition);
    });
  }
}

export function writeObject(object: RPObject, level: Level): WireWriter {
  const out = new WireWriter();
  new ObjectWriter(out, level, false).object(object);
  return out;
}

/** The size of the same members with no class: each key a name, each value a text. */
export function classlessSize(object: RPObject, level: Level): number {
  const out = new WireWriter();
  new ObjectWriter(out, level, true).object(object);
  return out.bytes.length;
}
