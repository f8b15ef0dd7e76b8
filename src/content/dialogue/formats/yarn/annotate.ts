import type { Annotated } from '../../model.ts';
import type { Tags } from './tags.ts';
import type { Token } from './tokens.ts';

export function note(owner: Annotated, comments: readonly string[]): void {
  if (comments.length > 0)
    owner.comment = (owner.comment === undefined ? '' : `${owner.comment}\n`) + comments.join('\n');
}

export function annotate<Owner extends Annotated>(owner: Owner, { comments }: Token, tags: Tags): Owner {
  const awkward = tags.value('comment');
  note(owner, awkward === undefined ? comments : [...comments, awkward]);
  const own = tags.rest();
  if (own.length > 0) owner.tags = (owner.tags ?? []).concat(own);
  return owner;
}
