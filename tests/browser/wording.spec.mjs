// What the menus and tabs call things, for someone who has not read the paper.

import { examples, expect, OPENING, still, test } from "./figure.mjs";

test.use(still);

test("the examples that need the paper stand apart, and no other speaks its language", async ({
  figure,
  page,
}) => {
  await figure.open();
  await figure.press("Examples");
  const apart = page.getByRole("group", { name: "For readers of Elder’s paper" });
  const titles = examples.filter(({ group }) => group === "paper").map(({ title }) => title);
  await expect(apart.locator("button b")).toHaveText(titles);
  // With the tour, the random word, and the two in BS(2,3).
  await expect(page.locator(".example")).toHaveCount(examples.length + 4);
  await expect(page.locator(".examples").first()).not.toContainText(
    /paper|Step \d|Case|strike|List [AB]|sheet/,
  );
});

test("the tabs, the help and the ready lesson say wall, and promise nothing impossible", async ({
  figure,
  page,
}) => {
  await figure.open({ mode: "try" });
  await expect(figure.button("Match the algorithm")).toHaveAttribute("aria-pressed", "true");
  await figure.press("Explore", "Walls", "Keys and theme");
  await expect(page.locator(".credit")).toContainText(
    /Elder.*procedure of Miller.*Miller and Groves/,
  );
  await expect(page.locator(".app")).not.toContainText(/sheet/i);
  await figure.press("Teach", /ready twenty-minute/);
  await expect(figure.element.getByRole("listitem").nth(6)).toContainText("Other walls");
  await expect(page.locator(".app")).not.toContainText(/sheet/i);
  await figure.press("Present the lesson");
  await expect(page.locator(".field.word")).toHaveValue(OPENING);
});
