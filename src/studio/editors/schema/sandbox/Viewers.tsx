import { Fragment, type ReactElement } from 'react';
import { type Level, LEVELS } from '../../../../content/schema/engine/detail.ts';
import { HALVES } from '../../../../content/schema/engine/differences.ts';
import { indentJson, jsonOf } from '../../../../content/schema/engine/object-json.ts';
import { overWire } from '../../../../content/schema/engine/object-reader.ts';
import { writeObject } from '../../../../content/schema/engine/object-writer.ts';
import type { RPObject } from '../../../../content/schema/engine/object.ts';
import { EngineFault, hexOf } from '../../../../content/schema/engine/wire.ts';
import { attempt, describeFault, liveObject } from '../../../../content/schema/sandbox/live.ts';
import type { Sandbox, Spot } from '../../../../content/schema/sandbox/model.ts';
import type { Names } from '../../../../content/schema/sandbox/names.ts';
import { reportTurn, sizesOf, VIEWERS } from '../../../../content/schema/sandbox/views.ts';
import { Outline } from './Outline.tsx';
import { RemarkText } from './Remarks.tsx';
import { endedTurns, type Form, FORMS, useSandboxView } from './state.ts';

interface Shown {
  sandbox: Sandbox;
  /** An object that is in no other. */
  spot: Spot;
  names: Names;
}

const MOST_BYTES_SHOWN = 64;

export function Viewers(shown: Shown): ReactElement {
  const form = useSandboxView((view) => view.form);
  const { sandbox, spot, names } = shown;
  const ended = endedTurns.get(sandbox);
  const turn = ended ? `sent in turn ${ended.turn}` : `turn ${sandbox.turn} so far`;
  return (
    <section className="sandbox-viewers" aria-label="What each viewer gets">
      <div className="pane-header">
        <h3 className="grow truncate">
          Who gets what of {names.title(spot)}
          {form === 'Differences' && <span className="hint"> · {turn}</span>}
        </h3>
        <div className="segments" role="group" aria-label="Show as">
          {FORMS.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === form}
              onClick={() => useSandboxView.setState({ form: each })}
            >
              {each}
            </button>
          ))}
        </div>
      </div>
      <div className="sandbox-columns">
        {LEVELS.map((level) => {
          const sizes = attempt(() => sizesOf(liveObject(spot, names), level));
          const body = attempt(() =>
            bodyOf(form, level, { ...shown, sandbox: (form === 'Differences' && ended) || sandbox }),
          );
          return (
            <section key={level} aria-label={VIEWERS[level]}>
              <header>
                <h4>{VIEWERS[level]}</h4>
                {!(sizes instanceof EngineFault) && (
                  <span className="hint">
                    {form === 'Differences'
                      ? `${sizes.size} bytes whole`
                      : `${sizes.size} bytes · classless ${sizes.classless}`}
                  </span>
                )}
              </header>
              <div className="sandbox-received" tabIndex={0} role="group" aria-label={`${VIEWERS[level]}: ${form}`}>
                {body instanceof EngineFault ? (
                  <RemarkText remark={{ text: describeFault(body), severity: 'error' }} />
                ) : (
                  body
                )}
              </div>
            </section>
          );
        })}
      </div>
    </section>
  );
}

/** Not a component, so that the engine's faults reach the caller. */
function bodyOf(form: Form, level: Level, shown: Shown): ReactElement {
  if (form === 'Differences') return turnOf(level, shown);
  const object = liveObject(shown.spot, shown.names);
  if (form === 'Tree') return <Outline object={overWire(object, level, shown.names.list)} />;
  if (form === 'JSON') return <pre className="mono">{indentJson(jsonOf(object, level))}</pre>;
  return bytesOf(object, level);
}

function bytesOf(object: RPObject, level: Level): ReactElement {
  return (
    <ol className="sandbox-bytes">
      {writeObject(object, level).pieces.map(({ bytes, label, depth }, index) => (
        <li key={index}>
          <span className="mono">
            {hexOf(bytes.subarray(0, MOST_BYTES_SHOWN), ' ')}
            {bytes.length > MOST_BYTES_SHOWN && ` and ${bytes.length - MOST_BYTES_SHOWN} more`}
          </span>
          <span className="hint" style={{ paddingLeft: Math.min(6 * depth, 48) }}>
            {label}
          </span>
        </li>
      ))}
    </ol>
  );
}

function turnOf(level: Level, { sandbox, spot, names }: Shown): ReactElement {
  if (level === 'FULL') return <p className="hint">No differences: an object is always stored whole.</p>;
  const object = sandbox.objects.find(({ id }) => id === spot.object.id) ?? spot.object;
  const { differences, drift } = reportTurn(sandbox, object, level, names);
  if (!differences) {
    return (
      <>
        <p className="hint">New in this turn, so it is sent whole.</p>
        <Outline object={overWire(liveObject({ object }, names), level, names.list)} />
      </>
    );
  }
  return (
    <>
      {drift.map((text) => (
        <RemarkText key={text} remark={{ text, severity: 'error' }} />
      ))}
      {HALVES.map((half) => {
        const sent = differences[half];
        return (
          <Fragment key={half}>
            <h5>
              {half === 'added' ? 'Added' : 'Deleted'}{' '}
              <span className="hint">
                {sent.isEmpty ? 'nothing' : `${writeObject(sent, level).bytes.length} bytes`}
              </span>
            </h5>
            {!sent.isEmpty && <Outline object={overWire(sent, level, names.list)} />}
          </Fragment>
        );
      })}
    </>
  );
}
