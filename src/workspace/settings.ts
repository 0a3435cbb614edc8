import * as vscode from 'vscode';
import type { GlobSetting } from './core/exclude-globs';
import type { Figure } from './core/figures';
import type { IndexSettings } from './core/folder-index';
import type { SortKey } from './core/order';

export interface ViewSettings {
  readonly show: readonly Figure[];
  readonly sortBy: SortKey;
  readonly showHidden: boolean;
  readonly followActiveEditor: boolean;
  readonly compactFolders: boolean;
}

export function viewSettings(): ViewSettings {
  const settings = vscode.workspace.getConfiguration('tintwood.workspace');
  const show = settings.get<Figure[]>('show');
  return {
    show: Array.isArray(show) ? show : ['size', 'count'],
    sortBy: settings.get('sortBy', 'name'),
    showHidden: settings.get('showHidden', false),
    followActiveEditor: settings.get('followActiveEditor', true),
    compactFolders: vscode.workspace.getConfiguration('explorer').get('compactFolders', true),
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
