// Pixels, painted from the same scene as the exported SVG.

import type { Frame } from "../../generated/bs_geodesic.js";
import { h } from "../controls/common/dom";

const PNG_SCALE = 2;

/** Frees the frame. */
export async function png(frame: Frame): Promise<Blob> {
  const context = using(frame, ({ width, height }) => {
    const context = blankCanvas(width * PNG_SCALE, height * PNG_SCALE);
    frame.paint(context, PNG_SCALE);
    return context;
  });
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!blob) throw new Error("the picture is too large for this browser");
  return blob;
}

/** Frees the frame once `use` is done with it. */
export function using<T>(frame: Frame, use: (frame: Frame) => T): T {
  try {
    return use(frame);
  } finally {
    frame.free();
  }
}

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = h("canvas", { width: `${Math.round(width)}`, height: `${Math.round(height)}` });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser has no canvas");
  return context;
}
