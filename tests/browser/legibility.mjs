// Finds what is hard to read on the screen. The function runs in the page.

/**
 * Looks at the screen as it is, at the end of each beat of an open reason, at up to `steps` steps at
 * rest, and at `moments` in mid-motion.
 */
export function faults(element, { steps = 0, moments = 0 }) {
  const root = element.shadowRoot;
  const svg = root.querySelector("svg.scene");
  const found = [];
  const isSeen = (node, least) =>
    ["opacity", "fill-opacity", "stroke-opacity"].every(
      (name) => Number(node.getAttribute(name) ?? 1) > least,
    );

  // A text's own box includes its line spacing, so take the box of its letters.
  const inked = (text) => {
    const { x, width } = text.getBBox();
    const [baseline, size] = ["y", "font-size"].map((name) => Number(text.getAttribute(name)));
    const [top, bottom] = [baseline - 0.72 * size, baseline + 0.1 * size];
    return { left: x + 0.5, right: x + width - 0.5, top, bottom, text, name: text.textContent };
  };
  const overlap = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

  /** Points every few pixels along each path on the sheet. */
  const pathPoints = () => {
    const inks = /word|geodesic|moving|cancel|text/;
    const isPath = (path) =>
      inks.test(path.getAttribute("stroke")) &&
      isSeen(path, 0.5) &&
      path.getAttribute("stroke-width") >= 1.6 &&
      !/[CZ]/.test(path.getAttribute("d"));
    const points = [];
    for (const path of [...svg.querySelectorAll("path")].filter(isPath)) {
      let from;
      for (const [, verb, x, y] of path.getAttribute("d").matchAll(/([ML])(\S+) (\S+)/g)) {
        const to = { x: Number(x), y: Number(y) };
        const count = verb === "L" ? Math.hypot(to.x - from.x, to.y - from.y) / 3 : 0;
        for (let share = 0; share < count; share++)
          points.push({
            x: from.x + ((to.x - from.x) * share) / count,
            y: from.y + ((to.y - from.y) * share) / count,
          });
        from = to;
      }
    }
    return points;
  };

  /** A number in a disc and a letter on a tile or a pill have a ground of their own. */
  const hasGround = (box) =>
    [...svg.querySelectorAll("circle, rect")].some((ground) => {
      if (!/card|text|moving|geodesic/.test(ground.getAttribute("fill"))) return false;
      const { x, y, width, height } = ground.getBBox();
      return (
        width > 15 &&
        x - 2 < box.left &&
        box.right < x + width + 2 &&
        y - 2 < box.top &&
        box.bottom < y + height + 2
      );
    });

  const look = (when) => {
    const report = (what) => found.push(`${when}: ${what}`);
    const { width, height } = svg.viewBox.baseVal;
    const boxes = [...svg.querySelectorAll("text")].filter((text) => isSeen(text, 0.15)).map(inked);
    const points = pathPoints();
    for (const [place, box] of boxes.entries()) {
      if (box.left < -1 || box.top < -1 || box.right > width + 1 || box.bottom > height + 1)
        report(`“${box.name}” is cut off`);
      const other = boxes.slice(0, place).find((other) => overlap(box, other));
      if (other) report(`“${box.name}” overlaps “${other.name}”`);
      const isUnder = ({ x, y }) => box.left < x && x < box.right && box.top < y && y < box.bottom;
      if (isSeen(box.text, 0.5) && points.some(isUnder) && !hasGround(box))
        report(`“${box.name}” covers a path`);
    }

    const caption = root.querySelector(".caption");
    const room = Number.parseFloat(getComputedStyle(caption).minHeight);
    if (caption.offsetHeight > room + 1) report("the caption outgrows its room");
  };

  look("as opened");
  const [back, forward] = root.querySelectorAll(".reason .beats button");
  if (forward?.ariaDisabled === "false") {
    // The first beat opens before its motion, so its end is reached from the second.
    forward.click();
    back.click();
    look("beat 1");
    for (let beat = 2; forward.ariaDisabled === "false"; beat++) {
      forward.click();
      look(`beat ${beat}`);
    }
  }
  const count = Math.min(steps, element.stepCount);
  for (let index = 0; index < count; index++) {
    element.step = Math.round((index * (element.stepCount - 1)) / Math.max(1, count - 1));
    look(`step ${element.step}`);
  }
  const scrubber = root.querySelector(".scrubber");
  const chapters = [...root.querySelectorAll(".chapter")];
  const stepsIn = (chapter) => Number(chapter.style.flexGrow);
  /** Where to press for a share of all steps. Unlike a share of the width, no font can move it. */
  const placeOf = (share) => {
    let position = share * chapters.reduce((sum, chapter) => sum + stepsIn(chapter), 0);
    for (const chapter of chapters) {
      const { left, width } = chapter.getBoundingClientRect();
      if (position <= stepsIn(chapter)) return left + (width * position) / stepsIn(chapter);
      position -= stepsIn(chapter);
    }
    return 0;
  };
  for (let index = 0; index < moments; index++) {
    const clientX = placeOf((index + 0.37) / moments);
    scrubber.dispatchEvent(new PointerEvent("pointerdown", { pointerId: 1, clientX }));
    look(`moment ${index}, in step ${element.step}`);
  }

  const app = root.querySelector(".app");
  const { scrollWidth, scrollHeight } = document.documentElement;
  if (scrollWidth > innerWidth || scrollHeight > innerHeight || app.scrollHeight > app.clientHeight)
    found.push("the screen does not fit");
  return found;
}

