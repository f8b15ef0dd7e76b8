import type { TextFile } from '../../../../core/decode.ts';
import { unreadable } from '../../../../core/diagnostics.ts';
import { asInt, asString } from '../../../../source/lenient-json-values.ts';
import type { Listing } from '../../../../world/world.ts';
import type { Imported } from '../../../format.ts';
import { DefinitionFile } from './definition-file.ts';
import { report } from './report.ts';

/** Reads npc_definitions.json. Only ids and names matter to dialogues, so the other keys are not looked at. */
export function readNpcs(files: TextFile[]): Imported {
  const listings = new Map<number, Listing>();
  const diagnostics = files.flatMap((file) => addNpcs(new DefinitionFile(file), listings).diagnostics);
  return { npcs: { complete: true, entries: [...listings.values()] }, diagnostics };
}

function addNpcs(file: DefinitionFile, listings: Map<number, Listing>): DefinitionFile {
  for (const definition of file.definitions) {
    const id = asInt(definition.members?.get('id')?.value);
    const name = asString(definition.members?.get('name')?.value);
    if (id === undefined || id < 0) {
      file.reportBad(definition, 'id', 'This NPC has no “id” that is a whole number from 0.', 'It is not listed.');
    } else if (name === undefined) {
      file.reportBad(definition, 'name', `NPC ${id} has no “name”.`, 'It is not listed.');
    } else {
      const earlier = listings.get(id)?.name ?? name;
      const message = `NPC ${id} is defined again, so ${name} replaces ${earlier}.`;
      if (earlier !== name) file.diagnostics.push(report('listing', message, file.originOf(definition, 'id')));
      listings.set(id, { id, name });
    }
  }
  if (listings.size === 0) throw unreadable('This file defines no NPC with an “id” and a “name”.', file.path);
  return file;
}
