import { counted } from '../../core/names.ts';
import { explore } from '../../play/explore/explore.ts';
import { linesOf } from '../../play/typed-route.ts';
import { type Host, STATUS, type Status } from '../host.ts';
import { loadPaths, located } from '../load.ts';
import { describe, printable, rowOf, statusOf, tally, tellAll } from '../report.ts';

interface ExploreOptions {
  budget: number;
  json?: boolean;
}

export async function exploreProject(paths: string[], { budget, json }: ExploreOptions, host: Host): Promise<Status> {
  const loaded = await loadPaths(paths, host);
  const { project } = loaded;
  const unread = [...loaded.refused, ...loaded.diagnostics, ...located(loaded, project.unread)];
  tellAll(unread, host);
  if (loaded.refused.length > 0) return STATUS.failed;

  const { isComplete, states, findings, unsure } = explore(project, { budget });
  const found = located(loaded, findings).map((diagnostic, index) => {
    const route = findings[index]?.route;
    return { diagnostic, route: route && linesOf(route, project) };
  });
  if (json) {
    const diagnostics = found.map(({ diagnostic, route }) => ({ ...rowOf(diagnostic), route }));
    host.print(JSON.stringify({ complete: isComplete, states, diagnostics }));
  } else {
    for (const { diagnostic, route } of found) {
      host.print(describe(diagnostic));
      if (route) host.print(printable(`  Route: ${JSON.stringify(route)}`));
    }
    host.tell(`Explored ${counted(states, 'state')}: ${tally(findings)}.`);
  }
  if (!isComplete)
    host.tell('The budget ended first, so there may be more, and nothing is called unreachable. --budget raises it.');
  if (unsure.length > 0) {
    const names = unsure.map((id) => project.documents[id]?.name).join(', ');
    host.tell(
      printable(
        `Custom code or patterns decide how these go on, so they have only the findings that are certain: ${names}.`,
      ),
    );
  }
  return statusOf([...unread, ...findings]);
}
