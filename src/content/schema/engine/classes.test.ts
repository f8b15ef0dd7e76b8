import { expect, test } from 'vitest';
import { readJsonFixture } from '../../../core/testing/files.ts';
import { defineClasses } from './classes.ts';

test.for(readJsonFixture('marauroa/schemas.json'))('$id has the engine’s codes', (recorded) => {
  for (const [isBaked, expected] of [
    [false, recorded.expect],
    [true, recorded.expectBaked],
  ]) {
    for (const each of defineClasses(recorded.schema.classes, isBaked).all) {
      for (const [key, code] of Object.entries(expected[each.name].codes)) {
        const [, kind, name] = /^(\w+):(.*)$/s.exec(key);
        expect(each.find(kind, name).code, key).toBe(code);
      }
    }
  }
});
