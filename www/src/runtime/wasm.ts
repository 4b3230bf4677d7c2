// Starts the WebAssembly module from bytes inside the bundle, and again after a trap. All elements
// share the one instance.

import base64 from "wasm:module";
import { attach, imports } from "../../generated/bs_geodesic.js";
import { fromBase64 } from "./base64";
import { Trap } from "./fault";

/** Something that holds objects of the instance, and must drop them after a trap. */
export interface Tenant {
  /** Called inside the call that traps. */
  onTrap?(): void;
  /** Called soon after, to let go of every object before another instance starts. */
  evict(): void;
}

export const NEEDS =
  "This figure needs Chrome 109, Firefox 121 or Safari 17.4, or later, with JavaScript and WebAssembly.";

export const tenants = new Set<Tenant>();

let module: WebAssembly.Module | undefined;
let starting: Promise<void> | undefined;
let running: WebAssembly.Instance | undefined;
let stranded: Tenant[] = [];

/** Resolves once the bindings can be called. Rejects where WebAssembly is blocked or too old. */
export function start(): Promise<void> {
  starting ??= (async () => {
    module ??= await WebAssembly.compile(await unpacked());
    const instance = running ?? (await WebAssembly.instantiate(module, imports()));
    if (!running) connect(instance);
  })();
  return starting;
}

/** Makes the bindings callable at once. Only for the ES module, whose bytes are not gzipped. */
export function startSync(): void {
  if (running) return;
  module ??= new WebAssembly.Module(fromBase64(base64));
  connect(new WebAssembly.Instance(module, imports()));
}

/** The running bundle as a classic script, safe to paste inside a script element. */
export function bundleSource(): string {
  return `(${bsGeodesicBundle})();`;
}

async function unpacked(): Promise<BufferSource> {
  const bytes = fromBase64(base64);
  if (!WASM_IS_GZIPPED) return bytes;
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

/**
 * Connects the bindings to `instance`, with a guard round each export. After a trap the instance's
 * memory cannot be trusted, so the guards let no call enter it again.
 */
function connect(instance: WebAssembly.Instance): void {
  evictAll();
  const guarded =
    (name: string, call: (...values: unknown[]) => unknown) =>
    (...values: unknown[]): unknown => {
      if (running !== instance) {
        if (name.endsWith("_free")) return undefined;
        throw new Trap();
      }
      try {
        return call(...values);
      } catch (cause) {
        // Bad input comes back as a return value, so anything thrown here is a trap.
        if (running === instance) abandon();
        throw new Trap(cause);
      }
    };
  const exports = Object.entries(instance.exports).map(([name, value]) => [
    name,
    typeof value === "function" ? guarded(name, value as () => unknown) : value,
  ]);
  running = instance;
  attach({ exports: Object.fromEntries(exports) });
}

function abandon(): void {
  [running, starting, stranded] = [undefined, undefined, [...tenants]];
  for (const tenant of stranded) tenant.onTrap?.();
  queueMicrotask(evictAll);
}

function evictAll(): void {
  for (const tenant of stranded.splice(0)) tenant.evict();
}
