import type { Color } from '../../color/color';
import { parseColor } from '../../color/parse';

const number = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)`;
const gap = String.raw`(?:\s*,\s*|\s+)`;
const alpha = String.raw`(?:\s*[,/]\s*${number}%?)?`;
const hslChannels = new RegExp(`^${number}(?:deg|turn)?${gap}${number}%${gap}${number}%${alpha}$`, 'i');
const rgbChannels = new RegExp(`^${number}%?${gap}${number}%?${gap}${number}%?${alpha}$`);
/** "0 50% 50%" is a length list, too. */
const geometry = /origin|position|radius|size|inset|margin|padding|offset|translate|columns|rows/i;

const isSized = ({ length }: string): boolean => length >= 5 && length <= 80;

/** Whether it is a color under some name. */
export const isChannelList = (value: string): boolean =>
  isSized(value) && (hslChannels.test(value) || rgbChannels.test(value));

/** The color of a custom property that holds only channels, where its value or its name leaves no doubt. */
export function channelColor(name: string, value: string): Color | undefined {
  if (!isSized(value)) return undefined;
  if (hslChannels.test(value)) return geometry.test(name) ? undefined : parseColor(`hsl(${value})`);
  return rgbChannels.test(value) && /-rgba?$/i.test(name) ? parseColor(`rgb(${value})`) : undefined;
}