/**
 * Points at each letter of the word at this step, and returns the pairs of different edges that are
 * drawn on top of each other. Returns nothing where a wall has no room to stand out, and lies flat.
 */
export async function coincidences(element) {
  const root = element.shadowRoot;
  const svg = root.querySelector("svg.scene");
  if (svg.querySelector('[fill="var(--other-sheet)"][fill-opacity]')) return undefined;

  const edges = [];
  for (let letter = 0, length = 1; letter < length; letter++) {
    svg.dispatchEvent(new KeyboardEvent("keydown", { key: "]", bubbles: true, composed: true }));
    await new Promise(requestAnimationFrame);
    const said = root.querySelector(".unseen[role=status]").textContent;
    const [, count, to] = said.match(/of (\d+): .*?, to (.*)/);
    const lit = svg.querySelector('path[stroke="var(--focus)"]')?.getAttribute("d");
    edges.push({ from: edges.at(-1)?.to ?? "x = 0, level 0", to, ends: lit?.match(/[\d.]+/g) });
    length = Number(count);
  }

  const nameOf = ({ from, to }) => [from, to].sort().join(" to ");
  const segment = ({ ends }) => {
    const [x, y, farX, farY] = ends.map(Number);
    const length = Math.hypot(farX - x, farY - y);
    return { x, y, length, dx: (farX - x) / length, dy: (farY - y) / length };
  };
  /** How many pixels of one segment are within 2 px of the other, and not past its ends. */
  const shared = (one, other) => {
    let count = 0;
    for (let along = 0; along < one.length; along++) {
      const [x, y] = [one.x + one.dx * along - other.x, one.y + one.dy * along - other.y];
      const ahead = x * other.dx + y * other.dy;
      if (ahead > 0 && ahead < other.length && Math.abs(x * other.dy - y * other.dx) < 2) count++;
    }
    return count;
  };
  const seen = edges.filter(({ ends }) => ends);
  return seen.flatMap((one, index) =>
    seen
      .slice(0, index)
      .filter((other) => nameOf(other) !== nameOf(one))
      .filter((other) => {
        const [a, b] = [segment(one), segment(other)];
        return Math.abs(a.dx * b.dy - a.dy * b.dx) < 0.05 && shared(a, b) > 6;
      })
      .map((other) => `${nameOf(one)} is on ${nameOf(other)}`),
  );
}
