import { lightDark } from '../../color/parse';
import { schemeProperty } from '../../syntax/property-table';
import type { Cascade } from './cascade';
import type { Site } from './sites';

const fixedScheme = (value = ''): string | undefined =>
  /^(?:only )?(light|dark)(?: only)?$/i.exec(value)?.[1].toLowerCase();

/** Which half of a `light-dark()` in the text counts: that of the theme, unless `color-scheme` allows only one. */
export function isDarkFor(css: string | undefined, cascade: Cascade, site: Site): boolean {
  const { theme, root, body } = site.page;
  const binding = css && lightDark.test(css) ? cascade.find(schemeProperty, site) : undefined;
  const scheme = binding && !binding.isUnrelated ? fixedScheme(binding.definition.value) : undefined;
  if (!binding || !scheme) return theme.isDark;
  // Another rule may be the page's switch, which is known as a theme only if it sets custom properties too.
  const mayBeSwitched =
    [root, body].includes(binding.site.element) &&
    cascade.properties.candidates(schemeProperty).some(({ definition }) => fixedScheme(definition.value) !== scheme);
  return mayBeSwitched ? theme.isDark : scheme === 'dark';
}
