// Watches the page play on a fake clock.

/** Presses `start`, and returns each caption with when it came and when the picture moved. */
export async function timeline(figure, page, settings, seconds, start = "Play") {
  await page.clock.install();
  await figure.open(settings);
  await page.clock.pauseAt(Date.now() + 60_000);
  await figure.element.evaluate(({ shadowRoot }) => {
    window.told = [];
    const [caption, picture] = ["[part=caption]", "svg.scene"].map((part) =>
      shadowRoot.querySelector(part),
    );
    const outlines = () => picture.innerHTML;
    let shown;
    setInterval(() => {
      const [text, now, last] = [caption.textContent, performance.now() / 1000, told.at(-1)];
      if (text !== last?.text) told.push({ text, came: now });
      else if (outlines() !== shown) last.moved ??= now;
      shown = outlines();
    }, 100);
    // Few frames are enough to tell stillness from motion.
    window.requestAnimationFrame = (draw) => setTimeout(() => draw(performance.now()), 200);
    window.cancelAnimationFrame = clearTimeout;
  });
  await figure.press(start);
  await page.clock.runFor(seconds * 1000);
  return page.evaluate(() => told);
}
