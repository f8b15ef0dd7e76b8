import { ExternalLink } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { CARD_WIDTH } from '../../../../content/board.ts';
import { type Card, EXIT, type Link, MENU, type Menu } from '../../../../content/dialogue/model.ts';
import { targetOf } from '../../../../content/dialogue/naming.ts';
import { USUAL_MENU_TITLE } from '../../../../content/dialogue/play/screens.ts';
import type { Id } from '../../../../core/ids.ts';
import { InlineText, Port, Row } from '../../../canvas/parts.tsx';
import { arrowBetween, Target, type TargetProps } from '../../../canvas/Target.tsx';
import { useStudio } from '../../../store/studio.ts';
import { ActionChips, ConditionChip } from '../../../world/chips.tsx';
import { reorderIn } from '../drawing.ts';
import { dialogueOf } from '../selected.ts';
import { onTextKey, typeText } from '../typing.ts';

export function ExitRows({ card }: { card: Card }): ReactElement {
  const { exit } = card;
  if (exit.type === 'menu') return <MenuRows card={card} menu={exit} />;
  if (exit.type === 'go') return <LinkRow card={card.id} link={exit.link} />;
  return (
    <>
      {exit.arms.map(({ id, condition, link }) => (
        <Row key={id} card={card.id} row={id} reorder={reorderIn('choices', card.id, id)}>
          <div className="way">
            <ConditionChip source={condition || '…'} />
            <LinkTarget card={card.id} link={link} />
          </div>
          <LinkEnd port={id} link={link} />
        </Row>
      ))}
      <LinkRow card={card.id} link={exit.otherwise} lead="otherwise" />
    </>
  );
}

function MenuRows({ card, menu }: { card: Card; menu: Menu }): ReactElement {
  const isJson = useStudio((studio) => dialogueOf(studio)?.system === 'ruse-json');
  return (
    <>
      {(menu.title !== undefined || menu.actions.length > 0 || menu.options.length === 0) && (
        <Row card={card.id} row={MENU}>
          <span className="menu-title">{menu.title ?? USUAL_MENU_TITLE}</span>
          <ActionChips sources={menu.actions} />
        </Row>
      )}
      {menu.options.map((option, index) => (
        <Row key={option.id} card={card.id} row={option.id} reorder={reorderIn('choices', card.id, option.id)}>
          <div className="way-line">
            <span className="muted">{index + 1}</span>
            <InlineText
              card={card.id}
              row={option.id}
              label={`Option ${index + 1}`}
              placeholder="What can the player pick?"
              value={option.text}
              onChange={(text) => typeText(card, option, text)}
              onKeyDown={(event) => onTextKey(event, card, option)}
            />
            {option.link.type !== 'none' && <LinkTarget card={card.id} link={option.link} />}
          </div>
          <ConditionChip source={option.condition} />
          <LinkEnd port={option.id} link={option.link} />
        </Row>
      ))}
      {menu.fallback && <LinkRow card={card.id} link={menu.fallback} lead={isJson ? 'next' : 'with no option left'} />}
    </>
  );
}

function LinkRow({ card, link, lead }: { card: Id; link: Link; lead?: string }): ReactElement {
  return (
    <Row card={card} row={EXIT}>
      <div className="way">
        {lead}
        <LinkTarget card={card} link={link} evenWithLine={!lead} />
      </div>
      <LinkEnd port={EXIT} link={link} />
    </Row>
  );
}

function LinkEnd({ port, link }: { port: Id; link: Link }): ReactElement {
  return (
    <>
      {link.type === 'end' && <ActionChips sources={link.actions} />}
      <Port id={port} isLoose={link.type === 'none'} />
    </>
  );
}

function LinkTarget({ card, link, evenWithLine }: { card: Id; link: Link; evenWithLine?: boolean }): ReactElement {
  const target = useStudio(
    useShallow((studio): TargetProps => {
      const dialogue = dialogueOf(studio);
      if (!dialogue) return { label: '' };
      const place = targetOf(link, dialogue, studio.project);
      return { ...place, icon: place.document ? ExternalLink : arrowBetween(dialogue, card, place.card, CARD_WIDTH) };
    }),
  );
  return <Target {...target} evenWithLine={evenWithLine} />;
}
