// Completion, definition, references and rename for custom properties and Tailwind's classes.
import * as vscode from 'vscode';
import { mapInSlices } from '../../platform/pace';
import { inert, shorten } from '../../shared/core/text';
import type { WorkspaceFiles } from '../../shared/workspace-files';
import { classLanguages, sourceLanguages, utilityKinds, type Location } from '../core/service';
import type { Documents } from '../documents';
import { gapsInShort } from '../gap-rows';
import { loadEdits } from '../load-edits';
import { currentLook } from '../look';
import { rangeAt, rangeOf, uriOf } from '../places';
import { colorSettings, hasTailwindExtension } from '../settings';

const locations = (found: readonly Location[] = []): Promise<vscode.Location[]> =>
  mapInSlices(found.length, (i) => new vscode.Location(uriOf(found[i].path), rangeAt(found[i])));

/** Most places are ruled out here, with no call to the worker. */
function mayBeProperty(document: vscode.TextDocument, { line, character }: vscode.Position): boolean {
  const near = document.getText(new vscode.Range(line, Math.max(0, character - 200), line, character + 2));
  return /--[^\s,()]*.{0,2}$|var\(\s*-?.{0,2}$/i.test(near) && colorSettings(document).enabled;
}

const classStart = new RegExp(`(?:^|[\\s"'\`:.!_-])(?:${utilityKinds}|fg)-[\\w./-]*$`);

function mayBeClass(document: vscode.TextDocument, { line, character }: vscode.Position): boolean {
  const before = document.getText(new vscode.Range(line, Math.max(0, character - 80), line, character));
  const rest = /^[\w-]*/.exec(document.getText(new vscode.Range(line, character, line, character + 20)))![0];
  return classStart.test(before + rest) && colorSettings(document).enabled;
}

const mayBeName = (document: vscode.TextDocument, position: vscode.Position): boolean =>
  mayBeProperty(document, position) || mayBeClass(document, position);

function completionProvider(documents: Documents): vscode.CompletionItemProvider {
  return {
    async provideCompletionItems(document, position) {
      const withClasses = !hasTailwindExtension() && mayBeClass(document, position);
      if (!withClasses && !mayBeProperty(document, position)) return undefined;
      const offset = document.offsetAt(position);
      const found = (await documents.ask(document, 'completions', offset, currentLook(), withClasses))?.value;
      if (!found) return undefined;
      const replacing = rangeOf(document, found.span);
      return mapInSlices(found.items.length, (i) => {
        const { name, value, hex, source } = found.items[i];
        const label = { label: name, detail: ` ${inert(hex ?? shorten(value, 30))}`, description: inert(source) };
        const item = new vscode.CompletionItem(label, vscode.CompletionItemKind[hex ? 'Color' : 'Variable']);
        // The editor takes the swatch from the documentation.
        item.documentation = hex;
        item.detail = shorten(value, 200);
        item.insertText = found.needsCall ? `var(${name})` : name;
        item.range = { replacing, inserting: replacing.with({ end: position }) };
        return item;
      });
    },
  };
}

function renameProvider(documents: Documents, files: WorkspaceFiles): vscode.RenameProvider {
  const propertyAt = async (
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<{ name: string; range: vscode.Range } | undefined> => {
    if (!mayBeProperty(document, position)) return undefined;
    const offset = document.offsetAt(position);
    const found = await documents.withCopy(document, (id) => documents.service.call('propertyAt', id, offset));
    return found && { name: found.name, range: rangeOf(document, found.span) };
  };
  return {
    prepareRename: async (document, position) => (await propertyAt(document, position))?.range,

    async provideRenameEdits(document, position, typed) {
      const property = await propertyAt(document, position);
      if (!property) return undefined;
      const newName = typed.trim().replace(/^-{0,2}/, '--');
      if (newName === property.name || newName === document.getText(property.range)) return new vscode.WorkspaceEdit();
      return (await loadEdits()).renameProperty(documents, files, document, property.name, newName);
    },
  };
}

export function registerNavigation(documents: Documents, files: WorkspaceFiles): vscode.Disposable {
  const { languages } = vscode;
  // VS Code knows no Vue by itself. For every language, the menus would gain entries that do nothing.
  const selector = [...sourceLanguages, { language: 'plaintext', pattern: '**/*.{vue,svelte,astro,sass,styl,pcss}' }];
  const templates = [...classLanguages].filter((each) => /^(?:slim|pug|jade|haml|mdx|ruby|templ)$|eex/.test(each));
  const withTemplates = [
    ...selector,
    ...templates,
    { language: 'plaintext', pattern: '**/*.{erb,slim,haml,heex,templ}' },
  ];
  return vscode.Disposable.from(
    languages.registerCompletionItemProvider(withTemplates, completionProvider(documents), '-', '('),
    languages.registerDefinitionProvider(withTemplates, {
      async provideDefinition(document, position) {
        if (!mayBeName(document, position) && !document.languageId.startsWith('json')) return undefined;
        const found = await documents.ask(document, 'definitions', document.offsetAt(position), currentLook());
        return locations(found?.value);
      },
    }),
    languages.registerReferenceProvider(withTemplates, {
      async provideReferences(document, position) {
        if (!mayBeName(document, position)) return undefined;
        const { value, gaps = [] } = (await documents.ask(document, 'references', document.offsetAt(position))) ?? {};
        if (gaps.length > 0) void vscode.window.showWarningMessage(inert(`Not searched: ${gapsInShort(gaps)}.`));
        return locations(value);
      },
    }),
    languages.registerRenameProvider(selector, renameProvider(documents, files)),
  );
}
