import assert from "node:assert/strict";
import { test } from "node:test";
import { gitUrl, releaseFile, temporaryProject } from "./consumer.mjs";

function assertInstalls(project, source) {
  project.run(`cargo install --locked --root . ${source}`);
  assert.equal(project.run("bin/bs-geodesic shorten -p 2 'a^8'"), "t a^4 t^-1");
}

test("cargo install gives the command from the packaged crate", () => {
  const project = temporaryProject();
  project.run(`mkdir crate && tar -xzf '${releaseFile("crate")}' -C crate --strip-components 1`);
  assertInstalls(project, "--path crate");
});

test("cargo install gives the command from a git URL", () => {
  assertInstalls(temporaryProject(), `--git '${gitUrl}' bs-geodesic`);
});
