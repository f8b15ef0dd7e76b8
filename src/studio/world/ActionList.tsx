import { ArrowUp, X } from 'lucide-react';
import { type ReactElement, use, useState } from 'react';
import { parseAction } from '../../world/expression/parse.ts';
import { print } from '../../world/expression/print.ts';
import { wordAction } from '../../world/expression/wording.ts';
import type { Typed } from '../store/editing.ts';
import { useStudio } from '../store/studio.ts';
import { IconButton } from '../ui/Button.tsx';
import { Field, TextInput } from '../ui/fields.tsx';
import { actionChoices } from './callChoices.ts';
import { AddClause, Clause, TypeToggle } from './Clause.tsx';
import { ActionForm } from './forms.tsx';
import { Scope } from './scope.ts';

interface ActionListProps {
  label: string;
  /** Part of another, whose own text can be typed. */
  isNested?: boolean;
  sources: string[];
  /** Holds no more than one. */
  isSingle?: boolean;
  onChange: (sources: string[], typed: Typed) => void;
}

/** Actions in the order that they run, each to pick and fill in, or to type. */
export function ActionList({ label, isNested, sources, isSingle, onChange }: ActionListProps): ReactElement {
  const scope = use(Scope);
  const project = useStudio((studio) => studio.project);
  const [wantsText, setWantsText] = useState(false);
  const [added, setAdded] = useState<number>();
  const [opened, setOpened] = useState(isSingle ? 0 : undefined);
  const add = (source: string): void => {
    onChange([...sources, source], undefined);
    setOpened(sources.length);
    setAdded(sources.length);
  };

  const rows = sources.map((source, index) => {
    const { tree } = parseAction(source);
    const change = (changed: string): void => onChange(sources.with(index, changed), 'typed');
    const remove = (): void => onChange(sources.toSpliced(index, 1), undefined);
    if (wantsText || !tree) {
      const type = (text: string): void => {
        setWantsText(true);
        change(text);
      };
      return (
        <div key={index} className="inline">
          <TextInput label={`Action ${index + 1}`} mono autoFocus={added === index} value={source} onChange={type} />
          <IconButton icon={X} label={`Remove action ${index + 1}`} onClick={remove} />
        </div>
      );
    }
    const moveUp = (): void => onChange(sources.toSpliced(index, 1).toSpliced(index - 1, 0, source), undefined);
    return (
      <Clause
        key={index}
        words={wordAction(source, project)}
        isOpen={opened === index}
        isNew={added === index}
        onToggle={() => setOpened(opened === index ? undefined : index)}
        onRemove={remove}
        extra={index > 0 && <IconButton icon={ArrowUp} label="Run it earlier" onClick={moveUp} />}
      >
        <ActionForm tree={tree} onChange={(changed) => change(print(changed))} />
      </Clause>
    );
  });

  return (
    <Field
      label={label}
      extra={!isNested && sources.length > 0 && <TypeToggle what="actions" isOn={wantsText} onChange={setWantsText} />}
    >
      {rows}
      {!(isSingle && sources.length > 0) && (
        <AddClause
          label="Add an action"
          takesFocus={isSingle && !isNested}
          choices={(query) => actionChoices(scope, query, add)}
        />
      )}
    </Field>
  );
}

export function SingleAction({
  source,
  onChange,
  ...props
}: Pick<ActionListProps, 'label' | 'isNested'> & {
  source: string;
  onChange: (source: string, typed: Typed) => void;
}): ReactElement {
  // Emptying the field while typing must not take the field away.
  const [isTyping, setTyping] = useState(false);
  const change = ([first = '']: string[], typed: Typed): void => {
    setTyping(typed !== undefined);
    onChange(first, typed);
  };
  return <ActionList {...props} isSingle sources={source !== '' || isTyping ? [source] : []} onChange={change} />;
}
