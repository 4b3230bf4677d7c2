// The manual's links lead somewhere, and the README's marks are the real ones.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { mark } from "../../dist/bs-geodesic.mjs";

const readme = new URL("../../README.md", import.meta.url);
const docs = new URL("docs/", readme);
const read = (page) => readFileSync(page, "utf8");

const anchors = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link between pages has a file and a heading", () => {
  const names = readdirSync(docs).filter((name) => name.endsWith(".md"));
  for (const page of [readme, ...names.map((name) => new URL(name, docs))]) {
    for (const [, link] of read(page).matchAll(/\]\((?!http)([^) ]+)\)/g)) {
      const target = new URL(link, page);
      assert.ok(existsSync(target), `${link} in ${page}`);
      assert.ok(
        !target.hash || anchors(target).includes(target.hash.slice(1)),
        `${link} in ${page}`,
      );
    }
  }
});

test("the README's table is marked as it shows", () => {
  const rows = [...read(readme).matchAll(/^\| `(.+?)` \| `(.+?)` \| (.*) \|$/gm)];
  assert.equal(rows.length, 3);
  for (const [, word, answer, shown] of rows) {
    const { verdict, letters, length, why } = mark(word, answer);
    assert.equal([verdict, letters, length, why].join(" | "), shown);
  }
});
