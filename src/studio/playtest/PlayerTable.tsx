import { Plus } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { own } from '../../core/records.ts';
import { fillInOrKeep } from '../../content/dialogue/client/fit.ts';
import { xpIn } from '../../world/catalogue/skills.ts';
import { Situation, START_OF_TIME } from '../../world/situation.ts';
import { EMPTY_VALUES, typeOfValue } from '../../world/values.ts';
import { type Engine, itemKey, itemName } from '../../world/world.ts';
import { useAnalysis } from '../store/analysis.ts';
import { changePlayer, playerOf } from '../store/playing.ts';
import { usePlaytest } from '../store/playtest.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import { Button } from '../ui/Button.tsx';
import { NumberInput, TextInput, ValueInput } from '../ui/fields.tsx';
import { Picker } from '../ui/Picker.tsx';
import { itemChoices } from '../world/listChoices.ts';
import type { Mentions } from '../../project/uses.ts';
import type { Player, PlayerPatch } from '../../world/player.ts';
import { isNpc } from '../../content/npc/model.ts';

const LONGEST_IN_HALF_A_ROW = 12;

/** The player, as far as the project's content can tell one player from another. Every value can be changed. */
export function PlayerTable(): ReactElement {
  const engine: Engine = useStudio((studio) => (isNpc(openDocumentOf(studio)) ? 'stendhal' : 'runtime'));
  const project = useStudio((studio) => studio.project);
  const player = usePlaytest(playerOf);
  const mentions = useAnalysis((analysis) => analysis.mentions);
  const hasNpcs = Object.values(project.documents).some(isNpc);
  const [added, setAdded] = useState<string[]>([]);
  const union = (...lists: string[][]): string[] => [...new Set(lists.flat())];
  const items = union(
    mentions.items.map((item) => itemKey(project, item)),
    added,
    Object.keys(player.items),
  );
  const situation = new Situation(project, { player, seed: 1, now: START_OF_TIME });
  const give = (item: string | number): void => {
    setAdded([...added, itemKey(project, item)]);
    changePlayer({ items: { [item]: 1 } });
  };

  return (
    <div className="player-table">
      <Row name="name">
        <TextInput
          label="Player’s name"
          maxLength={12}
          value={player.name}
          onChange={(name) => changePlayer({ name })}
        />
      </Row>
      {items.map((item) => (
        <Row key={item} name={itemName(project, item)}>
          <NumberInput
            label={`Amount of ${itemName(project, item)}`}
            whole
            value={own(player.items, item) ?? 0}
            onChange={(amount = 0) => changePlayer({ items: { [item]: amount } })}
          />
        </Row>
      ))}
      {project.variables.map(({ name, type, initial }) => {
        const stored = own(player.variables, name);
        return (
          <Row key={name} name={`$${name}`}>
            {initial === undefined ? (
              <span className="muted computed">{fillInOrKeep(`{$${name}}`, situation)}</span>
            ) : (
              <ValueInput
                label={`$${name}`}
                value={stored !== undefined && typeOfValue(stored) === type ? stored : initial}
                onChange={(value) => changePlayer({ variables: { [name]: value } })}
              />
            )}
          </Row>
        );
      })}
      {union(mentions.quests, Object.keys(player.quests)).map((slot) => (
        <Row key={slot} name={`quest ${slot}`}>
          <TextInput
            label={`Quest ${slot}`}
            placeholder="not started"
            value={own(player.quests, slot) ?? ''}
            onChange={(state) => changePlayer({ quests: { [slot]: state || null } })}
          />
        </Row>
      ))}
      {union(mentions.skills, Object.keys(player.skills)).map((skill) => (
        <Row key={skill} name={`${skill} xp`}>
          <NumberInput
            label={`${skill} xp`}
            whole
            value={xpIn(player, skill)}
            onChange={(xp = 0) => changePlayer({ skills: { [skill]: xp } })}
          />
        </Row>
      ))}
      {Array.from(mentions.questions, ([code, type]) => (
        <Row key={code} name={code}>
          <ValueInput
            label={`Answer to ${code}`}
            value={own(player.host, code) ?? EMPTY_VALUES[type]}
            onChange={(answer) => changePlayer({ host: { [code]: answer } })}
          />
        </Row>
      ))}
      {hasNpcs && <StendhalRows player={player} creatures={mentions.creatures} taggedItems={mentions.taggedItems} />}
      {(player.position.x !== 0 || player.position.y !== 0) && (
        <Row name="position">
          <span className="muted computed">{Object.values(player.position).join(', ')}</span>
        </Row>
      )}
      <Picker placeholder="Search items by name or id" choices={(query) => itemChoices(engine, query, give)}>
        <Button look="link" icon={Plus}>
          Give an item
        </Button>
      </Picker>
    </div>
  );
}

function StendhalRows({
  player,
  creatures,
  taggedItems,
}: { player: Player } & Pick<Mentions, 'creatures' | 'taggedItems'>): ReactElement {
  const number = (name: string, value: number | undefined, patchOf: (value: number) => PlayerPatch): ReactElement => (
    <Row key={name} name={name}>
      <NumberInput
        label={`Player’s ${name}`}
        value={value ?? 0}
        onChange={(typed = 0) => changePlayer(patchOf(typed))}
      />
    </Row>
  );
  return (
    <>
      {(['level', 'xp', 'karma'] as const).map((key) => number(key, player[key], (value) => ({ [key]: value })))}
      {number('minutes played', player.age, (age) => ({ age }))}
      {creatures.flatMap((creature) => [
        number(`${creature} killed alone`, own(player.soloKills ?? {}, creature), (count) => ({
          soloKills: { [creature]: count },
        })),
        number(`${creature} killed with help`, own(player.sharedKills ?? {}, creature), (count) => ({
          sharedKills: { [creature]: count },
        })),
      ])}
      {taggedItems.map((item) => (
        <Row key={item} name={`tag of ${item}`}>
          <TextInput
            label={`Tag of ${item}`}
            placeholder="none"
            value={own(player.itemTags ?? {}, item) ?? ''}
            onChange={(tag) => changePlayer({ itemTags: { [item]: tag || null } })}
          />
        </Row>
      ))}
    </>
  );
}

function Row({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <div className={name.length > LONGEST_IN_HALF_A_ROW ? 'player-row long' : 'player-row'}>
      <span className="mono truncate" title={name}>
        {name}
      </span>
      {children}
    </div>
  );
}
