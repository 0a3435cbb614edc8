import { append } from '../../../../shared/core/multimap';
import { schemeProperty } from '../../syntax/property-table';
import type { LoadedTable } from './precedence';

/** Finds the few of an app's many stylesheets that may define a name. */
export class TableIndex {
  private readonly byName = new Map<string, number[]>();
  /** Those with interpolated names, which may spell any. */
  private readonly open: number[] = [];

  constructor(private readonly tables: readonly LoadedTable[]) {
    tables.forEach(({ table }, index) => {
      if (table.hasPatterns) this.open.push(index);
      else for (const name of table.names()) append(this.byName, name, index);
    });
  }

  /** In their order. */
  tablesFor(name: string): readonly LoadedTable[] {
    if (name === schemeProperty) return this.tables;
    const indexes = this.open.concat(this.byName.get(name) ?? []);
    return indexes.sort((a, b) => a - b).map((index) => this.tables[index]);
  }
}
