import { expect, still, test } from "./figure.mjs";
import { openHost, SCRIPT } from "./host.mjs";

test.use({ ...still, permissions: ["clipboard-read", "clipboard-write"] });

const box = (figure, name) => figure.element.getByRole("textbox", { name, exact: true });
const texts = (figure) => figure.picture.locator("text").allTextContents();

/** Clicks the vertex under a label, which stands above it and to its right. */
async function clickVertex(figure, label) {
  const text = figure.picture.locator("text", { hasText: new RegExp(`^${label}$`) });
  const { x, y, height } = await text.boundingBox();
  await figure.page.mouse.click(x - 4, y + height + 2);
}

test("Teach opens the editor, where boxes and clicks draw, and Back undoes a click", async ({
  figure,
  page,
}) => {
  await figure.open({ word: "a^8" });
  await figure.press("Teach", "Make a figure", "Words");
  await expect(figure.word).toBeHidden();
  await figure.type(box(figure, "Path 1"), "u: a^4");
  await expect(box(figure, "Path 1")).toBeFocused();
  await box(figure, "Path 2").focus();
  await clickVertex(figure, "t");
  await clickVertex(figure, "t a2");
  await expect(box(figure, "Path 2")).toHaveValue("t a^2");
  await page.goBack();
  await expect(box(figure, "Path 2")).toHaveValue("t");
  await figure.type(box(figure, "Path 2"), "t a^2 t^-1");
  await figure.press("Fill");
  await expect(figure.picture).toContainText("2 bricks between them");
});

test("a bad path is marked, and the picture and the boxes stay", async ({ figure }) => {
  await figure.open({ mode: "figure", paths: "a^4" });
  const [before, place] = [await texts(figure), await box(figure, "Path 2").boundingBox()];
  await figure.type(box(figure, "Path 2"), "v: t q");
  await expect(figure.alert).toContainText("Character 6 of path 2");
  await expect(box(figure, "Path 2")).toHaveAttribute("aria-invalid", "true");
  await expect(box(figure, "Path 1")).toHaveAttribute("aria-invalid", "false");
  expect(await texts(figure)).toEqual(before);
  expect(await box(figure, "Path 2").boundingBox()).toEqual(place);
});

test("a step becomes a figure, which every export takes and a saved file brings back", async ({
  figure,
  page,
}) => {
  await figure.open({ word: "a^8", at: "result" });
  await figure.press("Share", "Use as a figure");
  await expect(box(figure, "Path 1")).toHaveValue("t a^4 t^-1");
  await expect(box(figure, "Path 2")).toHaveValue("a^8");
  const drawn = await texts(figure);
  await figure.press("Share", "Copy TikZ");
  await expect(figure.element.locator(".panel .status")).toHaveText("Copied.");
  const bare = await page.evaluate(() => navigator.clipboard.readText());
  expect(bare).toMatch(/^\\begin\{tikzpicture\}.*\(S\).*\\end\{tikzpicture\}$/s);
  for (const [name, mark] of [
    ["TikZ", bare],
    ["PNG", "PNG"],
    ["GIF", "GIF89a"],
    ["Beamer", "\\begin{frame}"],
    ["Save as HTML", 'mode="figure"'],
  ])
    expect(`${await figure.download(name)}`.includes(mark), name).toBe(true);
  const buffer = await figure.download("SVG");

  await figure.open({ word: "t" });
  await figure.press("Teach");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    figure.press(/Open a saved/),
  ]);
  await chooser.setFiles({ name: "mine.svg", mimeType: "image/svg+xml", buffer });
  await expect(box(figure, "Path 2")).toHaveValue("a^8");
  expect(await texts(figure)).toEqual(drawn);
});

test("a copied element is the picture alone, keeps names as text, and tells only the console", async ({
  figure,
  page,
}) => {
  const name = "<img src=x onerror=broken=1>";
  await figure.open({ mode: "figure", paths: `${name}: t a^20`, labels: "words" });
  await expect(figure.element.locator(".remarks")).toContainText("There is room to label");
  await figure.press("Share", "Copy element");
  await expect(figure.element.locator(".panel .status")).toHaveText("Copied.");
  const snippet = await page.evaluate(() => navigator.clipboard.readText());
  const told = page.waitForEvent("console", (it) => it.text().includes("There is room to label"));
  const embed = (await openHost(page, snippet)).figure;
  await told;
  await expect(embed.picture).toContainText(name);
  await expect(embed.element.locator(".app")).not.toContainText("There is room");
  await expect(embed.element.getByRole("textbox")).toHaveCount(0);
  await expect(embed.element.locator("img")).toHaveCount(0);
});

test("the element follows its attributes, in another group too", async ({ page }) => {
  const { figure } = await openHost(
    page,
    `${SCRIPT}<bs-geodesic mode="figure" controls="none" relation="BS(2,3)" labels="words" show="tree"></bs-geodesic>`,
  );
  await expect(figure.picture).toContainText("a2 t⟨a⟩");
  await figure.element.evaluate((element) => element.setAttribute("points", "H: t"));
  expect(await texts(figure)).toContain("H");
});

test("presenting a figure hides its editor, and a click draws nothing", async ({ figure }) => {
  await figure.open({ mode: "figure", paths: "a^4", labels: "words" });
  await figure.press("Present");
  await expect(box(figure, "Path 1")).toBeHidden();
  await clickVertex(figure, "t");
  await figure.press("Exit");
  await expect(box(figure, "Path 1")).toHaveValue("a^4");
});

test("a click straight after typing a path lands on its button", async ({ figure }) => {
  await figure.open({ paths: "u: a^4" });
  await figure.element.getByRole("textbox", { name: "Path 2" }).fill("v: t a^2 t^-1");
  await figure.press("Fill");
  await expect(figure.button("Fill")).toHaveAttribute("aria-pressed", "true");
});
