import { expect } from "@playwright/test";
import { Figure, test } from "./figure.mjs";
import { picturePath, Workspace } from "./samples.mjs";

const SLIDES = [
  { id: "element", before: "title", after: "again", scope: (page) => page },
  { id: "frame", before: "again", after: "exercise", scope: (page) => page.frameLocator("iframe") },
];

let sample;
test.beforeAll(() => {
  sample = Workspace.ofSample("reveal");
  sample.add("dist/index.html", "bs-geodesic.html");
  sample.add("tests/hosts/node_modules/reveal.js/dist", "reveal");
});

for (const { id, before, after, scope } of SLIDES) {
  test(`reveal.js: the ${id} takes the clicker, and returns it at either end`, async ({ page }) => {
    const expectSlide = (slide) => expect(page.locator("section.present")).toHaveId(slide);
    const figure = new Figure(scope(page));
    await page.goto(`${sample.url("slides.html")}#/${id}`);

    await figure.expectToWork();
    await figure.expectKeysToStep("PageDown", "PageUp");
    await expectSlide(id);
    await page.screenshot({ path: picturePath(`reveal-${id}`) });

    await figure.jumpTo("last");
    const heard = await figure.element.evaluateHandle(() => {
      const messages = [];
      addEventListener("message", ({ data }) => messages.push(data));
      return messages;
    });
    await page.keyboard.press("PageDown");
    await expectSlide(after);
    // A frame learns by a message that it is hidden, and a key sent at once can overtake that.
    if (id === "frame") await expect.poll(() => heard.jsonValue()).toContain("slide:stop");

    // A figure that kept the focus on its hidden slide would swallow this press.
    await page.keyboard.press("PageUp");
    await expectSlide(id);

    await figure.jumpTo("first");
    // A click in a frame does not wait for the slide round it to come to rest, and could miss.
    await page.locator("section.present").click({ trial: true });
    await figure.focus();
    await page.keyboard.press("PageUp");
    await expectSlide(before);
  });
}
