import { entryFiles, type Loader } from '../../project/imports';
import type { ColorDocument } from '../../syntax/document';
import type { Piece, Statement } from '../../syntax/styles/sheet';
import type { Contexts } from './context';
import { SassModule, unknownBinding, type Binding, type SassScope } from './sass-module';
import { SassRun } from './sass-run';
import { toCss } from './values';

const agree = (a: Binding, b: Binding): boolean =>
  a.value === b.value ||
  (a.value?.type === 'map' ? a.source?.statement === b.source?.statement : toCss(a.value) === toCss(b.value));

/**
 * The variables that a partial gets from the files that import it. Where those disagree, it is unknown.
 * So it is, `forEdit`, where one of them lacks it: a new use would break that one.
 */
async function inheritedModule(path: string, loader: Loader, forEdit: boolean): Promise<SassModule | undefined> {
  const inherited = new SassModule();
  const entries = await entryFiles(path, loader);
  const scopes: ReadonlyMap<string, unknown>[] = [];
  const reached = (scope: SassScope, module: SassModule): void => {
    scopes.push(scope.visible());
    for (const name of module.functions) inherited.functions.add(name);
    for (const [name, { binding, reassigned }] of scope.visible()) {
      const known = inherited.globals.own.get(name);
      inherited.globals.define(name, {
        binding: !known || agree(known.binding, binding) ? binding : unknownBinding(name),
        reassigned,
      });
    }
  };
  for (const entry of entries)
    await new SassRun(loader, { watchImport: { path, reached } }).run(entry, entry.pieces[0]);
  for (const [name, cell] of forEdit ? inherited.globals.own : []) {
    if (scopes.some((scope) => !scope.has(name))) cell.binding = unknownBinding(name);
  }
  return entries.length > 0 ? inherited : undefined;
}

export async function sassContexts(
  document: ColorDocument,
  piece: Piece,
  loader: Loader,
  inspected?: ReadonlySet<Statement>,
): Promise<Contexts> {
  const alone = new SassRun(loader, { target: piece, inspected });
  const { hasFreeVariables } = await alone.run(document, piece);
  const inherited =
    (hasFreeVariables || inspected) &&
    document.isStylesheet &&
    (await inheritedModule(document.path, loader, inspected !== undefined));
  if (!inherited) return alone.contexts;
  const imported = new SassRun(loader, { target: piece, inspected });
  await imported.run(document, piece, inherited);
  return imported.contexts;
}
