// The esbuild plugin behind the imports that www/src/assets.d.ts declares.

import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build as bundle } from "esbuild";
import { settingNames } from "../generated/bs_geodesic.js";
import { subset } from "./fonts.mjs";
import { MODULE, SCALE, withScale } from "./scale.mjs";

/**
 * @param {boolean} compressed whether to embed the WebAssembly module gzipped
 * @returns {import("esbuild").Plugin}
 */
export function assets(compressed) {
  return {
    name: "assets",
    setup(build) {
      build.initialOptions.define = {
        SCALE: JSON.stringify(SCALE),
        SETTING_NAMES: JSON.stringify(settingNames()),
        WASM_IS_GZIPPED: String(compressed),
        // Turns off the bindings' finalisers. After a trap, one would take a pointer into the old
        // instance's memory and free it in the new instance.
        FinalizationRegistry: "undefined",
      };
      build.onResolve({ filter: /^(wasm|font):/ }, ({ path }) => {
        const [namespace, name] = path.split(":");
        return { namespace, path: name };
      });
      build.onLoad({ namespace: "wasm", filter: /./ }, async () => {
        const module = await readFile(MODULE);
        return { contents: compressed ? gzipSync(module, { level: 9 }) : module, loader: "base64" };
      });
      build.onLoad({ namespace: "font", filter: /./ }, async ({ path }) => ({
        contents: await subset(path),
        loader: "base64",
      }));
      build.onLoad({ namespace: "file", filter: /\.css$/ }, async ({ path }) => {
        const { outputFiles } = await bundle({
          entryPoints: [path],
          bundle: true,
          minify: true,
          write: false,
          target: build.initialOptions.target,
        });
        return { contents: withScale(outputFiles[0].text), loader: "text" };
      });
    },
  };
}
