// The sections and tags that the engine reads.

export const SECTION_NAMES = [
  'interfaces',
  'getters',
  'setters',
  'callbacks',
  'invokers',
  'supers',
  'constants',
] as const;
export type SectionName = (typeof SECTION_NAMES)[number];

/**
 * `type` is one descriptor, `arguments` a bracketed list of them and `signature` a whole method's. `flag` is true or
 * false, while a `switch` is on whenever its tag is there.
 */
export type TagType =
  | 'client-class'
  | 'accessor'
  | 'field'
  | 'method'
  | 'name'
  | 'type'
  | 'arguments'
  | 'signature'
  | 'flag'
  | 'switch'
  | 'indexes';

export interface TagRule {
  name: string;
  /** In the author's words, for a column or a field. */
  label: string;
  type: TagType;
  help: string;
  /** The owner's two tags are not marked: exactly one of them is needed. */
  needed?: true;
}

const tag = (name: string, label: string, type: TagType, help: string): TagRule => ({ name, label, type, help });
const needed = (...parts: Parameters<typeof tag>): TagRule => ({ ...tag(...parts), needed: true });

const OWNER = [
  tag(
    'accessor',
    'Accessor',
    'accessor',
    'An accessor from the interfaces section, standing for its client class. Give this or classname.',
  ),
  tag(
    'classname',
    'Class',
    'client-class',
    'The client class that itself declares the member, with slashes. Give this or accessor.',
  ),
];
const ADDED = needed('methodname', 'Adds method', 'name', 'The public method to add.');
const INTO = tag(
  'into',
  'Added to',
  'client-class',
  'The client class that gets the method, if not the owner. Never an accessor.',
);
const FIELD_TYPE = tag(
  'descfield',
  'Field type',
  'type',
  'The field’s exact type. Needed only when several fields share its name.',
);

/** Each section's tags, in the order in which a new entry is written. */
export const SECTIONS: Record<SectionName, { noun: string; help: string; tags: TagRule[] }> = {
  interfaces: {
    noun: 'interface',
    help: 'Makes a client class implement an accessor of the API.',
    tags: [
      needed('classname', 'Class', 'client-class', 'The client class, with slashes.'),
      needed('interface', 'Accessor', 'accessor', 'The accessor’s name, without its package.'),
    ],
  },
  getters: {
    noun: 'getter',
    help: 'Adds a method that reads a field of the client.',
    tags: [
      ...OWNER,
      needed('field', 'Reads field', 'field', 'The client’s field.'),
      ADDED,
      tag(
        'desc',
        'Returns',
        'type',
        'What the method returns, if not the field’s type. %sName stands for an accessor.',
      ),
      FIELD_TYPE,
      tag('multiplier', 'Multiplier', 'name', 'A decimal factor for an int, short or long field.'),
      INTO,
      tag('methstatic', 'Static', 'flag', 'Exactly true adds a static method. The field must be static.'),
    ],
  },
  setters: {
    noun: 'setter',
    help: 'Adds a method that writes a field of the client.',
    tags: [
      ...OWNER,
      needed('field', 'Writes field', 'field', 'The client’s field.'),
      ADDED,
      tag('desc', 'Takes', 'type', 'What the method takes, if not the field’s type.'),
      FIELD_TYPE,
      INTO,
      tag('methstatic', 'Static', 'flag', 'A static setter does not verify, so leave this out.'),
    ],
  },
  callbacks: {
    noun: 'callback',
    help: 'Calls a static method of the API whenever a method of the client begins.',
    tags: [
      ...OWNER,
      needed('methodname', 'Client method', 'method', 'The client’s method.'),
      needed('desc', 'Its type', 'signature', 'The client method’s whole descriptor.'),
      needed('callclass', 'Calls class', 'name', 'The full name of the class to call, with slashes.'),
      needed('callmethod', 'Calls method', 'name', 'Its public static method.'),
      needed('calldesc', 'Call type', 'signature', 'That method’s whole descriptor.'),
      needed(
        'callargs',
        'Passes',
        'indexes',
        'The client method’s arguments to pass, counted from 0, with commas and no spaces.',
      ),
      tag(
        'conditional',
        'Can cancel',
        'switch',
        'When this tag is there at all, a true result makes the client’s method return at once.',
      ),
    ],
  },
  invokers: {
    noun: 'invoker',
    help: 'Adds a method that calls a method of the client.',
    tags: [
      ...OWNER,
      ADDED,
      needed(
        'invokemethod',
        'Client method',
        'method',
        'The client’s method to call. The public guide swaps this with methodname.',
      ),
      needed('desc', 'Returns', 'type', 'The client method’s return type alone.'),
      needed('argsdesc', 'Arguments', 'arguments', 'The client method’s arguments, in brackets.'),
      tag(
        'castargs',
        'Takes',
        'arguments',
        'The added method’s arguments, where they differ. Spelt out: %s does not work here.',
      ),
      INTO,
      tag('instancecast', 'Cast to', 'client-class', 'The type that this is cast to before the call.'),
      tag('interface', 'Through interface', 'flag', 'True calls through the interface in instancecast.'),
    ],
  },
  supers: {
    noun: 'super',
    help: 'Gives a client class another superclass.',
    tags: [
      needed('classname', 'Class', 'client-class', 'The client class, with slashes.'),
      needed('super', 'New superclass', 'name', 'The full name of the new superclass, with slashes.'),
    ],
  },
  constants: {
    noun: 'constant',
    help: 'A text that the provider can ask for by its key.',
    tags: [
      needed('key', 'Key', 'name', 'The last of a repeated key wins.'),
      needed('value', 'Value', 'name', 'Any text.'),
    ],
  },
};

export function isSectionName(name: string | undefined): name is SectionName {
  return SECTION_NAMES.some((section) => section === name);
}
