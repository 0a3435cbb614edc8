import * as vscode from 'vscode';
import type { Marker, NamedColors, SwatchOrder } from './core/service';
import { corePathOf } from './places';

export const section = 'tintwood.colors';

export interface ColorSettings {
  readonly enabled: boolean;
  readonly marker: Marker;
  readonly overviewRuler: boolean;
  readonly picker: boolean;
  readonly hover: boolean;
  readonly namedColors: NamedColors;
}

export function colorSettings(scope: vscode.ConfigurationScope): ColorSettings {
  const settings = vscode.workspace.getConfiguration(section, scope);
  return {
    enabled: settings.get('enabled', true),
    marker: settings.get('marker', 'background'),
    overviewRuler: settings.get('overviewRuler', true),
    picker: settings.get('picker', true),
    hover: settings.get('hover', true),
    namedColors: settings.get('namedColors', 'styles'),
  };
}

export function folderSettings(): { path: string; stylesheets: string[]; loadPaths: string[] }[] {
  return (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => {
    const settings = vscode.workspace.getConfiguration(section, uri);
    const strings = (name: string): string[] => [settings.get(name)].flat().filter((each) => typeof each === 'string');
    return { path: corePathOf(uri), stylesheets: strings('extraStylesheets'), loadPaths: strings('loadPaths') };
  });
}

export function paletteSettings(): { sortBy: SwatchOrder; threshold: number } {
  const settings = vscode.workspace.getConfiguration(section);
  return {
    sortBy: settings.get('sortBy', 'uses'),
    threshold: Math.min(0.1, Number(settings.get('nearDuplicateThreshold')) || 0),
  };
}

export function isDarkTheme(): boolean {
  const { kind } = vscode.window.activeColorTheme;
  return kind === vscode.ColorThemeKind.Dark || kind === vscode.ColorThemeKind.HighContrast;
}
