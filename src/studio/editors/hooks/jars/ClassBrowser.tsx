import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactElement, useDeferredValue, useMemo, useState } from 'react';
import { type Entry, valueOf } from '../../../../content/hooks/outline-types.ts';
import { accessorsOf, classNamed, ownerOf } from '../../../../content/hooks/resolve.ts';
import { hookFor } from '../../../../content/hooks/suggest/new-hooks.ts';
import { hooksByMember } from '../../../../content/hooks/suggest/broken.ts';
import type { ClassFacts, JarFacts, Member } from '../../../../source/class-file/facts.ts';
import { useStudio } from '../../../store/studio.ts';
import { Button } from '../../../ui/Button.tsx';
import { TextInput } from '../../../ui/fields.tsx';
import { VirtualList } from '../../../ui/VirtualList.tsx';
import { addHook, show } from '../changes.ts';
import { entryIn, type Reading } from '../state.ts';
import { declarationOf, isMethod } from './members.ts';

interface Line {
  owner: ClassFacts;
  member?: Member;
  isOpen?: boolean;
}

export function ClassBrowser({ reading }: { reading: Reading }): ReactElement {
  const { client } = reading.document;
  if (client) return <Classes reading={reading} client={client} />;
  return (
    <p className="empty">
      Drop the client jar on this page to browse its classes and check every hook against them. It is read, never run or
      stored.
    </p>
  );
}

function Classes({ reading, client }: { reading: Reading; client: JarFacts }): ReactElement {
  const { outline } = reading;
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const entry = useStudio(({ selection }) => entryIn(outline, selection));
  const current = entry && classNamed(client, ownerOf(entry, outline) ?? '');
  const hooks = useMemo(() => hooksByMember(outline, client), [outline, client]);
  const lines = useMemo(
    () => linesOf(client, query, current, toggled, (name) => accessorsOf(outline, name)),
    [client, query, current, toggled, outline],
  );
  return (
    <div className="class-browser">
      <TextInput
        label="Search classes and members"
        placeholder="Search: a class, a member, or class.member"
        value={typed}
        onChange={setTyped}
      />
      <VirtualList label="Classes and members" items={lines} rowHeight={24}>
        {({ owner, member, isOpen }) =>
          member ? (
            <MemberLine reading={reading} owner={owner} member={member} hooks={hooks.get(member) ?? []} />
          ) : (
            <div className="jar-line">
              <button
                type="button"
                className="inline grow"
                aria-expanded={isOpen}
                onClick={() => setToggled(new Map(toggled).set(owner.name, !isOpen))}
              >
                {isOpen ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
                <strong className="mono truncate">{owner.name}</strong>
                <span className="hint truncate">{accessorsOf(outline, owner.name).join(', ')}</span>
              </button>
              <Button
                look="link"
                aria-label={`Accessor for ${owner.name}`}
                onClick={() => addHook('interfaces', { classname: owner.name, interface: '' })}
              >
                Accessor
              </Button>
            </div>
          )
        }
      </VirtualList>
    </div>
  );
}

/** Without a search, the selected hook's class comes first, open. */
function linesOf(
  { classes }: JarFacts,
  query: string,
  current: ClassFacts | undefined,
  toggled: ReadonlyMap<string, boolean>,
  accessors: (name: string) => string[],
): Line[] {
  const wanted = query.trim().toLowerCase();
  const dot = wanted.lastIndexOf('.');
  const [inClass, inMember] = dot < 0 ? [wanted, wanted] : [wanted.slice(0, dot), wanted.slice(dot + 1)];
  const ordered = current && wanted === '' ? [current, ...classes.filter((other) => other !== current)] : classes;
  return ordered.flatMap((owner): Line[] => {
    const names = wanted === '' ? [] : [owner.name, ...accessors(owner.name)].map((name) => name.toLowerCase());
    const isMeant = wanted === '' || names.some((name) => (dot < 0 ? name.includes(inClass) : name === inClass));
    if (dot >= 0 && !isMeant) return [];
    const showsAll = dot < 0 && isMeant;
    const isOpen =
      toggled.get(owner.name) ?? (!showsAll || (wanted === '' ? owner === current : names.includes(wanted)));
    if (showsAll && !isOpen) return [{ owner, isOpen }];
    const members = [...owner.fields, ...owner.methods].filter(
      ({ name }) => name !== '<clinit>' && (showsAll || name.toLowerCase().includes(inMember)),
    );
    return members.length > 0 || showsAll
      ? [{ owner, isOpen }, ...(isOpen ? members.map((member) => ({ owner, member })) : [])]
      : [];
  });
}

const FIELD_HOOKS = [
  ['Get', 'getters'],
  ['Set', 'setters'],
] as const;
const METHOD_HOOKS = [
  ['Invoke', 'invokers'],
  ['Callback', 'callbacks'],
] as const;

function MemberLine({
  reading,
  owner,
  member,
  hooks,
}: {
  reading: Reading;
  owner: ClassFacts;
  member: Member;
  hooks: Entry[];
}): ReactElement {
  const declaration = declarationOf(member, reading);
  const kinds = isMethod(member) ? METHOD_HOOKS.slice(member.name === '<init>' ? 1 : 0) : FIELD_HOOKS;
  return (
    <div className="jar-line member">
      <span className="mono grow truncate" title={declaration}>
        {declaration}
      </span>
      {kinds.map(([label, section]) => {
        const existing = hooks.find((hook) => hook.section === section);
        const name = existing && valueOf(existing, section === 'callbacks' ? 'callmethod' : 'methodname');
        return existing ? (
          <button
            key={section}
            type="button"
            className="hint truncate hooked"
            title="Show this hook"
            onClick={() => show(existing)}
          >
            {name || label}
          </button>
        ) : (
          <Button
            key={section}
            look="link"
            aria-label={`${label} ${declaration}`}
            onClick={() => addHook(section, hookFor(section, owner, member, reading.outline, reading.document))}
          >
            {label}
          </Button>
        );
      })}
    </div>
  );
}
