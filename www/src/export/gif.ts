// A range of steps as a GIF. Some hosts forbid workers, so it is made on the main thread,
// in short tasks.

import { GIFEncoder } from "gifenc";
import type { Film, Frame } from "../../generated/bs_geodesic.js";
import { changes, UNCHANGED } from "./changed-pixels";
import { blankCanvas, using } from "./raster";

const WIDEST_GIF = 960;
/** In milliseconds: after this much work, the page gets a turn. */
const TASK_TIME = 14;

/** Frees the film. `onProgress` is given the share that is done, and may throw to give up. */
export async function gif(
  film: Film,

  onProgress: (share: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  let due = 0;
  const pause = async (share: number): Promise<void> => {
    if (performance.now() < due) return;
    await nextTask();
    due = performance.now() + TASK_TIME;
    onProgress(share);
  };
  const encoder = GIFEncoder();
  let shown: Frame | undefined;
  try {
    while (film.planMore()) await pause(0);
    const [frames, [fullWidth, fullHeight]] = [film.seconds(), film.size()];
    const scale = Math.min(1, WIDEST_GIF / fullWidth);
    const context = blankCanvas(fullWidth * scale, fullHeight * scale);
    const { width, height } = context.canvas;
    // No pixel that is painted is transparent, so all of the first frame has changed.
    let before = new Int32Array(width * height);
    for (const [index, seconds] of frames.entries()) {
      await pause(index / frames.length);
      const frame = film.frame(index);
      const earlier = shown;
      shown = frame;
      if (earlier) using(earlier, () => frame.paintOver(earlier, context, scale));
      else frame.paint(context, scale);
      // The first frame is slow at each stage, since nothing is compiled or cached yet.
      await pause(index / frames.length);
      const { data } = context.getImageData(0, 0, width, height);
      const pixels = new Int32Array(data.buffer);
      const { palette, indices, end } = changes(pixels, before);
      await pause(index / frames.length);
      // A frame may stop short of the bottom, where the caption seldom changes.
      const rows = Math.max(1, Math.ceil(end / width));
      encoder.writeFrame(indices.subarray(0, rows * width), width, rows, {
        palette,
        delay: 1000 * seconds,
        dispose: 1,
        transparent: true,
        transparentIndex: UNCHANGED,
      });
      before = pixels;
    }
  } finally {
    shown?.free();
    film.free();
  }
  encoder.finish();
  return encoder.bytes();
}

/** Unlike a timer, a message is not slowed in a tab that is out of sight. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resume) => {
    port1.onmessage = resume;
  });
}
