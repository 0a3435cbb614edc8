import * as vscode from 'vscode';
import { explain } from './core/explain';
import { hoverText } from './core/hover-text';
import type { Documents } from './documents';
import { rangeOf, uriOf } from './places';
import { colorSettings } from './settings';

const addressOf = (path: string, line: number): string =>
  uriOf(path)
    .with({ fragment: `L${line}` })
    .toString();

export function colorHover(documents: Documents): vscode.HoverProvider {
  return {
    async provideHover(document, position) {
      if (!colorSettings(document).hover) return undefined;
      const offset = document.offsetAt(position);
      const findings = await documents.find(document, { spans: () => [[offset, offset]] });
      const found = findings?.colors.at(-1);
      if (!findings || !found) return undefined;
      const explanation = await explain(found, findings.analysis, documents.project);
      return new vscode.Hover(
        new vscode.MarkdownString(hoverText(found.color, explanation, addressOf)),
        rangeOf(document, found),
      );
    },
  };
}
