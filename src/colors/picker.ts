import * as vscode from 'vscode';
import { firstIndex } from '../shared/core/search';
import { fromRgba } from './core/color';
import type { ColorDocument } from './core/document';
import { presentations } from './core/edits/offers';
import { findSwatches } from './core/swatches';
import type { FoundColor } from './core/found';
import type { Span } from './core/scan/regions';
import type { Documents } from './documents';
import { obstacleInEditor } from './file-safety';
import { rangeOf, spanOf } from './places';
import { colorSettings } from './settings';

const builtInLanguages = new Set(['css', 'scss', 'less', 'html', 'handlebars']);
/** Asking makes every other provider work twice, which in a larger document is not worth it. */
const maxLengthToAsk = 1_000_000;
/** The editor shows 500 by default, and each one is converted in a single turn of the host. */
const maxSwatches = 3000;

const isLikelyBuiltIn = (document: vscode.TextDocument, { statement, text }: FoundColor): boolean =>
  builtInLanguages.has(document.languageId) && statement !== undefined && /^(?!color\()[#a-z]/i.test(text);

/**
 * The native swatch and picker, on literals that no other provider covers: the editor joins all answers unchecked.
 * To learn what the others cover, it asks the editor, which calls this provider again; that call gets a guess.
 */
export class Picker implements vscode.DocumentColorProvider {
  private readonly asking = new Map<
    vscode.TextDocument,
    { guess: FoundColor[]; version: number; taken: Promise<Span[]> }
  >();

  constructor(private readonly documents: Documents) {}

  async provideDocumentColors(document: vscode.TextDocument): Promise<vscode.ColorInformation[] | undefined> {
    const { enabled, picker } = colorSettings(document);
    const known = enabled && picker ? this.documents.get(document) : undefined;
    if (!known) return undefined;
    const running = this.asking.get(document);
    const colors = running?.version === document.version ? running.guess : await this.uncovered(document, known);
    return colors.map((found) => {
      const [r, g, b, alpha] = found.color.rgba;
      return new vscode.ColorInformation(rangeOf(document, found), new vscode.Color(r / 255, g / 255, b / 255, alpha));
    });
  }

  async provideColorPresentations(
    { red, green, blue, alpha }: vscode.Color,
    { document, range }: { document: vscode.TextDocument; range: vscode.Range },
  ): Promise<vscode.ColorPresentation[]> {
    const known = this.documents.get(document);
    const span = spanOf(document, range);
    const found = known && (await findSwatches(known, span)).find(({ start }) => start === span[0]);
    if (!found) return [];
    const obstacle = await obstacleInEditor(document);
    if (obstacle) vscode.window.setStatusBarMessage(`The color stays: ${obstacle}.`, 8000);
    const picked = fromRgba([Math.round(red * 255), Math.round(green * 255), Math.round(blue * 255), alpha]);
    // An untouched color keeps its exact text, and its reach beyond sRGB.
    const isUntouched = found.color.rgba.every((value, i) => Math.abs(value - picked.rgba[i]) < 0.002);
    const labels = obstacle
      ? [found.text]
      : await presentations(known, this.documents.project, found, isUntouched ? found.color : picked);
    return labels.map((label) => new vscode.ColorPresentation(label));
  }

  private async uncovered(document: vscode.TextDocument, known: ColorDocument): Promise<FoundColor[]> {
    const literals = (await findSwatches(known)).slice(0, maxSwatches);
    const guess = literals.filter((found) => !isLikelyBuiltIn(document, found));
    if (literals.length === 0 || document.isClosed || known.length > maxLengthToAsk) return guess;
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

  private async askOthers(document: vscode.TextDocument, guess: FoundColor[]): Promise<Span[]> {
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
