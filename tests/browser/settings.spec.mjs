// Settings that cannot be read, or that belong to a word that has gone.

import { expect, still, test } from "./figure.mjs";
import { pageUrl } from "./support.mjs";

test.use(still);

test("a link that cannot be read shows its message over an empty wall", async ({ figure }) => {
  const modes = [
    {},
    { why: "true", autoplay: "true" },
    { mode: "try" },
    { mode: "try", topic: "predict" },
    { mode: "tour" },
  ];
  const topics = ["sheets", "distance", "geodesics", "two-words", "growth", "cost"];
  for (const more of [
    ...modes,
    ...topics.map((topic) => ({ mode: "explore", topic })),
    { relation: "t a = " },
  ]) {
    await figure.open({ word: more.relation ? "a" : "a (t", ...more });
    await expect(figure.alert).not.toBeEmpty();
    await expect(figure.picture.locator('[fill="var(--sheet)"]').last()).toBeVisible();
    await expect(figure.picture.locator("[data-label]")).toHaveCount(0);
    await expect(figure.element.locator(".footer")).toBeHidden();
  }
  await figure.open({ word: "a (t" });
  await figure.type(figure.word, "a^8");
  await expect(figure.button("Play")).toBeVisible();
  expect((await figure.get("result")).length).toBe(6);
});

test("a value that an earlier word left behind blocks nothing", async ({ figure, page }) => {
  await figure.open({ word: "t^n a t^-n" });
  await page.getByRole("slider", { name: "n", exact: true }).fill("5");
  await figure.type(figure.word, "a^8");
  await figure.press("Details");
  await figure.type(page.getByRole("textbox", { name: "Relation" }), "t a t^-1 = a^n");
  await expect(figure.alert).toBeEmpty();
  await figure.type(figure.word, "a^12");
  expect((await figure.get("result")).length).toBe(7);
});

test("a link's range of steps ends with its word", async ({ figure }) => {
  await figure.open({ word: "a^8", from: "step2.1", to: "step2.1" });
  await figure.type(figure.word, "t a");
  await expect(figure.alert).toBeEmpty();
  await figure.seek(-1);
  await expect(figure.caption).toContainText("2 steps");

  await figure.open({ word: "a^8", from: "step2.1" });
  await figure.type(figure.p, "5");
  await expect(figure.alert).toBeEmpty();
  expect(await figure.get("step")).toBe(0);
});

test("a plus in a link adds named exponents, and is a space between letters", async ({
  figure,
  page,
}) => {
  for (const [hash, word] of [
    ["word=a^(n+1)", "a^(n+1)"],
    ["word=t+a^{2n+m}+t", "t a^{2n+m} t"],
    ["word=a^(t+a)", "a^(t a)"],
    ["word=x^(y+x)+x^(n+1)&relation=y+x+y^-1%3Dx^2", "x^(y x) x^(n+1)"],
  ]) {
    await page.goto("about:blank");
    await page.goto(`${pageUrl}#${hash}`);
    await expect(figure.word).toHaveValue(word);
  }
});
