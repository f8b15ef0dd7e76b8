import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { wordAction, wordCondition } from '../../world/expression/wording.ts';
import { useStudio } from '../store/studio.ts';

export function ConditionChip({
  source,
  suffix,
}: {
  source: string | undefined;
  suffix?: string;
}): ReactElement | null {
  const words = useStudio(({ project }) => source && wordCondition(source, project));
  return words ? (
    <span className="chip">
      if {words}
      {suffix}
    </span>
  ) : null;
}

export function ActionChips({ sources }: { sources: string[] }): ReactElement[] {
  const words = useStudio(useShallow(({ project }) => sources.map((source) => wordAction(source, project))));
  return words.map((text, index) => (
    <span key={index} className="chip action">
      {text || 'choose an action'}
    </span>
  ));
}
