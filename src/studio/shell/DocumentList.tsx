import './document-list.css';
import { Ellipsis, Plus } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Document } from '../../content/library.ts';
import { counted } from '../../core/names.ts';
import { KINDS } from '../../project/kinds.ts';
import { documentsOf } from '../../project/project.ts';
import { useEditor } from '../editors/editors.ts';
import { problemsOf, useAnalysis, worstOf } from '../store/analysis.ts';
import { addressOf } from '../store/route.ts';
import { goTo, useStudio } from '../store/studio.ts';
import { IconButton, OperationButton } from '../ui/Button.tsx';
import { ButtonMenu, RightClickMenu } from '../ui/Menu.tsx';
import type { Operation } from '../ui/operation.ts';
import { SeverityIcon } from '../ui/ProblemRow.tsx';
import { operationsOn } from './documentOperations.ts';
import { newDocument, WORLD_OPERATIONS } from './operations.ts';

export function DocumentList(): ReactElement {
  const documents = useStudio(useShallow(({ project }) => documentsOf(project)));
  return (
    <nav className="document-list" aria-label="Documents">
      {KINDS.map((kind) => (
        <section key={kind.kind}>
          <div className="list-heading">
            <h2 className="grow">{kind.heading}</h2>
            <OperationButton operation={newDocument(kind)} icon={Plus} />
          </div>
          <ul>
            {documents.map(
              (document) => document.kind === kind.kind && <DocumentItem key={document.id} document={document} />,
            )}
          </ul>
        </section>
      ))}
      <section>
        <h2 className="list-heading">World</h2>
        {WORLD_OPERATIONS.map((operation) => (
          <OperationButton key={operation.label} operation={operation} look="quiet" className="list-item">
            {operation.label}
          </OperationButton>
        ))}
      </section>
    </nav>
  );
}

function scrollTo(item: HTMLElement | null): void {
  item?.scrollIntoView({ block: 'nearest' });
}

const DocumentItem = memo(function DocumentItem({ document }: { document: Document }): ReactElement {
  const { id, name } = document;
  const isOpen = useStudio(({ openId }) => openId === id);
  const problems = useAnalysis((analysis) => problemsOf(analysis, id));
  const severity = worstOf(problems);
  const Icon = useEditor(document)?.icon;
  const { rename, duplicate, remove } = operationsOn(document);
  const sections = (): Operation[][] => [[rename, duplicate], [remove]];
  return (
    <RightClickMenu sections={sections}>
      <li className="document-item">
        <a
          ref={isOpen ? scrollTo : undefined}
          className="list-item"
          title={name}
          href={addressOf(document)}
          aria-current={isOpen ? 'page' : undefined}
          onClick={() => isOpen && goTo({})}
          onDoubleClick={() => rename.run()}
        >
          {Icon && <Icon aria-hidden />}
          <span className="grow truncate">{name}</span>
          {severity && (
            <span className={`count inline ${severity}`} title={counted(problems.length, 'problem')}>
              <SeverityIcon severity={severity} />
              {problems.length}
            </span>
          )}
        </a>
        <ButtonMenu sections={sections}>
          <IconButton icon={Ellipsis} label={`More for ${name}`} />
        </ButtonMenu>
      </li>
    </RightClickMenu>
  );
});
