// The API's `parse` answers at once, so this runs on the host. The build lets it load on the first call.
import type { Rgba } from './color';
import { parseColor } from './parse';

export default function parseRgba(text: string, dark: boolean): Rgba | undefined {
  const color = parseColor(text, dark);
  return color && [...color.rgba];
}
