export const maxScannedBytes = 2_000_000;

/** By its name alone, to save reading it. */
export const isScannable = (name: string): boolean =>
  !/[.-]min\.\w+$|\.(?:map|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|pdf|zip|gz|tgz|wasm|mp[34]|vsix|jar|class|so|dll|exe)$/i.test(
    name,
  );

export function isMinified(text: string): boolean {
  const sample = text.slice(0, 50_000);
  const enoughLines = Math.ceil(sample.length / 500);
  return sample.length > 1000 && sample.split(/\r\n?|\n/, enoughLines).length < enoughLines;
}
