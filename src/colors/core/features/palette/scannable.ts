export const maxScannedBytes = 2_000_000;

/** By its name alone, to save reading it. */
export const mayBeText = (name: string): boolean =>
  !/\.(?:png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|pdf|zip|gz|tgz|wasm|mp[34]|vsix|jar|class|so|dll|exe)$/i.test(
    name,
  );

export const isScannable = (name: string): boolean => mayBeText(name) && !/[.-]min\.\w+$|\.map$/i.test(name);

const dataUri = /"data:[^"]*|'data:[^']*|\bdata:[\w/+.-]+[;,][^\s)]*/g;

/** By the length of its lines. A picture or a font in a data URI makes a long line in any file, and does not count. */
export function isMinified(text: string): boolean {
  const sample = text.replace(dataUri, '').slice(0, 50_000);
  const enoughLines = Math.ceil(sample.length / 500);
  return sample.length > 1000 && sample.split(/\r\n?|\n/, enoughLines).length < enoughLines;
}
