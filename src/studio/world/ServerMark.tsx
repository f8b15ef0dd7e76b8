import type { ReactElement, ReactNode } from 'react';
import { isSetByServer } from '../../world/world.ts';
import { edit, useStudio } from '../store/studio.ts';
import { Checkbox } from '../ui/fields.tsx';

interface ServerMarkProps {
  sort: 'variable' | 'quest';
  name: string;
  children: ReactNode;
}

/** Says that the server's own code sets a variable or a quest slot too. */
export function ServerMark({ sort, name, children }: ServerMarkProps): ReactElement {
  const isMarked = useStudio(({ project }) => isSetByServer(project, `${sort}s:${name}`));
  const mark = (isOn: boolean): void =>
    edit(`Change who sets ${name}`, (draft) => {
      const variable = sort === 'variable' ? draft.variables.find((each) => each.name === name) : undefined;
      if (variable && isOn) variable.isSetByServer = true;
      else if (variable) delete variable.isSetByServer;
      if (sort !== 'quest') return;
      draft.serverSlots = [
        ...(draft.serverSlots ?? []).filter((slot) => slot !== name),
        ...(isOn ? [name] : []),
      ].sort();
      if (draft.serverSlots.length === 0) delete draft.serverSlots;
    });
  return (
    <Checkbox checked={isMarked} onChange={mark}>
      {children}
    </Checkbox>
  );
}
