// Builds the samples of docs/hosts/ in target/hosts/. `cargo xtask hosts` puts the tools on PATH.

import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** Where a picture is left for a person to look at. */
export const picturePath = (name) => join(ROOT, "target/hosts", `${name}.png`);

export class Workspace {
  constructor(name) {
    this.folder = join(ROOT, "target/hosts", name);
    rmSync(this.folder, { recursive: true, force: true });
    mkdirSync(this.folder, { recursive: true });
  }

  /** A copy of a sample, with the classic script where its author would put it. */
  static ofSample(name, scriptFolder = ".") {
    const workspace = new Workspace(name);
    workspace.add(`docs/hosts/${name}`, ".");
    workspace.add("dist/bs-geodesic.js", `${scriptFolder}/bs-geodesic.js`);
    return workspace;
  }

  add(source, destination) {
    cpSync(join(ROOT, source), this.path(destination), { recursive: true });
  }

  path(file) {
    return join(this.folder, file);
  }

  url(file) {
    return pathToFileURL(this.path(file)).href;
  }

  /** Runs a shell line and returns all that it printed. */
  run(line) {
    const { status, stdout, stderr } = spawnSync(line, {
      cwd: this.folder,
      shell: true,
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(`${line} failed:\n${stdout}${stderr}`);
    return stdout + stderr;
  }
}
