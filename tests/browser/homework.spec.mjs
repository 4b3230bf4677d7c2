import { readFileSync } from "node:fs";
import { expect, still, test } from "./figure.mjs";

test.use(still);

const box = (figure, name) => figure.element.getByRole("textbox", { name, exact: true });

async function saved(figure, group, name) {
  const button = figure.element.getByRole("group", { name: group }).getByRole("button", { name });
  const [file] = await Promise.all([figure.page.waitForEvent("download"), button.click()]);
  return readFileSync(await file.path(), "utf8");
}

test("the page sets the sheets that are pinned for the command", async ({ figure }) => {
  const pinned = readFileSync(new URL("../data/exercises.tsv", import.meta.url), "utf8");
  const rows = pinned.trim().split("\n").slice(1);
  for (const row of rows.filter((row) => row.includes("\t40\t"))) {
    const [p, kind, letters, length, seed, count, word] = row
      .replace(/(?<=^|\t)-(?=\t)/g, "")
      .split("\t");
    await figure.open({ word: "a", p });
    await figure.press("Teach", "Set or mark homework…");
    await figure.element.getByRole("combobox", { name: "Kind" }).selectOption(kind);
    const numbers = { Letters: letters, Length: length, Seed: seed, Sheets: count };
    for (const [name, value] of Object.entries(numbers)) await box(figure, name).fill(value);
    expect((await saved(figure, "The sheets", "CSV")).split("\n").at(-2)).toBe(`40,,${word},`);
  }
});

test("a lecturer goes from names to marks, and nothing is lost or sent", async ({
  figure,
  page,
}) => {
  await figure.open({ word: "x", relation: "y x y^-1 = x^3" });
  const requests = [];
  page.on("request", (request) => /^https?:/.test(request.url()) && requests.push(request.url()));
  await figure.press("Teach", "Set or mark homework…");
  await figure.press("Print sheets");
  await expect(figure.element.getByText("there are no names")).toBeVisible();
  await box(figure, "Names").fill("Zoë <b>\nMax");
  await figure.press("Teach", "Teach");
  await expect(box(figure, "Names")).toHaveValue("Zoë <b>\nMax");

  const solutions = await saved(figure, "The solutions", "CSV");
  const buffer = Buffer.from(solutions.replace(/[^,]*\n$/, "=1+1\n"), "utf16le");
  await figure.element
    .locator(".homework input[type=file]")
    .last()
    .setInputFiles({ name: "in.csv", mimeType: "text/csv", buffer });
  await expect(
    figure.element.getByText("2 rows marked with y x y^-1 = x^3: 1 right, 1 unreadable."),
  ).toBeVisible();
  await expect(figure.element.locator(".homework li")).toHaveText(["unreadable: 2, Max, =1+1"]);
  const marks = await saved(figure, "Mark their answers", "Save the marks");
  expect(marks).toMatch(
    /^\ufeffsheet,name,word,answer,verdict,.*\n1,Zoë <b>,.*,right,8,8,.*\n2,Max,.*,'=1\+1,unreadable,/,
  );
  await box(figure, "Answers").fill("word\tanswer\nx^3\tx^3");
  expect(await saved(figure, "Mark their answers", "Save the marks")).toContain("\tright\t3\t3\t");

  await figure.press("Print sheets");
  await expect(page.frameLocator("iframe").locator("section bdi").first()).toHaveText("Zoë <b>");
  expect(requests).toEqual([]);
});

test("sheets and solutions print one to a page", async ({ figure, page, context }) => {
  await figure.open({ word: "a" });
  await figure.press("Teach", "Set or mark homework…");
  await figure.element.getByRole("combobox", { name: "Kind" }).selectOption("dip");
  await box(figure, "Names").fill(
    Array.from({ length: 12 }, (_, index) => `Student ${index}`).join("\n"),
  );
  const paper = await context.newPage();
  for (const group of ["The sheets", "The solutions"]) {
    await page.bringToFront();
    await paper.setContent(await saved(figure, group, "HTML"));
    for (const format of ["A4", "Letter"])
      expect(`${await paper.pdf({ format })}`.match(/\/Type \/Page\b/g)).toHaveLength(12);
  }
});

test("an answer is typed in Try at any pace, and another word follows", async ({ figure }) => {
  await figure.open({ word: "a^8", mode: "try", controls: "compact" });
  const answer = box(figure, "Your answer");
  await answer.pressSequentially("taaaa");
  await expect(figure.caption).toContainText("5 moves so far");
  await answer.pressSequentially("T");
  await expect(figure.caption).toContainText("No path is shorter");
  await expect(answer).toHaveValue("taaaaT");
  await figure.press("Undo");
  await expect(answer).toHaveValue("t a^4");
  await figure.press("Another like this");
  await expect(answer).toHaveValue("");
  await expect(figure.caption).toContainText("Walk from");
});
