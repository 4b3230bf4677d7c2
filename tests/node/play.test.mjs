// How long Play takes: the real player and the real beats, on a clock that only counts.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { importSource } from "./source.mjs";

const { initSync, LiveScene, Player, Problem } = await importSource(
  "playback/player",
  "../generated/bs_geodesic.js",
);
const read = (path) => readFileSync(new URL(`../../www/${path}`, import.meta.url));
initSync({ module: read("generated/bs_geodesic_bg.wasm") });

/** In milliseconds. */
const FRAME = 1000 / 60;

test("someone who only presses Play reaches the end of the opening word within 210 s", (context) => {
  const [{ word }] = JSON.parse(read("src/controls/menus/examples.json"));
  const exhibit = new Problem(word, "", "", "", 0).watch();
  // Nothing is drawn, so the scene needs no real SVG element.
  const scene = new LiveScene({ ownerDocument: {}, setAttribute() {} });
  scene.resize(1232, 520);
  scene.configure("", "", "all", 0);
  const player = new Player({
    beatsOf: (step, slowly) => scene.beats(exhibit, step, slowly),
    onChange() {},
    onLeap() {},
  });
  player.last = exhibit.stepCount - 1;

  // The player waits for one thing at a time.
  let [now, next] = [0, undefined];
  const wait = (resume, delay) => {
    now += delay;
    next = resume;
  };
  context.mock.method(globalThis, "setTimeout", wait);
  context.mock.method(performance, "now", () => now);
  globalThis.requestAnimationFrame = (resume) => wait(resume, FRAME);
  globalThis.cancelAnimationFrame = () => {};
  globalThis.matchMedia = () => ({ matches: false });

  player.play();
  while (player.isPlaying && now < 1e6) next(now);
  context.diagnostic(`Play takes ${(now / 1000).toFixed(1)} s`);
  assert.equal(exhibit.id(player.position), "result");
  assert.ok(60_000 < now && now <= 210_000, `${now} ms`);
});
