import { Check, Plus, X } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { apiOf } from '../../../../content/hooks/api.ts';
import { brokenHooks } from '../../../../content/hooks/suggest/broken.ts';
import { unhookedMethods } from '../../../../content/hooks/unhooked.ts';
import { counted } from '../../../../core/names.ts';
import type { JarFacts } from '../../../../source/class-file/facts.ts';
import { Button } from '../../../ui/Button.tsx';
import { ButtonMenu } from '../../../ui/Menu.tsx';
import { Tabs } from '../../../ui/Tabs.tsx';
import { editHookFile, type Reading, useHooks } from '../state.ts';
import { ClassBrowser } from './ClassBrowser.tsx';
import { BrokenList, UnhookedList } from './lists.tsx';
import { chooseJar, type JarRole, ROLE_NAMES, useJarProgress } from './loading.ts';

export function JarPanel(): ReactElement {
  const reading = useHooks((hooks) => hooks.reading);
  const progress = useJarProgress((jars) => jars.reading);
  const isBuiltIn = reading && apiOf(reading.document, reading.outline)?.isBuiltIn;
  return (
    <section className="playtest" aria-label="Jars">
      <div className="pane-header jar-buttons">
        {progress ? (
          <label className="inline grow">
            <span className="truncate">Reading {progress.name}</span>
            <progress className="grow" max={100} value={progress.percent} />
          </label>
        ) : (
          <>
            <JarButton role="client" jar={reading?.document.client} />
            <JarButton role="api" jar={reading?.document.api} standIn={isBuiltIn ? 'API: 317, built in' : undefined} />
          </>
        )}
      </div>
      {reading && <JarTabs reading={reading} />}
    </section>
  );
}

function JarButton({
  role,
  jar,
  standIn,
}: {
  role: JarRole;
  jar: JarFacts | undefined;
  standIn?: string;
}): ReactElement {
  const choose = chooseJar(role);
  if (!jar)
    return (
      <Button icon={Plus} title={choose.label} onClick={() => choose.run()}>
        {standIn ?? `Add the ${ROLE_NAMES[role]}`}
      </Button>
    );
  const forget = {
    label: 'Forget it',
    icon: X,
    run: () => editHookFile(`Forget ${jar.name}`, (draft) => delete draft[role]),
  };
  return (
    <ButtonMenu sections={() => [[choose, forget]]}>
      <Button title={`The ${ROLE_NAMES[role]}`}>
        <Check className="good" aria-hidden />
        <span className="truncate">
          {jar.name} · {counted(jar.classes.length, 'class', 'classes')}
        </span>
      </Button>
    </ButtonMenu>
  );
}

function JarTabs({ reading }: { reading: Reading }): ReactElement {
  const { outline, document } = reading;
  const unhooked = useMemo(() => unhookedMethods(outline, document), [outline, document]);
  const broken = useMemo(() => brokenHooks(outline, document), [outline, document]);
  // A 0 would read as a pass when there is no jar to check against.
  const tabs = [
    { name: 'Classes', content: <ClassBrowser reading={reading} /> },
    {
      name: 'Unhooked',
      badge: apiOf(document, outline) && unhooked.length,
      content: <UnhookedList reading={reading} methods={unhooked} />,
    },
    {
      name: 'Broken',
      badge: document.client && broken.length,
      content: <BrokenList reading={reading} hooks={broken} />,
    },
  ];
  return <Tabs label="Jar contents" tabs={tabs} />;
}
