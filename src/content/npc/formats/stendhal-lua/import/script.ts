// What is known of one script while it is read, shared by the stand-ins for the server's objects.
import type { Diagnostic } from '../../../../../core/diagnostics.ts';
import type { Excerpt } from '../../../../../source/lua/excerpt.ts';
import type { Run } from '../../../../../source/lua/run.ts';
import type { Closure, Unknown } from '../../../../../source/lua/values.ts';
import type { SyntaxNode } from '../../../../../source/tree-sitter.ts';
import type { Origin } from '../../../../format.ts';
import { report } from '../report.ts';
import type { Speaker } from './speaker.ts';

export class Script {
  readonly speakers: Speaker[] = [];
  /** The designer's names for states, by the engine's. */
  readonly stateNames = new Map<string, string>();
  /** The calls that were made on an NPC, whatever came of them. */
  readonly followed = new Set<SyntaxNode>();
  /** Where `game:add` puts an NPC. */
  zone: string | undefined;
  private readonly reported = new Map<string, Diagnostic>();

  constructor(
    readonly run: Run,
    readonly excerpt: (value: Closure | Unknown) => Excerpt,
  ) {}

  get diagnostics(): Diagnostic[] {
    return [...this.reported.values()].sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
  }

  originOf(node: SyntaxNode): Origin {
    return { file: this.run.file.path, line: this.run.file.lineOf(node) };
  }

  /** Says a thing once, however often a loop comes by. */
  warn(code: Parameters<typeof report>[0], message: string, node: SyntaxNode): void {
    const origin = this.originOf(node);
    this.reported.set(`${origin.line} ${message}`, report(code, message, origin));
  }

  /** For code that the server takes otherwise than it reads. */
  trap(whatTheServerDoes: string, node: SyntaxNode): void {
    this.warn('trap', `${whatTheServerDoes} It is imported as it reads, and an export avoids this.`, node);
  }
}
