import type { ReactElement } from 'react';
import { piecesOf } from '../../content/npc/play/markup.ts';

/** A reply as the game's client styles it. With `onKeyword`, its keywords can be clicked. */
export function Reply({ text, onKeyword }: { text: string; onKeyword?: (word: string) => void }): ReactElement[] {
  return piecesOf(text).map(({ text: piece, keyword, item }, index) => {
    const className = `${keyword ? 'keyword' : ''} ${item ? 'item-name' : ''}`;
    return keyword && onKeyword ? (
      <button key={index} type="button" className={className} title={`Say “${piece}”`} onClick={() => onKeyword(piece)}>
        {piece}
      </button>
    ) : (
      <span key={index} className={className}>
        {piece}
      </span>
    );
  });
}
