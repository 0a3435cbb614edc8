// The color engine: apply changes, then ask a snapshot. Files, compilers and timers come from its host.
import type { graphLimits } from './project/file-store';
import type { FileChange } from './project/project';
import { CompiledProject, type ColorHost } from './resolve/compiled-project';
import { Snapshot } from './snapshot';
import { ColorDocument } from './syntax/document';
import { languageOf, sourceLanguages } from './syntax/model/languages';
import type { NamedColors } from './syntax/text/text-scanner';

export type TextChange = readonly [offset: number, removed: number, inserted: string];

export type Change =
  /** The text stands for the file until it is closed. */
  | { kind: 'open'; uri: string; text: string; editorLanguage?: string; namedColors?: NamedColors }
  | { kind: 'edit'; uri: string; changes: readonly TextChange[] }
  | { kind: 'close'; uri: string }
  | { kind: 'files'; files: readonly FileChange[] }
  /** Whole folders may have come or gone at these paths. With none, anything may have changed, the settings too. */
  | { kind: 'folders'; files: readonly FileChange[] };

export class ColorEngine {
  /** It owns all that is derived from files. */
  private readonly project: CompiledProject;
  private current: { snapshot: Snapshot; cancellation: AbortController } | undefined;

  constructor(host: ColorHost, limits?: typeof graphLimits) {
    this.project = new CompiledProject(host, limits);
  }

  /** It reads nothing. True if an answer may differ now, in which case the last snapshot is cancelled. */
  apply(changes: readonly Change[]): boolean {
    const { revision } = this.project;
    for (const change of changes) this.applyOne(change);
    if (revision === this.project.revision && changes.every((change) => 'files' in change)) return false;
    this.current?.cancellation.abort();
    this.current = undefined;
    return true;
  }

  snapshot(): Snapshot {
    if (!this.current) {
      const cancellation = new AbortController();
      this.current = { snapshot: new Snapshot(this.project, cancellation.signal), cancellation };
    }
    return this.current.snapshot;
  }

  isOpen(uri: string): boolean {
    return this.project.opened(uri) !== undefined;
  }

  /** Whether the Sass or Less of an open document has not been compiled since the last change. */
  awaitsCompile(uri: string): boolean {
    return !this.project.compilations.isCurrent(this.opened(uri), []);
  }

  opened(uri: string): ColorDocument {
    const document = this.project.opened(uri);
    if (!document) throw new Error(`${uri} is not open.`);
    return document;
  }

  private applyOne(change: Change): void {
    const { project } = this;
    if ('files' in change) return project.changedOnDisk(change.files, change.kind === 'folders');
    if (change.kind === 'close') return project.close(change.uri);
    if (change.kind === 'open') {
      const { uri, editorLanguage, text, namedColors } = change;
      return project.open(new ColorDocument(uri, languageOf(uri, editorLanguage), text, { namedColors }));
    }
    const document = this.opened(change.uri);
    for (const each of change.changes) document.edit(...each);
    if (sourceLanguages.has(document.language) || document.needsCompiler) project.changed(document.path);
  }
}
