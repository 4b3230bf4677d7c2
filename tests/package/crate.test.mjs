import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gitUrl, releaseFile, temporaryProject } from "./consumer.mjs";

function assertInstalls(project, source) {
  project.run(`cargo install --locked --root . ${source}`);
  assertAnswers(project, "bin");
}

function assertAnswers(project, folder) {
  assert.equal(project.run(`${join(folder, "bs-geodesic")} shorten -p 2 "a^8"`), "t a^4 t^-1");
}

test("the archive has the command and its licences", () => {
  const project = temporaryProject();
  const archive = releaseFile("tar.gz").replace(
    /\.tar\.gz$/,
    `-${project.run("rustc --print host-tuple")}$&`,
  );
  project.run(`mkdir command && tar -xzf "${archive}" -C command --strip-components 1`);
  assertAnswers(project, "command");
  assert.match(
    readFileSync(join(project.folder, "command/THIRD-PARTY-NOTICES.txt"), "utf8"),
    /clap/,
  );
});

test("cargo install gives the command from the packaged crate", () => {
  const project = temporaryProject();
  project.run(`mkdir crate && tar -xzf "${releaseFile("crate")}" -C crate --strip-components 1`);
  assertInstalls(project, "--path crate");
});

test("cargo install gives the command from a git URL", () => {
  assertInstalls(temporaryProject(), `--git "${gitUrl}" bs-geodesic`);
});
