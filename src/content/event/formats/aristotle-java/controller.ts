import { CodeWriter } from '../../../../core/code-writer.ts';
import type { Placed } from '../../model.ts';
import type { GameEvent } from '../../play/game-events.ts';
import { JAVA_TYPES, type JavaLocal, javaLocals, parametersOf } from './names.ts';
import { type Plugin, writeComment } from './plugin.ts';

/** Is written after the timers and resources, as it has to know which of the game's events they post. */
export function writeController(plugin: Plugin): { imports: string[]; code: string } {
  const { events, handlers } = plugin.parts;
  const imports = ['com.framework.event.RSController', 'com.framework.event.RSEventMethod'];
  const out = new CodeWriter().line(
    '/** Aristotle keeps only one method for an event class, so each runs all handlers of its event. */',
  );
  out.line('@RSController').block('public final class Controller', () => {
    out.block('public Controller()', () => out.line('Session.startClock();')).gap();
    out.block('public static void install(Host host)', () => out.line('Calls.install(host);'));
    for (const event of events.values()) {
      if (!handlers.has(event.name)) continue;
      if ('sheet' in event) writeDeclared(out, plugin, event);
      else {
        if (!event.isNeverPosted) imports.push(`${event.javaPackage}.${event.name}`);
        writeOfGame(out, plugin, event);
      }
    }
    for (const name of plugin.postedGameEvents) {
      const parameters = parametersOf(javaLocals(events.get(name)?.fields ?? []));
      if (!handlers.has(name)) out.gap().line(`static void handle${plugin.nameOf('events', name)}(${parameters}) {}`);
    }
    out.gap().line('@RSEventMethod');
    out.block('public void onLoggedOut(Events.LoggedOut event)', () => out.line('Session.end(event.player());'));
  });
  return { imports, code: String(out) };
}

function writeDeclared(out: CodeWriter, plugin: Plugin, event: Placed<'events'>): void {
  const name = plugin.nameOf('events', event.name);
  const locals = javaLocals(event.fields);
  out.gap().line('@RSEventMethod');
  out.block(`public void on${name}(Events.${name} event)`, () => {
    out.line('Object player = event.player();');
    for (const { type, javaName } of locals) out.line(`${JAVA_TYPES[type]} ${javaName} = event.${javaName}();`);
    writeHandlers(out, plugin, event.name, locals);
  });
}

function writeOfGame(out: CodeWriter, plugin: Plugin, event: GameEvent): void {
  const name = plugin.nameOf('events', event.name);
  const locals = javaLocals(event.fields);
  if (!event.isNeverPosted) {
    // An object's option is null where its menu has a gap.
    const values = locals.map(({ name: field, type }) =>
      type === 'text' ? `java.util.Objects.toString(event.${field}(), "")` : `event.${field}()`,
    );
    out.gap().line('@RSEventMethod');
    out.block(`public void on${name}(${event.name} event)`, () =>
      out.line(`handle${name}(${['event.player()', ...values].join(', ')});`),
    );
  }
  out
    .gap()
    .block(`static void handle${name}(${parametersOf(locals)})`, () => writeHandlers(out, plugin, event.name, locals));
}

function writeHandlers(out: CodeWriter, plugin: Plugin, event: string, locals: readonly JavaLocal[]): void {
  const writer = plugin.writerFor(locals);
  (plugin.parts.handlers.get(event) ?? []).forEach(({ sheet, id, comment, condition, actions }, index) => {
    const place = { document: sheet, card: id };
    const writeActions = (): void => plugin.writeActions(out, actions, writer, place);
    out.line(index === 0 ? 'Session.handle(player, () -> {' : '}, () -> {').indented(() => {
      writeComment(out, [plugin.library.documents[sheet]?.name, comment].filter(Boolean).join(': '));
      if (condition) out.block(`if (${plugin.condition(condition, writer, place)})`, writeActions);
      else writeActions();
    });
  });
  out.line('});');
}
