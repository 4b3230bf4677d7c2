import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { Figure } from "../browser/figure.mjs";
import { picturePath, Workspace } from "./samples.mjs";

const EXAMPLES = [
  { name: "start", options: "'a^8' --at start" },
  { name: "result", options: "'a^8' --at result" },
  { name: "below", options: "-p 3 't^-2 a^5 t a^-7 t^2 a^11 t^-2' --at result" },
];

/** Compiles `name`.tex, leaves a PNG of each page, and returns the text of each. */
function typeset(workspace, name) {
  const log = workspace.run(`pdflatex -interaction=nonstopmode -halt-on-error ${name}.tex`);
  expect(log).not.toMatch(/Overfull \\[hv]box|Font Warning/);
  expect(readFileSync(workspace.path(`${name}.log`), "latin1")).not.toContain("Missing character");
  workspace.run(`pdftoppm -png -r 110 ${name}.pdf ../${name}`);
  return workspace.run(`pdftotext ${name}.pdf -`).split("\f").slice(0, -1);
}

/** The share of a PNG's pixels that differ from its corner. */
function inkShare(page, file) {
  return page.evaluate(
    async (base64) => {
      const image = new Image();
      image.src = `data:image/png;base64,${base64}`;
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(
        context.getImageData(0, 0, image.width, image.height).data.buffer,
      );
      return pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length;
    },
    readFileSync(file, "base64"),
  );
}

for (const { name, options } of EXAMPLES) {
  test(`pdflatex sets the TikZ figure "${name}" on one page, with real labels`, () => {
    const workspace = new Workspace(`tikz-${name}`);
    workspace.run(`bs-geodesic figure ${options} -o tikz-${name}.tex`);
    const pages = typeset(workspace, `tikz-${name}`);
    expect(pages).toHaveLength(1);
    expect(pages[0]).toMatch(/\bS\b/);
    expect(pages[0]).toMatch(/\bE\b/);
  });

  test(`resvg draws the SVG figure "${name}" without a warning`, async ({ page }) => {
    const workspace = new Workspace(`svg-${name}`);
    const picture = picturePath(`svg-${name}`);
    workspace.run(`bs-geodesic figure ${options} -o figure.svg`);
    const fonts = "--serif-family 'DejaVu Serif' --sans-serif-family 'DejaVu Sans'";
    expect(workspace.run(`resvg ${fonts} --background white figure.svg '${picture}'`)).toBe("");
    expect(await inkShare(page, picture)).toBeGreaterThan(0.005);
  });
}

test("Beamer has a frame for each step of a trace, or of a range", () => {
  const workspace = new Workspace("beamer");
  const trace = workspace.run("bs-geodesic trace --json 'a^8'").trim().split("\n");
  const ids = trace.map((line) => JSON.parse(line).id);

  workspace.run("bs-geodesic figure 'a^8' --beamer -o beamer-trace.tex");
  expect(typeset(workspace, "beamer-trace")).toHaveLength(ids.length);

  const range = `--from ${ids[1]} --to ${ids[3]}`;
  workspace.run(`bs-geodesic figure 'a^8' --beamer ${range} -o beamer-range.tex`);
  expect(typeset(workspace, "beamer-range")).toHaveLength(3);
});

test("the TikZ picture pastes into a plain article, with capital Greek letters", () => {
  const workspace = new Workspace("pasted");
  const relation = "-r 'Τ Σ Τ^-1 = Σ^2'";
  workspace.run(`bs-geodesic figure ${relation} 'Σ^8' --at step2.1 --caption -o figure.tex`);
  const [picture] = /\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s.exec(
    readFileSync(workspace.path("figure.tex"), "utf8"),
  );
  const word = workspace.run(`bs-geodesic shorten ${relation} --format latex 'Σ^8'`);
  const article = String.raw`\documentclass{article}\usepackage{tikz}\begin{document}`;
  writeFileSync(
    workspace.path("pasted.tex"),
    `${article}\nThe word $${word}$ is shortest.\n\n${picture}\n\nSo it is.\\end{document}`,
  );
  const [text, ...more] = typeset(workspace, "pasted");
  expect(more).toEqual([]);
  expect(text).toContain("Σ");
  expect(text).not.toContain("?");
});

test("the ready lesson, with an awkward title added, is one Beamer file", async ({ page }) => {
  const [workspace, figure] = [new Workspace("lesson"), new Figure(page)];
  await figure.open({ word: "a" });
  await figure.press("Teach", "Use the ready twenty-minute lesson");
  await page
    .getByRole("textbox", { name: "Title" })
    .fill("Erdős’s “a⁸” – 100% \\input{x} & d₁ ą 群");
  await figure.press("Add to lesson");
  const beamer = `${await figure.download("Beamer")}`;
  writeFileSync(workspace.path("lesson.tex"), beamer);
  const pages = typeset(workspace, "lesson");
  expect(pages).toHaveLength(beamer.match(/\\begin\{frame\}/g).length);
  expect(pages[0]).toContain("Meet the group");
  expect(pages.at(-1)).toContain("100%");
});

test("Typst sets the SVG figure with its labels, and without a warning", () => {
  const sample = Workspace.ofSample("typst");
  sample.run("bs-geodesic figure 'a^8' -o climbing.svg");
  const script =
    "import typst; assert typst.compile_with_warnings('notes.typ', output='notes.pdf')[1] == []";
  expect(sample.run(`python -c "${script}"`)).toBe("");
  sample.run("pdftoppm -png -r 110 notes.pdf ../typst");
  expect(sample.run("pdftotext notes.pdf -")).toMatch(/\bS\b.*\bE\b|\bE\b.*\bS\b/s);
});

