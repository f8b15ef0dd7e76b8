import type { ReactElement } from 'react';
import { type Command, isCommand, usageOf } from '../../../content/command/model.ts';
import { counted } from '../../../core/names.ts';
import { documentsOf } from '../../../project/project.ts';
import { wordAction } from '../../../world/expression/wording.ts';
import { RIGHTS } from '../../../world/player.ts';
import { problemsOf, useAnalysis, worstOf } from '../../store/analysis.ts';
import { openDocument, useStudio } from '../../store/studio.ts';
import { showView } from '../../store/views.ts';
import { SeverityIcon } from '../../ui/ProblemRow.tsx';
import { RIGHTS_WORDING } from './selected.ts';

/** Every command of the project, under the least rights that it needs. */
export function Overview(): ReactElement {
  const project = useStudio((studio) => studio.project);
  const commands = documentsOf(project)
    .filter(isCommand)
    .sort((left, right) => left.word.localeCompare(right.word));
  return (
    <div className="command-form">
      {RIGHTS.map((rights) => {
        const own = commands.filter((command) => command.rights === rights);
        return (
          <section key={rights} className="command-section" aria-label={RIGHTS_WORDING[rights]}>
            <div className="inline">
              <h3 className="grow">{RIGHTS_WORDING[rights]}</h3>
              <span className="hint">{own.length === 0 ? 'No commands' : counted(own.length, 'command')}</span>
            </div>
            {own.length > 0 && (
              <ul>
                {own.map((command) => (
                  <Entry key={command.id} command={command} />
                ))}
              </ul>
            )}
          </section>
        );
      })}
    </div>
  );
}

function Entry({ command }: { command: Command }): ReactElement {
  const project = useStudio((studio) => studio.project);
  const isOpen = useStudio(({ openId }) => openId === command.id);
  const worst = useAnalysis((analysis) => worstOf(problemsOf(analysis, command.id)));
  const open = (): void => {
    openDocument(command.id);
    showView('command', 'Form');
  };
  return (
    <li>
      <button type="button" className="command-entry" aria-current={isOpen} onClick={open}>
        <span>
          <span className="mono">::{usageOf(command)}</span>
          <span className="hint">
            {[command.name, command.aliases.map((alias) => `::${alias}`).join(' ')].filter(Boolean).join(', also ')}
          </span>
        </span>
        <span className="command-chips">
          {command.java ? (
            <span className="chip">Java</span>
          ) : (
            command.actions.map((action, index) => (
              <span key={index} className="chip action">
                {wordAction(action, project)}
              </span>
            ))
          )}
        </span>
        {worst && <SeverityIcon severity={worst} />}
      </button>
    </li>
  );
}
