import * as vscode from 'vscode';
import { firstIndex } from '../shared/core/search';
import type { PickerSwatch, Span } from './core/service';
import { spanOf } from './places';

/** For one version of a document. It ends the asking even if another provider never answers the same twice. */
const mostCorrections = 3;

interface Inquiry {
  readonly version: number;
  /** The last answer, or else the first guess. */
  guess: PickerSwatch[];
  running: Promise<PickerSwatch[]> | undefined;
  /** How many calls got the guess while it ran. One of them is our own. */
  guessesGiven: number;
  corrections: number;
}

const keyOf = ({ start, end }: PickerSwatch): string => `${start},${end}`;

/** There is no API for it, but any change to the providers does it. */
function makeEditorsAskAgain(): void {
  const nothing = { provideDocumentColors: () => [], provideColorPresentations: () => [] };
  vscode.languages.registerColorProvider({ scheme: 'tintwood-nowhere' }, nothing).dispose();
}

/** What all providers cover, less our `guess`. In the order of their ends. */
async function spansOfOthers(document: vscode.TextDocument, guess: readonly PickerSwatch[]): Promise<Span[]> {
  const all = await vscode.commands.executeCommand<vscode.ColorInformation[]>(
    'vscode.executeDocumentColorProvider',
    document.uri,
  );
  const ours = new Set(guess.map(keyOf));
  return all
    .map(({ range }) => spanOf(document, range))
    .filter((span) => !ours.delete(span.join()))
    .sort((a, b) => a[1] - b[1]);
}

/**
 * Learns what other color providers cover. For that it asks the editor, which calls ours again and gets a guess.
 * A call that the editor makes for itself meanwhile looks the same. So if the guess was wrong, it is made to call again.
 */
export class OtherProviders {
  private readonly inquiries = new WeakMap<vscode.TextDocument, Inquiry>();

  /** The answer to a call that comes while the others are being asked. */
  takeGuess(document: vscode.TextDocument): PickerSwatch[] | undefined {
    const inquiry = this.inquiries.get(document);
    if (inquiry?.version !== document.version || !inquiry.running) return undefined;
    inquiry.guessesGiven++;
    return inquiry.guess;
  }

  uncovered(document: vscode.TextDocument, literals: PickerSwatch[], guess: PickerSwatch[]): Promise<PickerSwatch[]> {
    const { version } = document;
    let inquiry = this.inquiries.get(document);
    if (inquiry?.version !== version) {
      inquiry = { version, guess, running: undefined, guessesGiven: 0, corrections: 0 };
      this.inquiries.set(document, inquiry);
    }
    inquiry.running ??= this.ask(document, inquiry, literals);
    return inquiry.running;
  }

  private async ask(
    document: vscode.TextDocument,
    inquiry: Inquiry,
    literals: PickerSwatch[],
  ): Promise<PickerSwatch[]> {
    const { guess } = inquiry;
    inquiry.guessesGiven = 0;
    const taken = await spansOfOthers(document, guess).finally(() => (inquiry.running = undefined));
    const free = literals.filter(({ start, end }) => !(taken[firstIndex(taken, (span) => span[1] > start)]?.[0] < end));
    inquiry.guess = free;
    const hasMisled = inquiry.guessesGiven > 1 && guess.map(keyOf).join() !== free.map(keyOf).join();
    if (hasMisled && inquiry.version === document.version && inquiry.corrections < mostCorrections) {
      inquiry.corrections++;
      makeEditorsAskAgain();
    }
    return free;
  }
}
