import { Lines } from '../../../../shared/core/lines';
import { detached } from '../../../../shared/core/text';
import { identityOf, type Color } from '../../color/color';
import { findLiterals } from '../../resolve/document-colors';
import type { ColorDocument } from '../../syntax/document';
import type { Statement } from '../../syntax/styles/sheet';

const previewReach = 50;

/** Lines and columns count from 1. */
interface Spot {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly identity: string;
}

/** One place where a color is written. */
export interface Use extends Spot {
  readonly text: string;
  readonly color: Color;
  /** The text around it on its line. */
  readonly before: string;
  readonly after: string;
}

/** A variable whose whole value is the color, directly or through other variables of its file. */
export interface Holder extends Spot {
  readonly name: string;
}

export interface FileColors {
  readonly uses: Use[];
  readonly holders: Holder[];
}

const isVariable = ({ kind, name }: Statement): boolean => kind === 'declaration' && /^(?:--|[$@])[^{]+$/.test(name);
const valueOf = ({ value }: Statement): string => value.replace(/\s*!\s*(?:default|global|important)/gi, '').trim();
const aliasIn = (value: string): string | undefined =>
  /^(?:var\(\s*(--[\w-]+)\s*\)|#\{(\$[\w-]+)\}|([$@][\w-]+))$/.exec(value)?.slice(1).find(Boolean);

export function scanColors(document: ColorDocument): FileColors {
  const literals = findLiterals(document);
  if (literals.length === 0) return { uses: [], holders: [] };
  const { path, text, pieces } = document;
  const lines = new Lines(text);
  const uses: Use[] = [];
  const written = new Map<Statement, string>();
  for (const { start, end, color, statement, text: literal } of literals) {
    const place = lines.placeOf(start);
    const identity = identityOf(color);
    const before = text.slice(start - Math.min(previewReach, place.column - 1), start).trimStart();
    const [after] = text.slice(end, end + previewReach).split(/[\r\n]/, 1);
    uses.push({
      path,
      ...place,
      identity,
      color,
      text: detached(literal),
      before: detached(before),
      after: detached(after),
    });
    if (statement && isVariable(statement) && valueOf(statement) === literal) written.set(statement, identity);
  }

  const holders: Holder[] = [];
  const held = new Map<string, string | undefined>();
  for (const { start, statements } of written.size > 0 ? pieces : []) {
    for (const statement of statements.filter(isVariable)) {
      const identity = written.get(statement) ?? held.get(aliasIn(valueOf(statement)) ?? '');
      // A theme's or a component's value does not change what later aliases mean.
      if (!held.has(statement.name) || !statement.name.startsWith('--')) held.set(statement.name, identity);
      if (identity)
        holders.push({ path, ...lines.placeOf(start + statement.start), identity, name: detached(statement.name) });
    }
  }
  return { uses, holders };
}
