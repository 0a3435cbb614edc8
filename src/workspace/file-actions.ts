import * as vscode from 'vscode';
import { inert } from '../shared/core/text';
import type { Entry } from './core/entries';
import { nameProblem, splitName, stemLength } from './core/names';
import { hasRawBytes } from './core/raw-names';
import * as operations from './file-operations';
import { childOf, exists, parentOf } from './file-operations';
import type { Roots } from './roots';
import type { WorkspaceView } from './view';

const below = (folder: vscode.Uri, typed: string): vscode.Uri => splitName(typed).reduce(childOf, folder);

/** The Explorer's actions, on entries of the tree. Each tells the index at once and shows its result. */
export class FileActions {
  private clipboard: { uris: vscode.Uri[]; cut: boolean } | undefined;

  constructor(
    private readonly roots: Roots,
    private readonly view: WorkspaceView,
  ) {}

  uriOf(entry: Entry): vscode.Uri {
    const uri = this.roots.uriOf(entry);
    if (hasRawBytes(uri.path))
      throw new Error(`VS Code cannot work with "${entry.name}", because its path is not UTF-8.`);
    return uri;
  }

  /** The folder that an action on this entry happens in. With no entry, a root. */
  async folderFor(entry: Entry | undefined): Promise<vscode.Uri | undefined> {
    if (entry)
      return this.view.provider.rows.target(entry) === 'folder' ? this.uriOf(entry) : parentOf(this.uriOf(entry));
    return this.roots.all.length === 1 ? this.roots.all[0].uri : (await vscode.window.showWorkspaceFolderPick())?.uri;
  }

  async open(entries: Entry[], viewColumn: vscode.ViewColumn): Promise<void> {
    let column = viewColumn;
    for (const entry of entries.filter((each) => this.view.provider.rows.target(each) === 'file')) {
      await vscode.commands.executeCommand('vscode.open', this.uriOf(entry), { viewColumn: column, preview: false });
      column = vscode.ViewColumn.Active;
    }
  }

  async create(entry: Entry | undefined, kind: 'File' | 'Folder'): Promise<void> {
    const folder = await this.folderFor(entry);
    const typed =
      folder && (await this.askName(folder, { title: `New ${kind} in ${inert(operations.nameOf(folder))}` }));
    if (!folder || !typed) return;
    const uri = below(folder, typed);
    const isFolder = kind === 'Folder' || typed.endsWith('/');
    await (isFolder ? vscode.workspace.fs.createDirectory(uri) : operations.createFile(uri));
    await this.show([], [uri]);
    if (!isFolder) await vscode.commands.executeCommand('vscode.open', uri, { preview: false });
  }

  async rename(entry: Entry | undefined): Promise<void> {
    if (!entry?.parent) return;
    const from = this.uriOf(entry);
    const valueSelection: [number, number] = [0, stemLength(entry.name, entry.kind === 'folder')];
    const typed = await this.askName(parentOf(from), { title: 'Rename', value: entry.name, valueSelection }, entry);
    if (!typed || typed === entry.name) return;
    const to = below(parentOf(from), typed);
    await operations.rename(from, to);
    await this.show([from], [to]);
  }

  async duplicate(entries: Entry[]): Promise<void> {
    const copies: vscode.Uri[] = [];
    for (const uri of this.outermost(entries)) copies.push(await operations.copy(uri, parentOf(uri)));
    await this.show([], copies);
  }

  async delete(entries: Entry[], permanently: boolean): Promise<void> {
    const uris = this.outermost(entries);
    if (uris.length === 0) return;
    await operations.remove(uris, !permanently && vscode.workspace.getConfiguration('files').get('enableTrash', true));
    await this.show(uris, []);
  }

  async move(entries: Entry[], target: Entry | undefined): Promise<void> {
    const folder = await this.folderFor(target);
    const uris = this.outermost(entries);
    const ask = vscode.workspace.getConfiguration('explorer').get('confirmDragAndDrop', true);
    if (folder) await this.show(uris, await operations.move(uris, folder, ask));
  }

  remember(entries: Entry[], cut: boolean): void {
    this.clipboard = { uris: this.outermost(entries), cut };
  }

  async paste(target: Entry | undefined): Promise<void> {
    const { clipboard } = this;
    const folder = clipboard && (await this.folderFor(target));
    if (!folder) return;
    if (clipboard.cut) {
      const moved = await operations.move(clipboard.uris, folder, false);
      if (moved.length > 0) this.clipboard = undefined;
      return this.show(clipboard.uris, moved);
    }
    const copies: vscode.Uri[] = [];
    // Pasting onto the copied folder itself makes a sibling, as in the Explorer.
    for (const uri of clipboard.uris)
      copies.push(await operations.copy(uri, uri.path === folder.path ? parentOf(uri) : folder));
    await this.show([], copies);
  }

  /** Leaves out roots, and entries that go along with a selected folder. */
  private outermost(entries: Entry[]): vscode.Uri[] {
    const uris = entries.filter((entry) => entry.parent).map((entry) => this.uriOf(entry));
    return uris.filter((uri) => !uris.some((other) => uri.path.startsWith(`${other.path}/`)));
  }

  private askName(folder: vscode.Uri, options: vscode.InputBoxOptions, renamed?: Entry): Thenable<string | undefined> {
    return vscode.window.showInputBox({
      ...options,
      validateInput: async (typed) => {
        const problem = nameProblem(typed);
        if (problem || typed === renamed?.name) return problem && inert(problem);
        // On a disk that ignores case, another spelling of the same name would seem to exist.
        const respelled = typed.toLowerCase() === renamed?.name.toLowerCase();
        const taken = respelled ? renamed.parent?.get(typed) : await exists(below(folder, typed));
        return taken ? `"${inert(typed)}" already exists here.` : undefined;
      },
    });
  }

  private async show(gone: vscode.Uri[], made: vscode.Uri[]): Promise<void> {
    await Promise.all([
      ...gone.map((uri) => this.roots.report(uri, 'deleted')),
      ...made.map((uri) => this.roots.report(uri, 'created')),
    ]);
    const entry = made.length > 0 ? this.roots.find(made[0]) : undefined;
    await this.view.refresh();
    if (entry) await this.view.reveal(entry, true);
  }
}
