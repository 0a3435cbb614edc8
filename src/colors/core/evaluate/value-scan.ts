import { maxColorLength } from '../color/brackets';
import type { Occurrence } from '../syntax/model/occurrence';
import { isChannelList } from '../syntax/styles/channels';
import type { Statement, Syntax } from '../syntax/model/sheet';
import { scanValue } from '../syntax/styles/value-scanner';
import { Formula } from './formula';

export const computedChannels = /^(?:[\d.][\w.]*%?[\s,]+)*(?:var\(|#\{|@)/i;

export function withoutFlag(value: string): string {
  const flag = value.search(/!\s*important|\/\*/i);
  return flag < 0 ? value : value.slice(0, flag).trimEnd();
}

type Evaluate = (formula: Formula) => Occurrence | undefined;

/** Scans one value. Stylesheets repeat most of theirs, and then the stretches of the last scan are tried first. */
export class ValueScan {
  private steps: { readonly formula: Formula; readonly isColor: boolean }[] | undefined = undefined;
  private channelList: Formula | null | undefined = undefined;

  constructor(private readonly value: string) {}

  /** The value without a flag, if that may be a list of channels. */
  get channels(): Formula | undefined {
    if (this.channelList === undefined) {
      const text = this.value.length > maxColorLength ? '' : withoutFlag(this.value);
      this.channelList = computedChannels.test(text) || isChannelList(text) ? new Formula(text) : null;
    }
    return this.channelList ?? undefined;
  }

  /** Adds the colors of a statement with this value, until about `limit`. */
  run(statement: Statement, syntax: Syntax, limit: number, evaluate: Evaluate, found: Occurrence[]): void {
    if (!this.repeat(evaluate, found)) this.scan(statement, syntax, limit, evaluate, found);
  }

  /** False if a scan would go another way here. Then nothing is added. */
  private repeat(evaluate: Evaluate, found: Occurrence[]): boolean {
    if (!this.steps) return false;
    const before = found.length;
    for (const { formula, isColor } of this.steps) {
      const occurrence = evaluate(formula);
      if (occurrence) found.push(occurrence);
      if (isColor === (occurrence !== undefined)) continue;
      found.length = before;
      return false;
    }
    return true;
  }

  private scan(statement: Statement, syntax: Syntax, limit: number, evaluate: Evaluate, found: Occurrence[]): void {
    const steps: ValueScan['steps'] = [];
    let chipUntil = 0;
    scanValue(statement, syntax, limit, (start, end) => {
      const formula = new Formula(this.value.slice(start, end), start);
      const occurrence = evaluate(formula);
      if (occurrence && (!occurrence.several || start >= chipUntil)) found.push(occurrence);
      // A chip covers no text, so the plain colors inside its place still show.
      if (occurrence?.several) chipUntil = Math.max(chipUntil, end);
      const isColor = occurrence !== undefined && !occurrence.several;
      steps.push({ formula, isColor });
      return isColor;
    });
    this.steps = steps;
  }
}
