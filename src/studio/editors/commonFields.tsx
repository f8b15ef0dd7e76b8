// Fields that the inspectors of several editors show.
import type { ReactElement } from 'react';
import type { Document } from '../../content/library.ts';
import { renameDocument } from '../store/renaming.ts';
import { DraftInput, Field, TextArea } from '../ui/fields.tsx';

export function NameField({ document, label }: { document: Document; label: string }): ReactElement {
  const rename = (text: string): boolean => {
    if (text.trim() !== '') renameDocument(document, text.trim());
    return true;
  };
  return (
    <Field label={label}>
      <DraftInput label={label} value={document.name} accept={rename} whenDone />
    </Field>
  );
}

export function CommentField({
  value = '',
  onChange,
}: {
  value?: string;
  onChange: (text: string) => void;
}): ReactElement {
  return (
    <Field label="Comment">
      <TextArea label="Comment" placeholder="For the writers only" value={value} onChange={onChange} />
    </Field>
  );
}

interface ClassCode {
  imports: string[];
  members: string;
}

/** What calls into the server's code need around them in an exported class. */
export function ClassCodeFields({
  summary,
  code,
  onChange,
}: {
  summary: string;
  code: ClassCode | undefined;
  onChange: (code: ClassCode) => void;
}): ReactElement {
  const { imports = [], members = '' } = code ?? {};
  const asCode = { className: 'input mono', spellCheck: false };
  return (
    <details>
      <summary className="hint">{summary}</summary>
      <div className="stack">
        <Field label="Imports, one full class name a line">
          <TextArea
            label="Imports"
            {...asCode}
            value={imports.join('\n')}
            onChange={(text) => onChange({ imports: text ? text.split('\n') : [], members })}
          />
        </Field>
        <Field label="Members of the class">
          <TextArea
            label="Members"
            {...asCode}
            value={members}
            onChange={(text) => onChange({ imports, members: text })}
          />
        </Field>
      </div>
    </details>
  );
}
