import * as vscode from 'vscode';
import type { FilesChange, WorkspaceFiles } from '../shared/workspace-files';
import { ColorDocument, maxDocumentSize } from './core/document';
import { findColors, type FindOptions, type Findings } from './core/finder';
import { isStylesheet, languageOf, syntaxOf } from './core/languages';
import { Project } from './core/project';
import { pathOf, uriOf } from './places';
import { colorSettings, isDarkTheme, section } from './settings';

/** Past this many changes in one event, starting afresh is cheaper than applying each. */
const maxChanges = 32;

const lengthOf = (document: vscode.TextDocument): number =>
  document.offsetAt(new vscode.Position(document.lineCount, 0));

export const isTooLarge = (document: vscode.TextDocument): boolean => lengthOf(document) > maxDocumentSize;

/** Old versions in a diff and notebook cells share their file's path, but do not stand for the file. */
const isProjectSheet = ({ uri, languageId }: vscode.TextDocument): boolean =>
  !uri.query && !uri.fragment && syntaxOf(languageOf(uri.path, languageId)) !== undefined;

/** Keeps a core document beside each open one, and tells the project what changed. */
export class Documents implements vscode.Disposable {
  readonly project: Project;
  private readonly changed = new vscode.EventEmitter<vscode.TextDocument | undefined>();
  /** A document was edited. Undefined when the colors of any document may differ. */
  readonly onDidChange = this.changed.event;
  private readonly tracked = new Map<vscode.TextDocument, ColorDocument>();
  private readonly subscriptions: vscode.Disposable[];

  constructor(private readonly files: WorkspaceFiles) {
    this.project = new Project({
      stylesheets: async () => new Map((await files.list(isStylesheet)).map(({ uri, stamp }) => [pathOf(uri), stamp])),
      // An import may name anything, and one that cannot be read is simply unknown.
      read: (path) => files.readText(uriOf(path), maxDocumentSize).catch(() => undefined),
    });
    const { workspace } = vscode;
    this.subscriptions = [
      this.changed,
      workspace.onDidOpenTextDocument((document) => this.trackIfUnsaved(document)),
      workspace.onDidChangeTextDocument((event) => this.edited(event)),
      // A change of language arrives as a close and an open.
      workspace.onDidCloseTextDocument((document) => this.forget(document)),
      workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration(`${section}.namedColors`)) {
          for (const document of [...this.tracked.keys()]) if (!isProjectSheet(document)) this.forget(document);
        }
        if (event.affectsConfiguration(section)) this.changed.fire(undefined);
      }),
      files.onDidChange((change) => this.changedOnDisk(change)),
    ];
    for (const document of workspace.textDocuments) this.trackIfUnsaved(document);
  }

  /** Undefined if it is closed or too large. */
  get(document: vscode.TextDocument): ColorDocument | undefined {
    let known = this.tracked.get(document);
    if (known || document.isClosed || isTooLarge(document)) return known;
    const path = pathOf(document.uri);
    known = new ColorDocument(path, languageOf(path, document.languageId), document.getText(), colorSettings(document));
    this.tracked.set(document, known);
    if (isProjectSheet(document)) this.project.open(known);
    return known;
  }

  /** What is painted in the document's newest version. Undefined where nothing is. */
  async find(document: vscode.TextDocument, options: Omit<FindOptions, 'dark'> = {}): Promise<Findings | undefined> {
    for (;;) {
      const known = colorSettings(document).enabled ? this.get(document) : undefined;
      if (!known) return undefined;
      const findings = await findColors(known, this.project, { ...options, dark: isDarkTheme() });
      if (this.tracked.get(document) === known && !findings.analysis.outdated) return findings;
    }
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private trackIfUnsaved(document: vscode.TextDocument): void {
    if (document.isDirty && isProjectSheet(document)) this.get(document);
  }

  private edited({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const known = this.tracked.get(document);
    if (known && contentChanges.length <= maxChanges) {
      for (const { rangeOffset, rangeLength, text } of contentChanges) known.edit(rangeOffset, rangeLength, text);
    }
    // A change of line ends moves every offset, and comes with no content change.
    if (known && (contentChanges.length > maxChanges || known.length !== lengthOf(document) || isTooLarge(document)))
      this.forget(document);
    else if (contentChanges.length === 0) return;
    const isSheet = isProjectSheet(document);
    if (isSheet && this.get(document)) this.project.changed(pathOf(document.uri));
    this.changed.fire(document);
    if (isSheet) this.changed.fire(undefined);
  }

  private forget(document: vscode.TextDocument): void {
    const known = this.tracked.get(document);
    if (!known) return;
    this.tracked.delete(document);
    if (this.project.close(known)) this.changed.fire(undefined);
  }

  private changedOnDisk({ uris, broad }: FilesChange): void {
    const sheets = uris.filter((uri) => isStylesheet(uri.path));
    for (const uri of sheets) this.project.changed(pathOf(uri));
    const cameOrWent = (uri: vscode.Uri): boolean =>
      this.project.lists(pathOf(uri)) !== (this.files.get(uri) !== undefined);
    const hasManifest = uris.some((uri) => uri.path.endsWith('/package.json'));
    if (broad || hasManifest || sheets.some(cameOrWent)) this.project.relist();
    if (broad || sheets.length > 0) this.changed.fire(undefined);
  }
}
