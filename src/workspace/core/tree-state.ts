/** A row, by its workspace folder's URI and its path from there. */
export type Place = readonly [root: string, path: string];

/** Version 1 of what the view keeps over a reload. */
export interface TreeState {
  readonly version: 1;
  /** The rows that the user has opened or closed, the latest last. */
  readonly open: readonly Place[];
  readonly closed: readonly Place[];
  readonly selected: readonly Place[];
  /** The file that was in the editor, which need not be the selected one. */
  readonly editor?: string;
}

const isPlace = (value: unknown): value is Place =>
  Array.isArray(value) && value.length === 2 && value.every((part) => typeof part === 'string');

/** What is damaged, or from a later version, counts as empty. */
export function readTreeState(stored: unknown): TreeState {
  const fields = (stored ?? {}) as Record<string, unknown>;
  const { open, closed, selected, editor } = fields.version === 1 ? fields : ({} as typeof fields);
  const places = (list: unknown): Place[] => (Array.isArray(list) ? list.filter(isPlace) : []);
  return {
    version: 1,
    open: places(open),
    closed: places(closed),
    selected: places(selected),
    editor: typeof editor === 'string' ? editor : undefined,
  };
}
