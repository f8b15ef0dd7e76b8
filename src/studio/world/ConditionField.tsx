import { type ReactElement, use, useState } from 'react';
import { parseExpression } from '../../world/expression/parse.ts';
import { print } from '../../world/expression/print.ts';
import type { Expression } from '../../world/expression/tree.ts';
import { wordTree } from '../../world/expression/wording.ts';
import { useStudio } from '../store/studio.ts';
import { Field, Select, TextInput } from '../ui/fields.tsx';
import { conditionChoices } from './callChoices.ts';
import { AddClause, Clause, TypeToggle } from './Clause.tsx';
import { ClauseForm } from './forms.tsx';
import { Scope } from './scope.ts';

interface ConditionFieldProps {
  label: string;
  /** Part of another, whose own text can be typed. */
  isNested?: boolean;
  /** Empty for no condition. */
  source: string;
  onChange: (source: string, typed: 'typed' | undefined) => void;
}

const JOINERS = [
  ['and', 'All of these hold'],
  ['or', 'Any of these holds'],
] as const;

/** A condition as a list of clauses to pick and fill in, or as text to type. */
export function ConditionField({ label, isNested, source, onChange }: ConditionFieldProps): ReactElement {
  const scope = use(Scope);
  const project = useStudio((studio) => studio.project);
  const [wantsText, setWantsText] = useState(false);
  const [added, setAdded] = useState<number>();
  const [opened, setOpened] = useState<number>();
  const { tree } = parseExpression(source);
  const isText = wantsText || (source !== '' && !tree);
  const isJoined = tree?.type === 'and' || tree?.type === 'or';
  const joiner = isJoined ? tree.type : 'and';
  const clauses = isJoined ? tree.operands : tree ? [tree] : [];

  const write = (operands: Expression[], typed?: 'typed', type = joiner): void =>
    onChange(operands.length > 1 ? print({ type, operands }) : operands.map((only) => print(only)).join(''), typed);
  const add = (picked: string): void => {
    const clause = parseExpression(picked).tree;
    if (clause) write([...clauses, clause]);
    else type([source, picked].filter(Boolean).join(` ${joiner} `));
    setOpened(clauses.length);
    setAdded(clauses.length);
  };
  const type = (text: string): void => {
    setWantsText(true);
    onChange(text, 'typed');
  };

  return (
    <Field label={label} extra={!isNested && <TypeToggle what="condition" isOn={isText} onChange={setWantsText} />}>
      {isText ? (
        <TextInput
          label={label}
          mono
          autoFocus={wantsText}
          placeholder="has_item(…) and not quest_done(…)"
          value={source}
          onChange={type}
        />
      ) : (
        <>
          {isJoined && (
            <Select
              label="How the conditions join"
              value={joiner}
              options={JOINERS}
              onChange={(chosen) => write(clauses, undefined, chosen)}
            />
          )}
          {clauses.map((clause, index) => (
            <Clause
              key={index}
              words={wordTree(clause, project)}
              isOpen={opened === index}
              isNew={added === index}
              onToggle={() => setOpened(opened === index ? undefined : index)}
              onRemove={() => write(clauses.toSpliced(index, 1))}
            >
              <ClauseForm tree={clause} onChange={(changed) => write(clauses.with(index, changed), 'typed')} />
            </Clause>
          ))}
          <AddClause label="Add a condition" choices={(query) => conditionChoices(scope, query, add)} />
        </>
      )}
    </Field>
  );
}
