// What is kept of a jar: enough to check hooks against it, and none of its code. Plain JSON.

export interface JarFacts {
  /** The jar's file name. */
  name: string;
  classes: ClassFacts[];
}

export interface ClassFacts {
  /** With slashes, as in `pk/w`. */
  name: string;
  /** The class file's major version: 52 for Java 8. */
  version: number;
  /** The JVM's access flags; see `ACCESS`. */
  access: number;
  superName?: string;
  interfaces: string[];
  fields: Member[];
  methods: MethodFacts[];
  /** The descriptors of the superclass's constructors that this class calls. */
  superCalls?: string[];
}

export interface Member {
  name: string;
  descriptor: string;
  access: number;
}

export interface MethodFacts extends Member {
  /** Absent without stack map frames; `at-start` when one is at offset 0. */
  frames?: 'later' | 'at-start';
}

export const ACCESS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
};

export function has({ access }: { access: number }, flag: keyof typeof ACCESS): boolean {
  return (access & ACCESS[flag]) !== 0;
}
