// A user's project, outside the checkout.

import { execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

const ROOT = new URL("../../", import.meta.url);

export const manifest = JSON.parse(readFileSync(new URL("package.json", ROOT)));

/** Installs from here get the last commit, without uncommitted changes. */
export const gitUrl = ROOT.href;

export function releaseFile(extension) {
  const name = `bs-geodesic-${manifest.version}.${extension}`;
  return fileURLToPath(new URL(`target/release-files/${name}`, ROOT));
}

/** Makes a folder that lasts until the current suite or test ends. */
export function temporaryProject() {
  const folder = mkdtempSync(join(tmpdir(), "bs-geodesic-"));
  after(() => rmSync(folder, { recursive: true, force: true }));
  const run = (line, env) =>
    execSync(line, {
      cwd: folder,
      env: { ...process.env, ...env },
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  return { folder, run };
}
