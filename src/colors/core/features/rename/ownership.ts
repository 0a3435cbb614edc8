// Which packages of the workspace mean the same property by a name.
import { append } from '../../../../shared/core/multimap';
import { relativePath } from '../../../../platform/paths';
import { reachedFrom } from '../../../../shared/core/search';
import { manifestOf } from '../../project/listing';
import { asObject } from '../../project/lookups';
import { isInPackage, workspacePackages } from '../../project/packages';
import type { Search, SearchedFile } from './search';

export interface Ownership {
  /** The packages whose hits are the property that is renamed. */
  readonly owners: ReadonlySet<string>;
  /** Those, and the packages that load one of their hits. */
  readonly apps: ReadonlySet<string>;
  /** The packages whose hits may be another property, each with the reason. Any other package has its own. */
  readonly doubts: ReadonlyMap<string, string>;
}

/** Packages that are known to share the name, since some app loads hits of each. */
interface Group {
  readonly owners: Set<string>;
  readonly apps: Set<string>;
  defines: boolean;
}

function groupsOf(files: readonly SearchedFile[]): Group[] {
  const importers = new Map<string, SearchedFile[]>();
  const byHome = new Map<string, SearchedFile[]>();
  for (const file of files) {
    for (const { target } of file.loads) if (target) append(importers, target, file);
    if (file.findings?.hits.length) append(byHome, file.home, file);
  }
  let groups: Group[] = [];
  for (const [home, withHits] of byHome) {
    const defines = withHits.some(({ findings }) =>
      findings!.hits.some(({ role, doubt }) => role === 'definition' && !doubt),
    );
    const loading = [...reachedFrom(withHits, ({ path }) => importers.get(path) ?? [])];
    const group: Group = { owners: new Set([home]), apps: new Set(loading.map((file) => file.home)), defines };
    const joined = groups.filter(({ apps }) => [...apps].some((app) => group.apps.has(app)));
    for (const other of joined) absorb(group, other);
    groups = [...groups.filter((other) => !joined.includes(other)), group];
  }
  return groups;
}

function absorb(group: Group, other: Group): void {
  for (const home of other.owners) group.owners.add(home);
  for (const home of other.apps) group.apps.add(home);
  group.defines ||= other.defines;
}

/** For each package, those of the workspace that it imports from or lists as dependencies. */
async function dependenciesOf({ lookups, files }: Search): Promise<Map<string, Set<string | undefined>>> {
  const named = await workspacePackages(lookups);
  const dependencies = new Map<string, Set<string | undefined>>();
  for (const { home, loads } of files.values()) {
    if (!dependencies.has(home)) {
      const manifest = home ? await lookups.json(manifestOf(home)) : undefined;
      const lists = ['dependencies', 'devDependencies', 'peerDependencies'].map((key) => asObject(manifest?.[key]));
      dependencies.set(home, new Set(lists.flatMap((list) => Object.keys(list).map((name) => named.get(name)))));
    }
    for (const { target } of loads)
      if (target && !isInPackage(target)) dependencies.get(home)!.add(files.get(target)?.home);
  }
  return dependencies;
}

/** Whether one package's folder holds the other's. A document outside the workspace may belong to any. */
export const isAround = (outer: string, inner: string): boolean => !outer || relativePath(outer, inner) !== undefined;

/** From the files that are searched so far, which are the workspace's own. */
export async function ownershipOf(search: Search, startHome: string): Promise<Ownership> {
  const files = [...search.files.values()];
  const groups = groupsOf(files);
  const ours = groups.find(({ owners }) => owners.has(startHome)) ?? {
    owners: new Set([startHome]),
    apps: new Set([startHome]),
    defines: false,
  };
  const others = groups.filter((group) => group !== ours);
  const dependencies = await dependenciesOf(search);
  const touches = (a: string, b: string): boolean => isAround(a, b) || dependencies.get(a)?.has(b) === true;
  const isNear = ({ apps }: Group): boolean =>
    [...apps].some((app) => [...ours.apps].some((own) => touches(app, own) || dependencies.get(own)?.has(app)));
  // A stylesheet that is not found may be ours, unless it comes from the web.
  const missesStyles = ({ apps }: Group): boolean =>
    files.some(
      ({ home, loads }) =>
        apps.has(home) && loads.some(({ isNeeded, target, url }) => isNeeded && !target && !url.includes('//')),
    );

  const definers = groups.filter(({ defines }) => defines);
  const doubts = new Map<string, string>();
  // The group that defines the name comes first, since what is near it is near us.
  for (const group of others.toSorted((a, b) => Number(b.defines) - Number(a.defines))) {
    if (definers.length === 1 && (group.defines || isNear(group))) absorb(ours, group);
    else if (!group.defines || !ours.defines || isNear(group) || missesStyles(group)) {
      const doubt = group.defines
        ? 'its package defines the name too, so it may be another property'
        : 'no import leads from its package to the definition';
      for (const home of group.owners) doubts.set(home, doubt);
    }
  }
  return { owners: ours.owners, apps: ours.apps, doubts };
}
