import { applyPalette, GIFEncoder, quantize } from 'gifenc';

/** What a browser's canvas can hold. */
const maxSide = 16_000;
const maxPixels = 60_000_000;
const gifStepMs = 900;

let gif: ReturnType<typeof GIFEncoder>;

async function paint(svg: string, wantedScale: number): Promise<OffscreenCanvasRenderingContext2D> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const { width, height } = image;
    const scale = Math.min(wantedScale, maxSide / width, maxSide / height, Math.sqrt(maxPixels / (width * height)));
    const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
    const context = canvas.getContext('2d')!;
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return context;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** At twice the size, or smaller for a huge picture. */
export async function pngOf(svg: string): Promise<Uint8Array> {
  const { canvas } = await paint(svg, 2);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** Gives no bytes until the last frame, which stays longer. */
export async function addToGif(svg: string, isFirst: boolean, isLast: boolean): Promise<Uint8Array> {
  if (isFirst) gif = GIFEncoder();
  const context = await paint(svg, 1);
  const { data, width, height } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  const palette = quantize(data, 128);
  gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay: isLast ? 3 * gifStepMs : gifStepMs });
  if (!isLast) return new Uint8Array();
  gif.finish();
  return gif.bytes();
}
