import { ByteReader } from './byte-reader.ts';
import { chainedCallOf, framesOf } from './code.ts';
import { ConstantPool } from './constant-pool.ts';
import type { ClassFacts, Member, MethodFacts } from './facts.ts';

const MAGIC = 0xcafebabe;

type Attributes = Map<string, Uint8Array>;

/** Throws an error whose message completes "this class is damaged: …". */
export function readClass(bytes: Uint8Array): ClassFacts {
  const reader = new ByteReader(bytes);
  if (reader.u4() !== MAGIC) throw new Error('it does not start as a class file does');
  const version = reader.u4() & 0xffff;
  const pool = new ConstantPool(bytes, reader);
  const access = reader.u2();
  const name = pool.className(reader.u2());
  const superIndex = reader.u2();
  const superName = superIndex === 0 ? undefined : pool.className(superIndex);
  const interfaces = reader.list(() => pool.className(reader.u2()));
  const fields = reader.list(() => readMember(reader, pool).member);

  const superCalls = new Set<string>();
  const methods = reader.list((): MethodFacts => {
    const { member, attributes } = readMember(reader, pool);
    const body = attributes.get('Code');
    if (!body) return member;
    const { code, frames } = readBody(new ByteReader(body), pool);
    const chained = member.name === '<init>' ? chainedCallOf(code, pool) : undefined;
    if (chained && chained.owner === superName) superCalls.add(chained.descriptor);
    return frames ? { ...member, frames } : member;
  });
  // Nothing is kept of the class's own attributes, but a file that ends among them would not load.
  readAttributes(reader, pool);

  return {
    name,
    version,
    access,
    ...(superName !== undefined && { superName }),
    interfaces,
    fields,
    methods,
    ...(superCalls.size > 0 && { superCalls: [...superCalls] }),
  };
}

function readMember(reader: ByteReader, pool: ConstantPool): { member: Member; attributes: Attributes } {
  const access = reader.u2();
  const member = { name: pool.text(reader.u2()), descriptor: pool.text(reader.u2()), access };
  return { member, attributes: readAttributes(reader, pool) };
}

function readAttributes(reader: ByteReader, pool: ConstantPool): Attributes {
  return new Map(reader.list(() => [pool.text(reader.u2()), reader.take(reader.u4())] as const));
}

function readBody(reader: ByteReader, pool: ConstantPool): { code: Uint8Array; frames: MethodFacts['frames'] } {
  reader.skip(4); // The sizes of the stack and the locals.
  const code = reader.take(reader.u4());
  reader.skip(reader.u2() * 8); // The exception handlers.
  const table = readAttributes(reader, pool).get('StackMapTable');
  return { code, frames: table && framesOf(table) };
}
