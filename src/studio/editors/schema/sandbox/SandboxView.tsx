import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { outermostOf } from '../../../../content/schema/sandbox/model.ts';
import { useStudio } from '../../../store/studio.ts';
import { Button } from '../../../ui/Button.tsx';
import { Picker } from '../../../ui/Picker.tsx';
import { classChoices } from './choices.ts';
import { ObjectForm } from './ObjectForm.tsx';
import { ObjectList } from './ObjectList.tsx';
import { chosenSpot, namesNow, sandboxOf, useSandboxView } from './state.ts';
import { Viewers } from './Viewers.tsx';

function NewObject({ look }: { look: 'primary' | 'quiet' }): ReactElement {
  return (
    <Picker placeholder="Of which class?" choices={classChoices}>
      <Button icon={Plus} look={look}>
        New object
      </Button>
    </Picker>
  );
}

export function SandboxView(): ReactElement {
  const sandbox = useStudio(sandboxOf);
  const names = useStudio(namesNow);
  const chosen = useSandboxView((view) => view.chosen);
  const spot = chosenSpot(sandbox, chosen);
  if (!spot) {
    return (
      <div className="empty">
        <h2>Try your classes</h2>
        <p>Make an object, fill it and put others in its slots, to see what each player and the database get of it.</p>
        <NewObject look="primary" />
      </div>
    );
  }
  return (
    <div className="sandbox">
      <section className="sandbox-objects" aria-label="Objects">
        <div className="pane-header">
          <h3 className="grow">Objects</h3>
          <NewObject look="quiet" />
        </div>
        <ObjectList objects={sandbox.objects} chosen={spot.object.id} names={names} />
      </section>
      <ObjectForm key={spot.object.id} spot={spot} names={names} />
      <Viewers sandbox={sandbox} spot={outermostOf(spot)} names={names} />
    </div>
  );
}
