// The package's only public code, as `questwright/runtime`. Whatever is exported here has to keep working.
export { splitDialogue } from '../content/dialogue/play/split.ts';
