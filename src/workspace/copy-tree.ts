import * as vscode from 'vscode';
import { countOf } from '../shared/core/text';
import { keptOverWebview } from '../shared/pickers';
import { isAttached, isInside, type Entry, type Folder } from './core/entries';
import { maxTreeRows, treeFormats, writeTree, type TreeFormat, type TreeOptions } from './core/text-tree';
import type { Roots } from './roots';
import type { WorkspaceView } from './view';

const formatItems: Record<TreeFormat, vscode.QuickPickItem> = {
  unicode: { label: 'Unicode Tree', description: '├── src/' },
  ascii: { label: 'ASCII Tree', description: '|-- src/' },
  markdown: { label: 'Markdown List', description: '- [src/](src/)' },
  json: { label: 'JSON', description: '{ "name": "src", … }' },
};

async function askOptions(): Promise<TreeOptions | undefined> {
  const title = 'Copy as Tree';
  const style = await vscode.window.showQuickPick(
    [false, true].flatMap((sizes) =>
      treeFormats.map((format) => ({
        ...formatItems[format],
        label: formatItems[format].label + (sizes ? ' with Sizes' : ''),
        format,
        sizes,
      })),
    ),
    { ...keptOverWebview(), title, placeHolder: 'Format' },
  );
  const depths = [undefined, 1, 2, 3, 4, 5, 6].map((depth) => ({
    label: depth ? countOf(depth, 'level') : 'All levels',
    depth,
  }));
  const levels =
    style && (await vscode.window.showQuickPick(depths, { ...keptOverWebview(), title, placeHolder: 'Depth' }));
  return levels && { format: style.format, sizes: style.sizes, depth: levels.depth };
}

function commonFolder(entries: Entry[]): Entry {
  let top: Entry | undefined = entries[0];
  while (top && !entries.every((entry) => entry === top || isInside(entry, top!))) top = top.parent;
  if (!top) throw new Error('A tree has one top. Select entries of one workspace folder.');
  return top;
}

/** Copies what the view shows of the entries. Several entries hang under the folder that they share. */
export async function copyAsTree(
  roots: Roots,
  view: WorkspaceView,
  selected: Entry[],
  given?: TreeOptions,
): Promise<void> {
  const entries = [...selected];
  if (entries.length === 0) {
    const uri = roots.all.length === 1 ? roots.all[0].uri : (await vscode.window.showWorkspaceFolderPick())?.uri;
    const root = uri && roots.find(uri);
    if (!root) return;
    entries.push(root);
  }
  if (given && !treeFormats.includes(given.format)) throw new Error(`The format is one of: ${treeFormats.join(', ')}.`);
  const options = given ?? (await askOptions());
  const top = commonFolder(entries);
  const index = roots.rootOf(top)?.index;
  if (!options || !index) return;
  await index.idle();
  const wanted = (entry: Entry): boolean =>
    entries.some((each) => each === entry || isInside(entry, each) || isInside(each, entry));
  const entriesOf = async (folder: Folder): Promise<Entry[]> => {
    const listed = isAttached(folder) ? folder : await index.peek(folder);
    const sorted = (await view.provider.rows.sorted(index, listed, maxTreeRows + 1)).entries;
    return entries.includes(top) ? sorted : sorted.filter(wanted);
  };
  const text = await writeTree(top, entriesOf, options);
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`Copied a tree of ${countOf(text.split('\n').length - 1, 'line')}`, 4000);
}
