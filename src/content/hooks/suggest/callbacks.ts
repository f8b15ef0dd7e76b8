// The methods that a callback can call, and the arguments to pass them.
import { type MethodType, parseMethodType, slotSize } from '../../../source/class-file/descriptor.ts';
import { has, type Member } from '../../../source/class-file/facts.ts';
import { apiOf } from '../api.ts';
import type { HookFile } from '../model.ts';
import { type Outline, valueOf, type Values } from '../outline-types.ts';
import { hookedDescriptorOf } from '../resolve.ts';
import { type Hierarchy, hierarchyOf } from '../hierarchy.ts';

interface CallbackTarget {
  callclass: string;
  callmethod: string;
  calldesc: string;
}

const isMeantForCallbacks = ({ callclass }: CallbackTarget): boolean => /callback/i.test(callclass);

/** The API's public static methods, callback classes first. Without its jar, also what the file already calls. */
export function callbackTargets(outline: Outline, document: HookFile): CallbackTarget[] {
  const classes = [...(apiOf(document, outline)?.classes.values() ?? [])].filter((facts) => has(facts, 'public'));
  const inApi = classes.flatMap(({ name: callclass, methods }) =>
    methods
      .filter((method) => has(method, 'public') && has(method, 'static') && !method.name.startsWith('<'))
      .map(({ name, descriptor }) => ({ callclass, callmethod: name, calldesc: descriptor })),
  );
  const inFile = (document.api ? [] : outline.entries.callbacks).flatMap((entry) => {
    const [callclass, callmethod, calldesc] = ['callclass', 'callmethod', 'calldesc'].map((tag) => valueOf(entry, tag));
    return callclass && callmethod && calldesc && parseMethodType(calldesc)
      ? [{ callclass, callmethod, calldesc }]
      : [];
  });
  const distinct = new Map([...inApi, ...inFile].map((target) => [JSON.stringify(target), target]));
  return [...distinct.values()].sort((a, b) => Number(isMeantForCallbacks(b)) - Number(isMeantForCallbacks(a)));
}

/** The first target that takes the most of a method's arguments, or a call that is left to fill in. */
export function callFor(method: Member, outline: Outline, document: HookFile): Values {
  const hierarchy = hierarchyOf(outline, document);
  const offered = parseMethodType(hookedDescriptorOf(method))?.parameters ?? [];
  const targets = callbackTargets(outline, document);
  const fitting = (targets.some(isMeantForCallbacks) ? targets.filter(isMeantForCallbacks) : targets).flatMap(
    (target) => {
      const type = parseMethodType(target.calldesc);
      // A result that nothing uses can keep the client's method from verifying.
      const indexes = type?.returns === 'V' ? indexesFor(type, offered, has(method, 'static'), hierarchy) : undefined;
      return indexes ? [{ target, indexes }] : [];
    },
  );
  const [best] = fitting.sort((a, b) => b.indexes.length - a.indexes.length);
  if (!best) return { callclass: '', callmethod: '', calldesc: '()V', callargs: '' };
  return { ...best.target, callargs: best.indexes.join(',') };
}

/** Each parameter takes the next unused argument of its type, going round, that the engine reads from the right slot. */
function indexesFor(
  { parameters }: MethodType,
  offered: string[],
  isStatic: boolean,
  hierarchy: Hierarchy,
): number[] | undefined {
  const chosen: number[] = [];
  for (const parameter of parameters) {
    const slotsAllowedFor = isStatic ? chosen.filter((index) => offered[index] === 'J').length : 0;
    const usable = offered.flatMap((type, index) => {
      const extraSlots = offered.slice(0, index).filter((earlier) => slotSize(earlier) === 2).length;
      return !chosen.includes(index) && extraSlots === slotsAllowedFor && hierarchy.isAssignable(type, parameter)
        ? [index]
        : [];
    });
    const next = usable.find((index) => index > (chosen.at(-1) ?? -1)) ?? usable[0];
    if (next === undefined) return undefined;
    chosen.push(next);
  }
  return chosen;
}
