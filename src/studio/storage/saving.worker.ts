import { messageOf } from '../../core/diagnostics.ts';
import { spliced } from '../../core/splice.ts';
import { answerWith } from '../jobs/answer.ts';
import { browserStorage } from './browser.ts';
import { sendToFolder } from './folder.ts';
import type { LargeSave, SaveOutcome } from './large-saves.ts';
import { NoAnswer, SaveConflict } from './storage.ts';

const sent = new Map<string, string>();

answerWith(async ({ to, changes }: LargeSave): Promise<SaveOutcome> => {
  const whole = changes.map(({ path, ...splices }) => {
    const before = splices.before && spliced(sent.get(path) ?? '', splices.before);
    const after = splices.after && spliced(before ?? '', splices.after);
    sent.set(path, after ?? '');
    return { path, before, after };
  });
  try {
    await ('address' in to ? sendToFolder(to.address, whole) : browserStorage(to.project).save(whole));
    return {};
  } catch (error) {
    const sort = error instanceof SaveConflict ? 'conflict' : error instanceof NoAnswer ? 'no-answer' : 'other';
    return { failure: { sort, message: messageOf(error) } };
  }
});
