import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect } from "@playwright/test";
import { Figure, test } from "./figure.mjs";
import { picturePath, Workspace } from "./samples.mjs";

const LAB_OPTIONS = [
  "--no-browser",
  "--allow-root",
  "--ip=127.0.0.1",
  // JupyterLab would otherwise ask the internet for extensions and updates.
  "--LabApp.extension_manager=readonly",
  "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
];

let sample;
let lab;

test.beforeAll(() => {
  sample = Workspace.ofSample("jupyter");
  // Leaves the user's own settings and open tabs out of it.
  for (const kind of ["CONFIG", "DATA"]) process.env[`JUPYTER_${kind}_DIR`] = sample.path(".state");
  process.env.IPYTHONDIR = sample.path(".state");
});

test.afterAll(async () => {
  if (lab?.kill()) await once(lab, "exit");
});

async function startLab() {
  lab = spawn("jupyter-lab", LAB_OPTIONS, { cwd: sample.folder });
  const log = [];
  for await (const line of createInterface(lab.stderr)) {
    log.push(line);
    const address = line.match(/http:\/\/127\.0\.0\.1:\d+\/lab\?token=\w+/);
    if (address) return address[0].replace("/lab", "/lab/tree/notes.ipynb");
  }
  throw new Error(`JupyterLab did not start:\n${log.join("\n")}`);
}

test("JupyterLab: a cell shows the figure, which keeps its keys from the notebook", async ({
  page,
}) => {
  const address = await startLab();
  lab.stderr.resume();
  await page.setViewportSize({ width: 1280, height: 1200 });
  await page.goto(address);
  await expect(page.getByText(/\| Idle$/)).toBeVisible({ timeout: 120_000 });
  await page.getByRole("menuitem", { name: "Run", exact: true }).click();
  await page.getByText("Run All Cells", { exact: true }).click();

  const figure = new Figure(page);
  await figure.expectToWork();
  await figure.expectKeysToStep();

  // Outside the figure, this key inserts a cell.
  await page.keyboard.press("b");
  await page.screenshot({ path: picturePath("jupyter-lab") });
  await expect(page.locator(".jp-Notebook .jp-Cell")).toHaveCount(2);
});

test("nbconvert: the exported notebook keeps a working figure", async ({ page }) => {
  sample.run("jupyter-nbconvert --execute --to html notes.ipynb");
  await page.goto(sample.url("notes.html"));

  await new Figure(page).expectToWork();
  await page.screenshot({ path: picturePath("jupyter-export"), fullPage: true });
});
