export interface Question {
  readonly question: string;
  readonly detail: string;
  /** The button that agrees. */
  readonly action: string;
  /** The entries that go if the user agrees. */
  readonly removes: readonly string[];
}

/** What file actions need to know from the editor. */
export interface User {
  confirm(question: Question): Promise<boolean>;
  /** Undefined if the user cancels. */
  choose(question: string, detail: string, choices: readonly string[]): Promise<string | undefined>;
  /** Gives the task back. The label is such as `moving "a.txt"`. */
  showProgress(label: string, task: Promise<void>): Promise<void>;
  isInWorkspace(path: string): boolean;
  /** Whether the tree leaves the entry out. */
  isHidden(path: string): boolean;
  /** The files with unsaved changes, among the entry and what is in it. */
  unsavedWithin(path: string): Promise<string[]>;
  /** The setting that makes an entry read-only, if one does. */
  readOnlySetting(path: string): string | undefined;
}
