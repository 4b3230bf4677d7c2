// Watch: the algorithm's trace, step by step.

import { activity } from "./activity";

export const watch = activity({ mode: "watch", settings: {} }, (context) => ({
  plays: true,
  open: () => context.problem.watch(),
}));
