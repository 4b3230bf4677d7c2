// What the build supplies (see www/build/), and the one library that ships no types.

/** Whether the bytes of "wasm:module" are gzipped. */
declare const WASM_IS_GZIPPED: boolean;

/** An element must name its attributes before the module has started, so the build asks it. */
declare const SETTING_NAMES: string[];

/** The sizes of src/scene/scale.rs, by group and name. */
declare const SCALE: Record<string, Record<string, number>>;

/** The function that wraps the whole bundle. */
declare function bsGeodesicBundle(): unknown;

declare module "wasm:module" {
  const base64: string;
  export default base64;
}

declare module "font:*" {
  const woff2Base64: string;
  export default woff2Base64;
}

declare module "*.css" {
  /** The sheet, with its imports inlined. */
  const minifiedText: string;
  export default minifiedText;
}

declare module "gifenc" {
  export type Palette = number[][];

  export interface FrameOptions {
    /** Required for the first frame, whose palette serves later frames that have none. */
    palette?: Palette;
    /** In milliseconds. */
    delay?: number;
    /** -1 plays once, 0 loops for ever. */
    repeat?: number;
    transparent?: boolean;
    transparentIndex?: number;
    dispose?: number;
  }

  export interface Encoder {
    writeFrame(indices: Uint8Array, width: number, height: number, options?: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  }

  export function GIFEncoder(): Encoder;
}
