// Cost: work against word length, for a family of words.

import { segments } from "../controls/common/segments";
import { slider } from "../controls/common/slider";
import { oneOf, wholeNumber } from "../settings/own";
import { activity } from "./activity";

const FAMILIES: [string, string][] = [
  ["hill", "Hill"],
  ["random", "Random"],
  ["stairs", "Stairs"],
  ["flat", "Flat"],
];
const LETTERS = { least: 10, most: 10_000, initially: 2000 };
/** The slider has this many stops for each factor of ten. */
const STOPS = 10;

export const cost = activity(
  {
    mode: "explore",
    topic: "cost",
    title: "Cost",
    settings: {
      family: oneOf(FAMILIES.map(([name]) => name)),
      letters: wholeNumber("activity", LETTERS.least, LETTERS.most),
    },
  },
  (context) => {
    const letters = (): number => context.values.letters ?? LETTERS.initially;
    const stopOf = (letters: number): number => Math.round(STOPS * Math.log10(letters));
    const families = segments("Words", FAMILIES, (family) => context.set({ family }));
    const length = slider("Letters", (stop) =>
      context.set({ letters: `${Number((10 ** (Number(stop) / STOPS)).toPrecision(2))}` }),
    );
    return {
      controls: [families.element, length.element],
      open: () => context.problem.cost(context.values.family, letters()),
      onSettings() {
        families.select(context.values.family);
        const [stop, least, most] = [letters(), LETTERS.least, LETTERS.most].map(stopOf);
        length.show(stop, least, most, letters().toLocaleString("en"));
      },
    };
  },
);
