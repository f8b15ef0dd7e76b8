import { FlaskConical } from 'lucide-react';
import type { ReactElement } from 'react';
import { LEVELS } from '../../../../content/schema/engine/detail.ts';
import { EngineFault } from '../../../../content/schema/engine/wire.ts';
import { attempt, describeFault, liveObject } from '../../../../content/schema/sandbox/live.ts';
import type { Spot } from '../../../../content/schema/sandbox/model.ts';
import type { Names } from '../../../../content/schema/sandbox/names.ts';
import { sizesOf, VIEWERS } from '../../../../content/schema/sandbox/views.ts';
import { useStudio } from '../../../store/studio.ts';
import { useChosenViews } from '../../../store/views.ts';
import { Button } from '../../../ui/Button.tsx';
import { selectedClass } from '../selected.ts';
import { makeObject, showInSandbox } from './operations.ts';
import { RemarkText } from './Remarks.tsx';
import { chosenObject, namesNow, sandboxOf, spotsIn, useSandboxView, VIEW_NAME } from './state.ts';

/** What the selected class saves, measured on one of its sandbox objects. */
export function SandboxAside(): ReactElement {
  const selected = useStudio(selectedClass);
  const names = useStudio(namesNow);
  const sandbox = useStudio(sandboxOf);
  const chosen = useSandboxView((view) => view.chosen);
  const isInSandbox = useChosenViews((views) => views.schema === VIEW_NAME);
  const ofClass = spotsIn(sandbox).filter(({ object }) => object.class && names.of(object.class) === selected?.name);
  const ofSelected = ofClass.find(({ object }) => object.id === chosen) ?? ofClass[0];
  const spot = ofSelected ?? (isInSandbox && !selected ? chosenObject(sandbox, chosen) : undefined);
  return (
    <section className="sandbox-aside" aria-label="Size on the wire">
      <div className="pane-header">
        <h2 className="grow">Size on the wire</h2>
        {spot && !isInSandbox && (
          <Button look="quiet" icon={FlaskConical} onClick={() => showInSandbox(spot.object.id)}>
            Open in the sandbox
          </Button>
        )}
      </div>
      {spot ? (
        <Sizes spot={spot} names={names} />
      ) : (
        <div className="empty">
          <p>
            {selected
              ? `Fill an object of “${selected.name}” to see how many bytes the class saves.`
              : 'Select a class to see how many bytes it saves.'}
          </p>
          {selected && (
            <Button icon={FlaskConical} onClick={() => makeObject(selected)}>
              Try it in the sandbox
            </Button>
          )}
        </div>
      )}
    </section>
  );
}

function Sizes({ spot, names }: { spot: Spot; names: Names }): ReactElement {
  const rows = attempt(() => LEVELS.map((level) => ({ level, ...sizesOf(liveObject(spot, names), level) })));
  if (rows instanceof EngineFault) {
    return (
      <div className="sandbox-sizes">
        <RemarkText remark={{ text: describeFault(rows), severity: 'error' }} />
      </div>
    );
  }
  const widest = Math.max(...rows.flatMap(({ size, classless }) => [size, classless]));
  return (
    <div className="sandbox-sizes" tabIndex={0} role="group" aria-label="Sizes">
      <p className="hint">{names.title(spot)}, against a classless object that holds the same.</p>
      {rows.map(({ level, size, classless }) => (
        <div key={level}>
          <div className="inline">
            <span className="grow">{VIEWERS[level]}</span>
            <strong>{size} bytes</strong>
            <span className="hint">classless {classless}</span>
          </div>
          <div className="sandbox-bar" style={{ width: `${(100 * size) / widest}%` }} />
          <div className="sandbox-bar classless" style={{ width: `${(100 * classless) / widest}%` }} />
        </div>
      ))}
    </div>
  );
}
