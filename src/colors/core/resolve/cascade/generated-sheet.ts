// Custom properties that no stylesheet holds, since a plugin or a script's theme makes them.
import { ColorDocument } from '../../syntax/document';
import type { Origin } from '../../syntax/model/source';
import type { PropertyTable } from '../../syntax/property-table';

export interface GeneratedProperty {
  /** A custom property, or `color-scheme`. */
  readonly name: string;
  /** Undefined if it is set, but cannot be known. */
  readonly value: string | undefined;
  readonly origin: Origin;
}

export interface GeneratedRule {
  readonly selector: string;
  /** Such as "(prefers-color-scheme: dark)". */
  readonly media?: string;
  readonly properties: readonly GeneratedProperty[];
}

export interface GeneratedSheet {
  /** The file that has it made. */
  readonly owner: string;
  /** It comes last in this layer. With none, it comes before the app's own stylesheets. */
  readonly layer?: string;
  /** It comes after the app's own stylesheets, as the styles that a script injects do. */
  readonly comesLast?: boolean;
  readonly rules: readonly GeneratedRule[];
}

export function tableOf({ owner, rules }: GeneratedSheet): PropertyTable {
  const written: GeneratedProperty[] = [];
  const css = rules.map(({ selector, media = 'all', properties }) => {
    const named = properties.filter(({ name }) => /^(?:--[\w-]+|color-scheme)$/.test(name));
    // The values are put in afterwards, so that none can end a rule.
    const declarations = named.map((each) => `${each.name}: ${written.push(each) - 1};`);
    return /[{}]/.test(selector) ? '' : `@media ${media} { ${selector} { ${declarations.join(' ')} } }`;
  });
  const table = new ColorDocument(owner, 'css', css.join('\n')).properties;
  for (const definition of table.parts.flatMap(({ definitions, schemes }) => [...definitions, ...schemes])) {
    const { value, origin } = written[Number(definition.value)];
    Object.assign(definition, { value, origin });
  }
  return table;
}
