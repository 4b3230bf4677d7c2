// Pixels, painted from the exported SVG so that they match it.

import { h } from "../controls/common/dom";
import { fontFaceCss } from "../element/fonts";

export async function png(svg: string): Promise<Blob> {
  const { canvas } = await paint(svg, 2);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the picture is too large for this browser");
  return blob;
}

export function size(svg: string): { width: number; height: number } {
  const [width, height] = (/width="(\S+)" height="(\S+)"/.exec(svg) ?? []).slice(1).map(Number);
  return { width, height };
}

export async function paint(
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
