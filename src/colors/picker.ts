import * as vscode from 'vscode';
import { firstIndex } from '../shared/core/search';
import type { PickerSwatch, Rgba, Span } from './core/service';
import { lengthOf, type Documents } from './documents';
import { obstacleInEditor } from './file-safety';
import { rangeOf, spanOf } from './places';
import { colorSettings } from './settings';

export const builtInLanguages = new Set(['css', 'scss', 'less', 'html', 'handlebars']);
/** Asking makes every other provider work twice, which in a larger document is not worth it. */
const maxLengthToAsk = 1_000_000;
/**
 * The native swatch and picker, on literals that no other provider covers: the editor joins all answers unchecked.
 * To learn what the others cover, it asks the editor, which calls this provider again; that call gets a guess.
 */
export class Picker implements vscode.DocumentColorProvider {
  private readonly asking = new Map<
    vscode.TextDocument,
    { guess: PickerSwatch[]; version: number; taken: Promise<Span[]> }
  >();

  constructor(private readonly documents: Documents) {}

  async provideDocumentColors(document: vscode.TextDocument): Promise<vscode.ColorInformation[] | undefined> {
    // Also in a file that is left out, since VS Code's own swatches are off wherever a provider is registered.
    const { enabled, picker } = colorSettings({ languageId: document.languageId });
    if (!enabled || !picker) return undefined;
    const running = this.asking.get(document);
    const colors = running?.version === document.version ? running.guess : await this.uncovered(document);
    return colors.map((found) => {
      const [r, g, b, alpha] = found.rgba;
      return new vscode.ColorInformation(rangeOf(document, found), new vscode.Color(r / 255, g / 255, b / 255, alpha));
    });
  }

  async provideColorPresentations(
    { red, green, blue, alpha }: vscode.Color,
    { document, range }: { document: vscode.TextDocument; range: vscode.Range },
  ): Promise<vscode.ColorPresentation[]> {
    const { documents } = this;
    const picked: Rgba = [Math.round(red * 255), Math.round(green * 255), Math.round(blue * 255), alpha];
    const texts = await documents.ask(document, (id) =>
      documents.service.call('pickerTexts', id, spanOf(document, range), picked),
    );
    if (!texts?.length) return [];
    const obstacle = await obstacleInEditor(document);
    if (obstacle) vscode.window.setStatusBarMessage(`The color stays: ${obstacle}.`, 8000);
    return (obstacle ? [document.getText(range)] : texts).map((label) => new vscode.ColorPresentation(label));
  }

  private async uncovered(document: vscode.TextDocument): Promise<PickerSwatch[]> {
    const { documents } = this;
    const literals = (await documents.ask(document, (id) => documents.service.call('pickerSwatches', id))) ?? [];
    const guess = builtInLanguages.has(document.languageId)
      ? literals.filter(({ isClassicStyle }) => !isClassicStyle)
      : literals;
    if (literals.length === 0 || lengthOf(document) > maxLengthToAsk) return guess;
    let question = this.asking.get(document);
    if (question?.version !== document.version) {
      question = { guess, version: document.version, taken: this.askOthers(document, guess) };
      this.asking.set(document, question);
    }
    try {
      const taken = await question.taken;
      return literals.filter(({ start, end }) => !(taken[firstIndex(taken, (span) => span[1] > start)]?.[0] < end));
    } finally {
      if (this.asking.get(document) === question) this.asking.delete(document);
    }
  }

  private async askOthers(document: vscode.TextDocument, guess: PickerSwatch[]): Promise<Span[]> {
    const all = await vscode.commands.executeCommand<vscode.ColorInformation[]>(
      'vscode.executeDocumentColorProvider',
      document.uri,
    );
    const ours = new Set(guess.map(({ start, end }) => `${start},${end}`));
    return all
      .map(({ range }) => spanOf(document, range))
      .filter((span) => !ours.delete(span.join()))
      .sort((a, b) => a[1] - b[1]);
  }
}
