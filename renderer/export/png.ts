/** About 300 dots to the inch, were the picture printed at its size on the screen. */
const SCALE = 3;
/** Browsers refuse a canvas that is taller. */
const TALLEST = 16_000;

/** An SVG file as the base 64 of a PNG. */
export async function rasterise(svg: string): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(SCALE, TALLEST / image.height);
  const canvas = document.createElement('canvas');
  canvas.width = image.width * scale;
  canvas.height = image.height * scale;
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').split(',')[1];
}
