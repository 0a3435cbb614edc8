import { append } from '../../../../shared/core/multimap';
import type { ColorDocument } from '../../syntax/document';
import { roleAt, type Role } from '../../syntax/styles/roles';
import { isPreprocessed, type Statement, type Syntax } from '../../syntax/model/sheet';

const mention = /@@[\w-]+|@\{[\w-]+|[$@][\w-]+(?![\w-]|\s*:)/g;

const keyOf = (spelling: string): string => spelling.replace(/^[\w-]+\.|\{|(?<=@)@/g, '').replaceAll('_', '-');

/** Where Sass and Less variables are used, by name alone. Two variables with one name count as one, which errs safely. */
export class VariableUses {
  private readonly byName = new Map<string, { role: Role; statement: Statement }[]>();

  static in(documents: Iterable<ColorDocument>): VariableUses {
    const uses = new VariableUses();
    for (const { pieces } of documents) {
      for (const { statements, syntax } of pieces.filter((piece) => isPreprocessed(piece.syntax))) {
        for (const statement of statements) uses.add(statement, syntax);
      }
    }
    return uses;
  }

  /** Whether it is used, and only ever as a color, also through the variables that are set from it. */
  isOnlyColor(variable: string): boolean {
    const keys = new Set([keyOf(variable)]);
    let isUsed = false;
    for (const key of keys) {
      for (const { role, statement } of this.byName.get(key) ?? []) {
        if (role === 'unknown' || role === 'passed') return false;
        if (role === 'assigned') keys.add(keyOf(statement.name));
        else isUsed = true;
      }
    }
    return isUsed;
  }

  private add(statement: Statement, syntax: Syntax): void {
    const note = (spelling: string, role: Role): void => append(this.byName, keyOf(spelling), { role, statement });
    if (statement.name.includes('{')) for (const [name] of statement.name.matchAll(mention)) note(name, 'unknown');
    for (const { 0: name, index } of statement.value.matchAll(mention)) {
      const makesName = /^@[@{]/.test(name);
      note(name, makesName ? 'unknown' : roleAt(statement, syntax, index, index + name.length));
    }
  }
}
