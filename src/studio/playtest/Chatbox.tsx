import { Angry, Frown, Laugh, type LucideIcon, Meh, Package, Smile } from 'lucide-react';
import type { ReactElement } from 'react';
import { BASELINE, type Box, layoutOf, TEXT_COLOURS } from '../../content/dialogue/client/geometry.ts';
import { type DrawnRow, drawnRows, widthOf } from '../../content/dialogue/client/markup.ts';
import { isDrawable } from '../../content/dialogue/client/plain-text.ts';
import { interfaceKind } from '../../content/dialogue/play/packets.ts';
import type { LineScreen, MenuScreen } from '../../content/dialogue/play/screens.ts';
import { isRightToLeft } from '../../core/scripts.ts';

interface ChatboxProps {
  screen: LineScreen | MenuScreen;
  /** Gets the index of an option, or nothing for the continue button. */
  onPress: (option?: number) => void;
  /** Shows each row's width in pixels beside it. */
  showsWidths: boolean;
}

/** The interface's own coordinates, with a little room around them. */
const VIEW = '-8 -13 496 128';

/** Our drawing of the game's chatbox. The font is not the game's, but each row is exactly as wide as there. */
export function Chatbox({ screen, onPress, showsWidths }: ChatboxProps): ReactElement {
  const isMenu = screen.kind === 'menu';
  const texts = isMenu ? screen.rows.map(({ label }) => label) : screen.lines;
  const layout = layoutOf(interfaceKind(screen), texts.length);
  const button = (box: Box, text: string, colour: string, option?: number): ReactElement => (
    <g key={option} className="chat-button" role="button" aria-label={text} onClick={() => onPress(option)}>
      <rect x={box.x} y={box.y + 1} width={box.width} height={16} />
      <Text box={box} text={text} colour={colour} />
    </g>
  );
  return (
    <svg className="chatbox" viewBox={VIEW}>
      {!isMenu && layout.head && <Head box={layout.head} screen={screen} />}
      {layout.title && (
        <Text box={layout.title} text={isMenu ? screen.title : screen.speaker} colour={TEXT_COLOURS.title} />
      )}
      {layout.rows.map((box, index) => {
        const text = texts[index] ?? '';
        return isMenu ? (
          button(box, text, TEXT_COLOURS.row, index)
        ) : (
          <Text key={index} box={box} text={text} colour={TEXT_COLOURS.row} isRow />
        );
      })}
      {showsWidths &&
        layout.rows.map((box, index) => (
          <Width key={index} box={box} text={texts[index] ?? ''} onLeft={screen.kind === 'player'} />
        ))}
      {!isMenu &&
        layout.continue &&
        screen.continueText !== null &&
        button(layout.continue, screen.continueText, TEXT_COLOURS.continue)}
    </svg>
  );
}

function Text({ box, text, colour, isRow }: { box: Box; text: string; colour: string; isRow?: boolean }): ReactElement {
  return (
    <g fill={colour} className={isRow ? 'chat-row' : undefined}>
      {drawnRows(text).map((row, index) => (
        <TextRow key={index} row={row} middle={box.x + box.width / 2} baseline={box.y + BASELINE * (index + 1)} />
      ))}
    </g>
  );
}

function TextRow({
  row: { spans, width, struck },
  middle,
  baseline,
}: {
  row: DrawnRow;
  middle: number;
  baseline: number;
}): ReactElement {
  // Characters that the game's font lacks have no width to match.
  const isMeasured = spans.every(({ text }) => Array.from(text).every(isDrawable));
  return (
    <>
      <text
        x={middle}
        y={baseline}
        textAnchor="middle"
        direction={isRightToLeft(spans.map(({ text }) => text).join('')) ? 'rtl' : undefined}
        textLength={isMeasured && width > 0 ? width : undefined}
        lengthAdjust="spacingAndGlyphs"
      >
        {spans.map(({ text, colour }, index) => (
          <tspan key={index} fill={colour}>
            {text}
          </tspan>
        ))}
      </text>
      {struck && <rect x={middle - width / 2} y={baseline - 5} width={width} height={1} fill={TEXT_COLOURS.title} />}
    </>
  );
}

function Width({ box, text, onLeft }: { box: Box; text: string; onLeft: boolean }): ReactElement {
  const width = widthOf(text);
  return (
    <text
      className={`chat-width ${width > box.width ? 'over' : ''}`}
      x={onLeft ? -6 : 486}
      y={box.y + BASELINE}
      textAnchor={onLeft ? 'start' : 'end'}
      aria-hidden
    >
      {width}
    </text>
  );
}

const MOODS: [RegExp, LucideIcon][] = [
  [/LAUGH|MANIC/, Laugh],
  [/ANGRY/, Angry],
  [/SAD|SCARED|WHY/, Frown],
  [/UNSURE|CONFUSED|THINKING|NO_EXPRESSION|DOWN|CROOKED/, Meh],
];

function Head({ box, screen }: { box: Box; screen: LineScreen }): ReactElement {
  const Icon =
    screen.kind === 'item' ? Package : (MOODS.find(([names]) => names.test(screen.expression ?? ''))?.[1] ?? Smile);
  return (
    <g
      className={`chat-head ${screen.kind}`}
      transform={`translate(${box.x + box.width / 2} ${box.y + box.width / 2})`}
    >
      <circle r={34} />
      <Icon x={-21} y={-21} size={42} strokeWidth={1.6} aria-hidden />
    </g>
  );
}
