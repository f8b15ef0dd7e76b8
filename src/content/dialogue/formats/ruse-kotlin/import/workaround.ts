import { calledName, type Node, nodesOf, statementsOf } from '../../../../../source/kotlin/tree.ts';
import { silentStep } from './queueing.ts';
import { functionCalled, propertyNamed, type Scope } from './scope.ts';

/**
 * A class that runs without the option repair notes the choice in a property, and follows each menu with a silent
 * step that reads it. The graph needs neither. This finds those steps, and the assignments to that property.
 */
export function findWorkarounds(scope: Scope): Set<Node> {
  const { unit } = scope;
  const everything = nodesOf(unit.declaration);
  const steps = everything
    .flatMap((node) => (node.kind === 'block' || node.kind === 'lambda' ? afterMenus(node.statements) : []))
    .flatMap((statement) => {
      const helper = statement.kind === 'call' ? functionCalled(statement, scope)?.declaration : undefined;
      const [step, ...more] = helper ? statementsOf(helper.body) : [statement];
      const isSilent = step?.kind === 'call' && more.length === 0 && silentStep(step, scope);
      return isSilent ? [{ statement, helper, inside: new Set(nodesOf(step)) }] : [];
    });

  const found = new Set<Node>();
  for (const property of unit.declaration.members) {
    if (steps.length === 0 || property.kind !== 'property' || !property.isMutable) continue;
    const isUse = (node: Node): boolean => node.kind === 'name' && propertyNamed(node, scope) === property;
    const writes = everything.filter((node) => node.kind === 'assign' && isUse(node.left));
    const written = new Set(writes.flatMap((node) => (node.kind === 'assign' ? [node.left] : [])));
    const reads = everything.filter((node) => isUse(node) && !written.has(node));
    if (reads.length === 0 || !reads.every((read) => steps.some(({ inside }) => inside.has(read)))) continue;

    unit.understood.add(property);
    for (const write of writes) found.add(write);
    for (const { statement, helper, inside } of steps) {
      if (!reads.some((read) => inside.has(read))) continue;
      found.add(statement);
      if (helper) unit.understood.add(helper);
    }
  }
  return found;
}

function afterMenus(statements: Node[]): Node[] {
  return statements.filter((_, index) => {
    const previous = statements[index - 1];
    return previous && calledName(previous) === 'optionMessage';
  });
}
