import * as vscode from 'vscode';
import type { GlobSetting } from './core/exclude-globs';
import type { Figure } from './core/figures';
import type { IndexSettings } from './core/folder-index';
import type { NestingPatterns } from './core/nesting';
import { explorerOrders, isSortKey, orderBy, type Order, type SortKey } from './core/order';
import type { RowSettings } from './core/rows';

export interface ViewSettings extends RowSettings {
  readonly show: readonly Figure[];
  readonly sortBy: SortKey | 'explorer';
  readonly expandNests: boolean;
  /** Undefined if the active editor is not followed. Otherwise, the files that are left out. */
  readonly followExcept: GlobSetting | undefined;
}

type Settings = vscode.WorkspaceConfiguration;

function explorerOrder(explorer: Settings): Order {
  return {
    ...(explorerOrders.get(explorer.get('sortOrder')) ?? orderBy('name')),
    reverse: explorer.get('sortOrderReverse'),
    letters: explorer.get('sortOrderLexicographicOptions'),
  };
}

function followExcept(own: Settings, explorer: Settings): GlobSetting | undefined {
  const sources = own.inspect('followActiveEditor');
  if ((sources?.workspaceValue ?? sources?.globalValue) !== undefined)
    return own.get('followActiveEditor') ? {} : undefined;
  // A tree cannot select without scrolling, so "focusNoScroll" leaves it still.
  return explorer.get('autoReveal') === true ? explorer.get<GlobSetting>('autoRevealExclude', {}) : undefined;
}

export function viewSettings(): ViewSettings {
  const own = vscode.workspace.getConfiguration('tintwood.workspace');
  const explorer = vscode.workspace.getConfiguration('explorer');
  const [show, sortBy, fileNesting] = ['show', 'sortBy', 'fileNesting'].map((name) => own.get<unknown>(name));
  const nests = fileNesting === 'on' || (fileNesting !== 'off' && explorer.get('fileNesting.enabled') === true);
  return {
    show: Array.isArray(show) ? (show as Figure[]) : ['size', 'count'],
    sortBy: isSortKey(sortBy) ? sortBy : 'explorer',
    order: isSortKey(sortBy) ? orderBy(sortBy) : explorerOrder(explorer),
    nesting: nests ? { ...explorer.get<NestingPatterns>('fileNesting.patterns') } : undefined,
    expandNests: explorer.get('fileNesting.expand', true),
    showHidden: own.get('showHidden', false),
    followExcept: followExcept(own, explorer),
    compactFolders: explorer.get('compactFolders', true),
  };
}

export function globSetting(
  name: 'exclude' | 'watcherExclude' | 'readonlyInclude' | 'readonlyExclude',
  folder: vscode.Uri,
): GlobSetting {
  return vscode.workspace.getConfiguration('files', folder).get<GlobSetting>(name) ?? {};
}

export function indexSettings(folder: vscode.Uri): IndexSettings {
  return { exclude: globSetting('exclude', folder), showHidden: viewSettings().showHidden };
}
