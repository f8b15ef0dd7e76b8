/** What the conditions and actions of an NPC see of the line that it is answering. */
export interface Talk {
  npcName: string;
  /** As the player typed it. */
  line: string;
  /** The parser's complaint about the line, in the engine's words. */
  error?: string;
  /** The amount of each number in the line. */
  numbers: number[];
  /** Whether the line could be addressed to someone of this name. */
  addresses(name: string): boolean;
  /** Whether the line's trigger is one of these, as `TriggerInListCondition` compares them. */
  triggerIsOneOf(triggers: readonly string[]): boolean;
  say(text: string): void;
  /** Takes the designer's name for a state. */
  enter(state: string): void;
}