const OWN_FIGURES = [
  ...readFileSync(new URL("../../docs/figures.md", import.meta.url), "utf8").matchAll(
    /^bs-geodesic figure (.*) -o .*\.svg$/gm,
  ),
].map(([, options]) => options);
const AWKWARD_FIGURES = [
  String.raw`--path '50% & #1 $\input{x}_^~: t a' --point "w'_1: a^-1" --point 'γ^2: t^-2 a'`,
  "--point 'intersection of: a' --path t --path 'a^9 t' --span 0..9 --radius 3",
  "-p 1000000 --path 't^40 a'",
  "--path 'a^(2^14)' --path 't^13 a^2 t^-13'",
  "--path 't^-30 a t^30' --levels -30..-28",
  "-p 10 --span 900000..900030 --levels 0..1 --labels positions --point 'a^900010' --path a",
  "--path a^6 --path 'u: a^4 t a T' --path 't^2 a T a T' --path 'a^2 A^3' --path 'a t a T' --angle 90",
];

test("an author's figures fit the line of a plain article, and each compiles alone", () => {
  const workspace = new Workspace("own");
  expect(OWN_FIGURES.length).toBeGreaterThan(9);
  const inputs = [...OWN_FIGURES, ...AWKWARD_FIGURES].map((options, index) => {
    workspace.run(`bs-geodesic figure ${options} -o own-${index}.tex`);
    expect(typeset(workspace, `own-${index}`), options).toHaveLength(1);
    workspace.run(`bs-geodesic figure --link own-${index}.tex -o own-${index}.tikz`);
    return String.raw`\begin{center}\input{own-${index}.tikz}\end{center}`;
  });
  writeFileSync(
    workspace.path("own.tex"),
    String.raw`\documentclass{article}\usepackage{tikz}\begin{document}${inputs.join("\n")}\end{document}`,
  );
  const text = typeset(workspace, "own").join("");
  expect(text).toContain("6 bricks between them");
  expect(text).toContain("50% & #1");
});

test("an author draws on from a figure's named coordinates, in the document's own font", () => {
  const workspace = new Workspace("edited");
  workspace.run("bs-geodesic figure --path 'the way: a^6' --point 'g: t a' -o wall.tikz");
  const added = String.raw`\draw[path 1, ->] (S) to node[path name] {mine} (g) to (end 1);`;
  const picture = readFileSync(workspace.path("wall.tikz"), "utf8").replace(
    /(?=\\end\{tikz)/,
    added,
  );
  writeFileSync(
    workspace.path("edited.tex"),
    String.raw`\documentclass{article}\usepackage{tikz}\renewcommand\familydefault{\ttdefault}\pagestyle{empty}
\begin{document}\noindent${picture}\end{document}`,
  );
  expect(typeset(workspace, "edited")[0]).toMatch(/mine/);
  // The one letter that is mathematics is the only one in another font.
  const fonts = workspace.run("pdffonts edited.pdf").match(/\+CM[A-Z]+/g);
  expect(new Set(fonts)).toEqual(new Set(["+CMTT", "+CMMI"]));
});

test("pdflatex sets homework one to a page, with any Latin name", () => {
  const workspace = new Workspace("homework");
  writeFileSync(workspace.path("class.txt"), "Wałęsa & Ștefan\n50% \\input{x} #1\n王芳\n");
  for (const [name, options, says] of [
    ["homework-sheets", "-r 'y^-1 x y = x^3' --kind dip", "Shortest words"],
    ["homework-solutions", "--letters 40 --length 16 --solutions", "turn on level"],
  ]) {
    workspace.run(`bs-geodesic exercises --names class.txt ${options} -o ${name}.tex`);
    expect(typeset(workspace, name)).toEqual(Array(3).fill(expect.stringContaining(says)));
  }
});

test("pdflatex sets the fifty-minute lesson, and any words as text", () => {
  const workspace = new Workspace("own-words");
  const caption = [
    "50% & #1 $\\mathbb{Z}[1/2] \\rtimes a^b_c^d$ {x",
    "- $x^2'_1 \\input{no} \\frac{a+1}{2}$ \\end{frame} ~ ^^5c",
    "$é ⁿ⁻¹ \\{a\\}$",
  ].join("\n");
  const own = ["mode=text", "word=a&to=start"].map(
    (it) => `${it}&${new URLSearchParams({ caption })}`,
  );
  const ready = readFileSync(
    new URL("../../src/state/ready_lessons/fifty-minutes.txt", import.meta.url),
  );
  const link = `#${new URLSearchParams({ deck: [...own, ready].join(";") })}`;
  workspace.run(`bs-geodesic figure --link '${link}' --beamer -o own-words.tex`);
  const pages = typeset(workspace, "own-words");
  for (const page of pages.slice(0, 2)) expect(page).toMatch(/50% & #1.*input/s);
  expect(pages.at(-1)).toContain("what to remember");

  const figure = `#paths=a^8&${new URLSearchParams({ caption })}`;
  workspace.run(`bs-geodesic figure --link '${figure}' -o own-figure.tex`);
  expect(typeset(workspace, "own-figure")).toEqual([expect.stringContaining("50% & #1")]);
});
