// PNG and GIF, painted from the exported SVG so that they match it.

import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { h } from "../dom";
import { fontFaceCss } from "../fonts";

const MOST_GIF_STEPS = 100;
const WIDEST_GIF = 960;
const FRAMES_PER_STEP = 14;
/** In milliseconds. */
const FRAME_TIME = 80;
const REST_TIME = 1700;
/** The palette index of a pixel that has not changed since the frame before. */
const UNCHANGED = 63;

export async function png(svg: string): Promise<Blob> {
  const { canvas } = await paint(svg, 2);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the picture is too large for this browser");
  return blob;
}

export async function gif(
  first: number,
  last: number,
  draw: (step: number, progress: number) => string,
): Promise<Uint8Array<ArrayBuffer>> {
  if (last - first >= MOST_GIF_STEPS)
    throw new Error(`a GIF holds at most ${MOST_GIF_STEPS} steps`);
  const steps = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  // Captions differ in length, and every frame must hold the longest.
  const sizes = steps.map((step) => size(draw(step, 1)));
  const tallest = Math.max(...sizes.map(({ height }) => height));
  const scale = Math.min(1, WIDEST_GIF / sizes[0].width);

  const encoder = GIFEncoder();
  let before: Uint32Array | undefined;
  for (const step of steps) {
    for (let frame = step === first ? FRAMES_PER_STEP : 1; frame <= FRAMES_PER_STEP; frame++) {
      const context = await paint(draw(step, frame / FRAMES_PER_STEP), scale, tallest);
      const { data, width, height } = context.getImageData(
        0,
        0,
        context.canvas.width,
        context.canvas.height,
      );
      const palette = quantize(data, UNCHANGED);
      const [indices, pixels] = [applyPalette(data, palette), new Uint32Array(data.buffer)];
      for (let pixel = 0; before && pixel < pixels.length; pixel++) {
        if (pixels[pixel] === before[pixel]) indices[pixel] = UNCHANGED;
      }
      while (palette.length <= UNCHANGED) palette.push([0, 0, 0]);
      const delay = frame === FRAMES_PER_STEP ? REST_TIME : FRAME_TIME;
      encoder.writeFrame(indices, width, height, {
        palette,
        delay,
        dispose: 1,
        transparent: true,
        transparentIndex: UNCHANGED,
      });
      before = pixels;
    }
  }
  encoder.finish();
  return encoder.bytes();
}

function size(svg: string): { width: number; height: number } {
  const [width, height] = (/width="(\S+)" height="(\S+)"/.exec(svg) ?? []).slice(1).map(Number);
  return { width, height };
}

async function paint(
  svg: string,
  scale: number,
  leastHeight = 0,
): Promise<CanvasRenderingContext2D> {
  const { width, height } = size(svg);
  const image = new Image();
  const withFonts = svg.replace("<title>", `<style>${fontFaceCss()}</style><title>`);
  image.src = `data:image/svg+xml,${encodeURIComponent(withFonts)}`;
  await image.decode().catch(() => {
    throw new Error("this page may not load images, so export SVG instead");
  });
  const [wide, high] = [width, Math.max(height, leastHeight)].map(
    (side) => `${Math.round(side * scale)}`,
  );
  const context = h("canvas", { width: wide, height: high }).getContext("2d", {
    willReadFrequently: true,
  });
  if (!context) throw new Error("this browser has no canvas");
  context.fillStyle = /fill="(#\w+)"/.exec(svg)?.[1] ?? "#fff";
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.drawImage(image, 0, 0, width * scale, height * scale);
  return context;
}
