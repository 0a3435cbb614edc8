// The colors in the value of one statement.
import { maxColorLength } from '../color/brackets';
import type { Color } from '../color/color';
import { loneName } from '../resolve/cascade/template';
import { looseExpression } from '../syntax/edited-text';
import type { Occurrence } from '../syntax/model/occurrence';
import { channelColor, isChannelList } from '../syntax/styles/channels';
import { isPreprocessed, type Piece, type Statement } from '../syntax/model/sheet';
import { scanValue, takesColorNames } from '../syntax/styles/value-scanner';
import { compiledChannels, compiledColors, computedChannels, isKey, lessOperation } from './compiled-values';
import { darkContextAt } from './dark-classes';
import { Formula } from './formula';
import type { Reach } from './reach';

const loneNumber = /^(?:-?[\d.]+(?:r?em|px|%|m?s)?)?$/;

function occurrenceOf(
  piece: Piece,
  statement: Statement,
  formula: Formula,
  color: Color,
  literal: boolean,
): Occurrence {
  const { text } = formula;
  const start = piece.start + statement.valueStart + formula.start;
  return { start, end: start + text.length, text, color, literal, piece, statement };
}

function withoutFlag(value: string): string {
  const flag = value.search(/!\s*important|\/\*/i);
  return flag < 0 ? value : value.slice(0, flag).trimEnd();
}

/** What may be a color in a value. */
interface Reading {
  /** All of it, if it may be a list of channels. */
  readonly channels: Formula | undefined;
  /** Each comes before those inside it. */
  readonly formulas: readonly Formula[];
}

const nothing: Reading = { channels: undefined, formulas: [] };

export class StatementColors {
  /** Of the declarations of plain CSS, by value, since stylesheets repeat most of theirs. */
  private readonly readings = new Map<string, Reading>();

  constructor(private readonly reach: Reach) {}

  /** Adds those that start up to the document's offset `to`. */
  collect(piece: Piece, statement: Statement, to: number, found: Occurrence[]): void {
    const { kind, name, value } = statement;
    const isPlain = piece.syntax === 'css' && kind === 'declaration';
    if (isPlain && value.length < 9 && loneNumber.test(value)) return;
    const limit = to + 1 - piece.start - statement.valueStart;
    const isShared = isPlain && value.length <= limit && takesColorNames(name);
    let reading = isShared ? this.readings.get(value) : undefined;
    if (!reading) {
      reading = this.read(piece, statement, limit);
      if (isShared) this.readings.set(value, reading);
    }
    if (reading === nothing) return;
    const whole = kind === 'declaration' ? this.asWhole(piece, statement, reading) : undefined;
    if (whole) return void found.push(whole);
    let colorUntil = 0;
    let chipUntil = 0;
    for (const formula of reading.formulas) {
      const occurrence = formula.start < colorUntil ? undefined : this.colorAt(piece, statement, formula);
      if (!occurrence) continue;
      if (!occurrence.several || formula.start >= chipUntil) found.push(occurrence);
      // A chip covers no text, so the plain colors inside its place still show.
      if (occurrence.several) chipUntil = Math.max(chipUntil, formula.start + formula.text.length);
      else colorUntil = formula.start + formula.text.length;
    }
  }

  private read({ syntax }: Piece, statement: Statement, limit: number): Reading {
    const { value, kind } = statement;
    // Most values are one var(), and then there is nothing to scan.
    const name = kind === 'declaration' ? loneName(value) : undefined;
    if (name && this.isColorless(name)) return nothing;
    if (name) {
      const formula = new Formula(value, 0, name);
      return { channels: formula, formulas: [formula] };
    }
    const formulas: Formula[] = [];
    for (const [start, end] of scanValue(statement, syntax, limit)) {
      const formula = new Formula(value.slice(start, end), start);
      if (!formula.name || !this.isColorless(formula.name)) formulas.push(formula);
    }
    const text = value.length > maxColorLength ? '' : withoutFlag(value);
    const channels = computedChannels.test(text) || isChannelList(text) ? new Formula(text) : undefined;
    return { channels, formulas };
  }

  private isColorless(name: string): boolean {
    const cascade = this.reach.neededContext()?.cascade;
    return cascade?.isColorless(cascade.propertyOf(name)) ?? false;
  }

  private colorAt(piece: Piece, statement: Statement, formula: Formula): Occurrence | undefined {
    const { reach } = this;
    const isCompiled = isPreprocessed(piece.syntax);
    // Outside styles a name is a word, also inside a call that cannot be evaluated.
    if (statement.name === looseExpression && /^\w+$/.test(formula.text)) return undefined;
    if (formula.literal && isCompiled && isKey(reach, piece, statement, formula)) return undefined;
    if (formula.literal) return occurrenceOf(piece, statement, formula, formula.literal, true);
    if (reach.isLiteralsOnly) return undefined;
    const offset = piece.start + statement.valueStart + formula.start;
    const dark = formula.needsContext && reach.context && darkContextAt(reach.context, piece, statement, offset);
    if (isCompiled && !dark) return this.compiledAt(piece, statement, formula);
    if (dark) reach.needsProject = true;
    const color = dark ? dark.colorOf(formula.css, statement.block) : formula.colorAt(statement, reach);
    return color && occurrenceOf(piece, statement, formula, color, false);
  }

  /** A place with several values gets a chip, before its name, in place of a color. */
  private compiledAt(piece: Piece, statement: Statement, formula: Formula): Occurrence | undefined {
    const several = compiledColors(this.reach, piece, statement, formula);
    if (several.length === 0) return undefined;
    const found = occurrenceOf(piece, statement, formula, several[0], false);
    if (several.length === 1 && !this.reach.context?.computed?.at(found.start)?.isPerCall) return found;
    const [text] = found.text.split('(');
    return { ...found, text, end: found.start + text.length, several };
  }

  /** For a value that is a color only as a whole: a list of channels, or arithmetic in Less. */
  private asWhole(piece: Piece, statement: Statement, { channels }: Reading): Occurrence | undefined {
    const { name, value } = statement;
    if (name.startsWith('--')) return channels && this.asChannels(piece, statement, channels);
    if (piece.syntax !== 'less' || value.length > maxColorLength) return undefined;
    const text = withoutFlag(value);
    return lessOperation.test(text) ? this.colorAt(piece, statement, new Formula(text)) : undefined;
  }

  private asChannels(piece: Piece, statement: Statement, whole: Formula): Occurrence | undefined {
    const { reach } = this;
    const literal = whole.needsContext ? undefined : channelColor(statement.name, whole.text);
    if (literal) return occurrenceOf(piece, statement, whole, literal, true);
    if (reach.isLiteralsOnly) return undefined;
    const channels = isPreprocessed(piece.syntax)
      ? compiledChannels(reach, piece, statement, whole)
      : whole.needsContext && reach.context && whole.filledAt(statement, reach.context);
    const color = channels ? channelColor(statement.name, channels) : undefined;
    return color && occurrenceOf(piece, statement, whole, color, false);
  }
}
