import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "../browser/support.mjs";
import { gitUrl, manifest, releaseFile, temporaryProject } from "./consumer.mjs";

const RESULT = { geodesic: "t a^4 t^-1", length: 6 };
const TOOLS = `vite@8 typescript@${manifest.devDependencies.typescript}`;

const SOURCES = [
  { name: "the tarball, without Rust", source: releaseFile("tgz"), hasRust: false },
  { name: "a git URL", source: `git+${gitUrl}`, hasRust: true },
];

let browser;
before(async () => {
  browser = await chromium.launch(launchOptions);
});
after(() => browser.close());

/** An environment in which any call of cargo or rustc fails. */
function withoutRust(folder) {
  const shadows = join(folder, "no-rust");
  mkdirSync(shadows);
  for (const tool of ["cargo", "rustc"]) {
    writeFileSync(join(shadows, tool), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
    writeFileSync(join(shadows, `${tool}.cmd`), "@exit /b 127\r\n");
  }
  return { PATH: shadows + delimiter + process.env.PATH };
}

/** Starts a server for the length of a test, and returns the address that it prints. */
async function serve(context, folder, line) {
  // Node runs the package's program itself. Through npx it would outlive the test on Windows.
  const [name, ...options] = line.split(" ");
  const installed = join(folder, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(installed, "package.json")));
  const server = spawn(process.execPath, [join(installed, bin[name]), ...options], {
    cwd: folder,
    env: { ...process.env, NO_COLOR: "1" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  context.after(() => server.kill());
  for await (const printed of createInterface(server.stdout)) {
    const address = printed.match(/http:\/\/127\.0\.0\.1:\d+\//);
    if (address) return address[0];
  }
  throw new Error(`${line} printed no address`);
}

async function openFigure(url) {
  const page = await browser.newPage();
  await page.goto(url);
  await page.locator("bs-geodesic [data-label=E]").first().waitFor();
  assert.deepEqual(await page.locator("bs-geodesic").evaluate(({ result }) => result), RESULT);
  return page;
}

for (const { name, source, hasRust } of SOURCES) {
  describe(`npm install from ${name}`, () => {
    const { folder, run } = temporaryProject();

    before(() => {
      cpSync(new URL("app", import.meta.url), folder, { recursive: true });
      writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
      run(`npm install "${source}" ${TOOLS}`, hasRust ? {} : withoutRust(folder));
    });

    test("a plain page shows the element", async () => {
      await openFigure(pathToFileURL(join(folder, "plain.html")).href);
    });

    test("Node imports shorten", () => {
      const code = `import { shorten } from "bs-geodesic"; console.log(JSON.stringify(shorten("a^8", 2)))`;
      writeFileSync(join(folder, "shorten.mjs"), code);
      assert.deepEqual(JSON.parse(run("node shorten.mjs")), RESULT);
    });

    test("the types hold under both kinds of module resolution", () => {
      const tsc = "npx --no -- tsc --strict --noEmit --target es2022 main.ts";
      run(`${tsc} --module nodenext`);
      run(`${tsc} --module esnext --moduleResolution bundler`);
    });

    for (const verb of ["dev", "preview"]) {
      test(`vite ${verb} shows the element and calls shorten`, async (context) => {
        if (verb === "preview") run("npx --no -- vite build");
        const page = await openFigure(
          await serve(context, folder, `vite ${verb} --host 127.0.0.1`),
        );
        assert.equal(await page.title(), "t a^4 t^-1 has 6 letters");
      });
    }

    test("the module loads from a blob URL", async (context) => {
      const page = await browser.newPage();
      await page.goto(`${await serve(context, folder, "bs-geodesic")}no-such-file`);
      const code = readFileSync(
        join(folder, "node_modules/bs-geodesic/dist/bs-geodesic.mjs"),
        "utf8",
      );
      const result = await page.evaluate(async (code) => {
        const blob = new Blob([code], { type: "text/javascript" });
        return (await import(URL.createObjectURL(blob))).shorten("a^8", 2);
      }, code);
      assert.deepEqual(result, RESULT);
    });

    test("npx bs-geodesic serves the page", async (context) => {
      assert.match(run("npx --no -- bs-geodesic --help"), /--port/);
      await openFigure(`${await serve(context, folder, "bs-geodesic")}#word=a^8&p=2`);
    });
  });
}
