// Each mode, or each topic within one, is an activity: a show, its controls and its keys.

import type { Show } from "../../generated/bs_geodesic.js";
import type { App } from "../app";
import type { Child } from "../dom";
import type { Gestures } from "../picture";
import { choice, type Settings } from "../settings";
import { distance } from "./distance";
import { everyGeodesic } from "./every-geodesic";
import { growth } from "./growth";
import { predict } from "./predict";
import { tour } from "./tour";
import { sheets, twoWords } from "./turning";
import { walk } from "./walk";

export interface Activity extends Gestures {
  mode: string;
  topic?: string;
  /** The name on its tab. */
  title?: string;
  /** Throws an `InputError` if the word is beyond it. */
  show(): Show;
  /** Stands in the footer. */
  controls?: Child[];
  /** Stands beside the picture. */
  aside?: HTMLElement;
  /** Stands in place of the caption, unless it is hidden. */
  prompt?: HTMLElement;
  /** Stands in place of the caption's body, if it returns anything. */
  remark?(): string | undefined;
  /** Whether it is the run, with a transport and step ids. */
  plays?: boolean;
  /** Whether the `angle` setting applies. */
  turns?: { initially: number };
  pace?: number;
  /** Puts the player in place on a new show. By default that is the `at` step. */
  arrive?(isFresh: boolean): void;
  leave?(): void;
  /** Returns whether it took the key. */
  key?(key: string): boolean;
}

export function createActivities(app: App): Activity[] {
  const watch: Activity = { mode: "watch", plays: true, show: () => app.problem.watch() };
  const others = [walk, predict, sheets, distance, everyGeodesic, twoWords, growth, tour];
  return [watch, ...others.map((create) => create(app))];
}

export function activityFor(activities: Activity[], settings: Settings): Activity {
  const inMode = activities.filter(({ mode }) => mode === choice(settings, "mode"));
  return inMode.find(({ topic }) => topic === settings.topic) ?? inMode[0];
}
