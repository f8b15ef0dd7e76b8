/** The roots and everything that they lead to. */
export function reachableFrom<Node>(roots: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const reached = new Set(roots);
  for (const node of reached) for (const following of next(node)) reached.add(following);
  return reached;
}

/** The groups of nodes that lead round to each other. Kosaraju's algorithm, without recursion, as chains get long. */
export function cyclesOf<Node>(roots: Iterable<Node>, next: (node: Node) => Node[]): Set<Node>[] {
  const previous = new Map<Node, Node[]>();
  const finished: Node[] = [];
  const path: { node: Node; waiting: Node[] }[] = [];
  const visit = (node: Node): void => {
    if (previous.has(node)) return;
    previous.set(node, []);
    path.push({ node, waiting: [...next(node)] });
  };
  for (const root of roots) {
    visit(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const following = top.waiting.pop();
      if (following === undefined) {
        finished.push(top.node);
        path.pop();
      } else {
        visit(following);
        previous.get(following)?.push(top.node);
      }
    }
  }

  const ungrouped = new Set(finished);
  const cycles: Set<Node>[] = [];
  for (const node of finished.reverse()) {
    if (!ungrouped.delete(node)) continue;
    const group = reachableFrom(
      [node],
      (member) => previous.get(member)?.filter((other) => ungrouped.delete(other)) ?? [],
    );
    if (group.size > 1 || previous.get(node)?.includes(node)) cycles.push(group);
  }
  return cycles;
}
