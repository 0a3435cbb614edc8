import type { Loader } from '../../project/imports';
import type { ColorDocument } from '../../syntax/document';
import { PropertyTable } from '../../syntax/property-table';
import { isPreprocessed, type Statement } from '../../syntax/styles/sheet';
import type { Contexts, StatementContext } from './context';
import { evaluate, interpolate } from './expression';
import { lessContexts } from './less';
import { sassContexts } from './sass';
import { toCss } from './values';

/** A document with its Sass and Less worked out, as far as that can be done without compiling. */
export interface Compiled {
  readonly contexts: Contexts;
  readonly properties: PropertyTable;
}

/** The CSS that a stretch of a statement's value becomes. */
export function compileExpression(
  statement: Statement,
  start: number,
  end: number,
  context: StatementContext,
): string | undefined {
  const text = statement.value.slice(start, end);
  // Sass passes a custom property's value through untouched, but for interpolation.
  const verbatim = context.dialect === 'sass' && statement.name.startsWith('--');
  if (verbatim && statement.value.lastIndexOf('#{', start - 1) <= statement.value.lastIndexOf('}', start - 1))
    return interpolate(text, context);
  return toCss(evaluate(text, context), verbatim);
}

export async function compile(
  document: ColorDocument,
  loader: Loader,
  inspected?: ReadonlySet<Statement>,
): Promise<Compiled> {
  const { pieces } = document;
  const contexts: Contexts = new Map();
  const preprocessed = document.isStylesheet
    ? isPreprocessed(pieces[0].syntax)
      ? pieces
      : []
    : pieces.filter((piece) => isPreprocessed(piece.syntax));
  if (preprocessed.length === 0) return { contexts, properties: document.properties };
  for (const piece of preprocessed) {
    const read = piece.syntax === 'less' ? lessContexts : sassContexts;
    for (const [statement, context] of await read(document, piece, loader, inspected)) contexts.set(statement, context);
  }
  const properties = new PropertyTable(document);
  for (const piece of pieces) {
    properties.add(piece, (statement) => {
      const context = contexts.get(statement);
      if (!context) return undefined;
      const value =
        context.dialect === 'sass' ? interpolate(statement.value, context) : toCss(evaluate(statement.value, context));
      return { name: interpolate(statement.name, context), value };
    });
  }
  return { contexts, properties };
}
