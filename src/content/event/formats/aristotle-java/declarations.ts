// The classes that list the project's events, timers, resources and variables.
import { CodeWriter } from '../../../../core/code-writer.ts';
import { quote } from '../../../../source/java/writing.ts';
import { TIMER_LOCALS } from '../../model.ts';
import { valuesOnLoad } from '../../play/parts.ts';
import { JAVA_TYPES, javaLocals, parametersOf } from './names.ts';
import { type Plugin, writeComment } from './plugin.ts';

export function writeEvents(plugin: Plugin): string {
  const out = new CodeWriter().line(
    '/** For RSFramework.post. Needs no other class, so the server can have a copy. */',
  );
  out.block('public final class Events', () => {
    for (const event of plugin.parts.events.values()) {
      if (!('sheet' in event)) continue;
      writeComment(out.gap(), event.comment);
      out.line(`public record ${plugin.nameOf('events', event.name)}(${parametersOf(javaLocals(event.fields))}) {}`);
    }
    out.gap().line('/** Post this at logout, to drop the timers and the loading resources of the player. */');
    out.line('public record LoggedOut(Object player) {}');
  });
  return String(out);
}

export function writeTimers(plugin: Plugin): string {
  const writer = plugin.writerFor(javaLocals(TIMER_LOCALS));
  const out = new CodeWriter().line('/** Each has its delay in milliseconds, its stop condition and its actions. */');
  out.block('final class Timers', () => {
    for (const { sheet, id, name, comment, delay, count, stopIf, actions } of plugin.parts.timers.values()) {
      const place = { document: sheet, card: id };
      const ends = [
        ...(count === undefined ? [] : [`count >= ${count}`]),
        ...(stopIf ? [plugin.condition(stopIf, writer, place)] : []),
      ];
      writeComment(out.gap(), comment);
      out.line(`static final Session.Timer ${plugin.nameOf('timers', name)} = new Session.Timer(`).indented(() => {
        out.line(`${delay}L,`).line(`(player, count) -> ${ends.join(' || ') || 'false'},`);
        out.line('(player, count) -> {').indented(() => plugin.writeActions(out, actions, writer, place));
        out.line('});');
      });
    }
  });
  return String(out);
}

export function writeResources(plugin: Plugin): string {
  const out = new CodeWriter();
  out.block('final class Resources', () => {
    for (const { sheet, id, name, comment, path, event } of plugin.parts.resources.values()) {
      const values = valuesOnLoad(plugin.parts.events.get(event)?.fields ?? [], null).map((value) =>
        value === null ? 'content' : JSON.stringify(value),
      );
      const post = plugin.orBroken(event, { document: sheet, card: id }, () => plugin.post(event, values));
      writeComment(out.gap(), comment);
      out.block(`static void load${plugin.nameOf('resources', name)}(Object player)`, () =>
        out.line(`Session.load(player, ${quote(path)}, content -> ${post});`),
      );
    }
  });
  return String(out);
}

const BOXES = { number: 'Double', text: 'String', boolean: 'Boolean' } as const;

/** Is written last, as it holds only those that are used. A formula may add more while it is written. */
export function writeVariables(plugin: Plugin): string {
  const writer = plugin.writerFor([]);
  const out = new CodeWriter().line(
    '/** The host keeps the values. One that is missing or of another type has its first value. */',
  );
  out.block('final class Variables', () => {
    for (const [{ name, type, comment, initial, formula }, javaName] of plugin.variables) {
      const getter = `static ${JAVA_TYPES[type]} get${javaName}(Object player)`;
      writeComment(out.gap(), comment);
      if (formula !== undefined) {
        const value = plugin.orBroken(formula, {}, () => writer.expression(formula, type), BOXES[type]);
        out.block(getter, () => out.line(`return ${value};`));
        continue;
      }
      // A host that saves as JSON may give a whole number back as an Integer.
      const stored = type === 'number' ? 'Number value ? value.doubleValue()' : `${BOXES[type]} value ? value`;
      out.block(getter, () =>
        out.line(`return host().variable(player, ${quote(name)}) instanceof ${stored} : ${writer.value(initial)};`),
      );
      out
        .gap()
        .block(`static void set${javaName}(Object player, ${JAVA_TYPES[type]} value)`, () =>
          out.line(`host().setVariable(player, ${quote(name)}, value);`),
        );
    }
  });
  return String(out);
}
