import type { InputFile } from '../../core/decode.ts';
import type { Diagnostic } from '../../core/diagnostics.ts';
import type { Id } from '../../core/ids.ts';
import { BUNDLE_FORMAT, exportProject, findFormat } from '../../project/export.ts';
import { readBatch } from '../../project/import.ts';
import type { Project } from '../../project/project.ts';
import { answerWith } from '../jobs/answer.ts';
import { loadWasm } from './wasm.ts';

export type FormatQuestion = { project: Project } & ({ files: InputFile[] } | { format: string; documents: Id[] });

/** A fix is a function, which cannot be sent. */
function withoutFixes<Result extends { diagnostics?: Diagnostic<never>[] }>(result: Result): Result {
  return { ...result, diagnostics: result.diagnostics?.map(({ fix: _fix, ...rest }) => rest) };
}

answerWith(async ({ project, ...question }: FormatQuestion) => {
  if ('files' in question) {
    const batch = await readBatch(question.files, project, loadWasm);
    return { ...withoutFixes(batch), parts: batch.parts.map(withoutFixes) };
  }
  const documents = question.documents.flatMap((id) => project.documents[id] ?? []);
  return withoutFixes(await exportProject(project, findFormat(question.format) ?? BUNDLE_FORMAT, documents));
});
