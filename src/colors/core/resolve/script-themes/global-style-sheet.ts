// The custom properties that a global template fills in, as in createGlobalStyle`:root { --ink: ${ink}; }`.
import type { Project } from '../../project/project';
import type { Scope } from '../../project/scope';
import type { ColorDocument } from '../../syntax/document';
import { hasReadableScript, scriptOf } from '../../syntax/document-script';
import { blocksAround, topBlock } from '../../syntax/model/sheet';
import { offsetOf } from '../../syntax/model/source';
import { preludeOf, type Definition } from '../../syntax/property-table';
import { partsOf } from '../../syntax/script/constants/script-file';
import type { GeneratedRule, GeneratedSheet } from '../cascade/generated-sheet';
import { themeFilesIn } from './providers';
import { ScriptValues } from './script-values';
import { cssOf, withDarkRule } from './style-object-sheet';

const isGlobal = ({ statement }: Definition): boolean => blocksAround(statement.block).at(-1)?.parent === topBlock;

function rulesOf(document: ColorDocument, values: ScriptValues): GeneratedRule[] {
  const { text, properties } = document;
  const all = properties.definitions.filter(isGlobal);
  const holeIn = (definition: Definition): number | undefined => {
    const start = offsetOf(definition);
    const lead = /^[^;}]*?(?=\$\{)/.exec(text.slice(start, start + 300));
    return lead ? start + lead[0].length : undefined;
  };
  const valueOf = (definition: Definition, isDark: boolean): string | undefined => {
    const start = holeIn(definition);
    if (start === undefined) return definition.value;
    const hole = values.file.tree.resolveInner(start, 1).parent;
    const isWhole =
      hole &&
      /:\s*$/.test(text.slice(offsetOf(definition), start)) &&
      /^\s*[;}]/.test(text.slice(hole.to, hole.to + 80));
    const node = isWhole ? partsOf(hole).at(1) : undefined;
    return node && cssOf(values.valueAt({ node }, isDark));
  };
  // The sheet comes last, so it repeats the other definitions of these names to keep their order.
  const filled = new Set(all.filter((each) => holeIn(each) !== undefined).map(({ name }) => name));
  return all
    .filter(({ name }) => filled.has(name))
    .flatMap((definition) => {
      const preludes = blocksAround(definition.statement.block).map(preludeOf).filter(Boolean);
      const media = preludes.filter((each) => each.startsWith('@media')).map((each) => each.slice('@media'.length));
      const selectors = preludes.filter((each) => !each.startsWith('@media'));
      if (selectors.length !== 1 || media.length > 1) return [];
      const { name } = definition;
      const origin = { document, offset: offsetOf(definition), length: name.length };
      return withDarkRule({ selector: selectors[0], media: media.at(0) }, (isDark) => [
        { name, origin, value: valueOf(definition, isDark) },
      ]);
    });
}

export function globalStyleSheets(project: Project, scope: Scope): GeneratedSheet[] {
  return themeFilesIn(scope).flatMap(({ path, document, outline }) => {
    if (!document || !outline.hasStyles || !hasReadableScript(document)) return [];
    return {
      owner: path,
      comesLast: true,
      rules: rulesOf(document, new ScriptValues(project, scope, scriptOf(document))),
    };
  });
}
