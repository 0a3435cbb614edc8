import { Lines } from '../../shared/core/lines';
import { baseName } from '../../shared/core/paths';
import { escapeMarkdown, shorten } from '../../shared/core/text';
import { hexOf, isOutsideSrgb, type Color } from './color';
import { black, contrast, flatten, nearestName, wcagLevel, white } from './contrast';
import type { Source } from './document';
import type { Explanation } from './explain';
import { swatchAddress } from './marker';
import { standardNotation, writeColor } from './notation';
import { offsetOf } from './property-table';

/** The address of a line in a file. */
export type AddressOf = (path: string, line: number) => string;

const swatch = (color: Color): string => `![](${swatchAddress(color.rgba)})`;
const plain = (text: string, length: number): string =>
  escapeMarkdown(shorten(text.replace(/\s+/g, ' '), length)).replace(/[:.@]/g, '\\$&');

/** Cut, not rounded: 4.499 does not pass as 4.5. */
const ratioText = (ratio: number): string => `${Math.floor(ratio * 100 + 1e-6) / 100} (${wcagLevel(ratio)})`;

export function hoverText(color: Color, { chain, themes, background }: Explanation, addressOf: AddressOf): string {
  const link = (source: Source): string => {
    const { path, text } = source.document;
    const { line } = new Lines(text).placeOf(offsetOf(source));
    return `[${plain(baseName(path), 40)}:${line}](${addressOf(path, line).replace(/[()]/g, '\\$&')})`;
  };
  const { name, exact } = nearestName(color);
  const notations = (['rgb', 'hsl', 'oklch'] as const).map(
    (each) => `\`${writeColor(color, standardNotation(each))}\``,
  );
  const ratios = [
    `${ratioText(contrast(color.rgba, white))} on white`,
    `${ratioText(contrast(color.rgba, black))} on black`,
  ];
  if (background) {
    const ratio = contrast(color.rgba, flatten(background.rgba, white));
    ratios.push(`${ratioText(ratio)} on this rule's background ${swatch(background)} \`${hexOf(background.rgba)}\``);
  }
  const definitions = chain.map(
    (step) => `- ${plain(step.name, 60)}: ${plain(step.statement.value, 60)} · ${link(step)}`,
  );
  const variants = themes.map(
    ({ label, color: variant, source }) =>
      `- ${swatch(variant)} \`${hexOf(variant.rgba)}\` ${plain(label, 70)}${source ? ` · ${link(source)}` : ''}`,
  );
  return [
    `${swatch(color)} **${hexOf(color.rgba)}** · ${exact ? name : `nearest name: ${name}`}  \n${notations.join(' ')}`,
    isOutsideSrgb(color) && 'Outside sRGB. The preview, hex, rgb and hsl show it clipped.',
    `Contrast: ${ratios.join(' · ')}`,
    definitions.length > 0 && `Defined by\n${definitions.join('\n')}`,
    variants.length > 0 && `Under other themes\n${variants.join('\n')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
