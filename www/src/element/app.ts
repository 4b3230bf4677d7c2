// One running element. It sends events to the state, and hands what comes back to the controls.

import {
  type Event,
  type Parameters,
  type Request,
  type Shown,
  type Source,
  State,
  type Update,
} from "../../generated/bs_geodesic.js";
import { Clock } from "../playback/clock";
import { Picture } from "../playback/picture";

export type Parts = { [Name in keyof Shown]-?: NonNullable<Shown[Name]> };

export class App {
  readonly state = new State();
  readonly shown = {} as Parts;
  readonly picture = new Picture(this.state, (event) => this.send(event));
  /** How far the run has come: 2.4 is 40% of the way through step 3. */
  position = 0;
  onRequest = (_: Request): void => {};
  onFrame = (): void => {};

  readonly #clock = new Clock((now) => this.send("tick", now));
  readonly #showers: [keyof Parts, () => void][] = [];
  /** Text that was being read when the state trapped. */
  #unread: Parameters = [];

  constructor(source: Source, prefersStillness: boolean) {
    if (prefersStillness) this.send({ stillness: true });
    this.send({ open: source });
  }

  /** The settings that bring the screen back. They outlive a trap. */
  get address(): Parameters {
    return [...this.#unread, ...this.shown.history.address];
  }

  /** Calls `show` with a part whenever that changes, and once from `showAll`. */
  show<Name extends keyof Parts>(name: Name, show: (part: Parts[Name]) => void): void {
    this.#showers.push([name, () => show(this.shown[name])]);
  }

  showAll(): void {
    for (const [, show] of this.#showers) show();
  }

  /** `now` is in seconds. */
  send(event: Event, now = performance.now() / 1000): Update {
    this.#unread = textIn(event);
    const update = this.state.send(event, now);
    [this.#unread, this.position] = [[], update.position];
    this.#clock.wakeAt(update.wake);
    Object.assign(this.shown, update.changed);
    for (const [name, show] of this.#showers) if (name in update.changed) show();
    this.picture.draw(update.isCut);
    this.onFrame();
    if (update.request) this.onRequest(update.request);
    return update;
  }

  dispose(): void {
    this.#clock.wakeAt(undefined);
    this.picture.dispose();
    this.state.free();
  }
}

function textIn(event: Event): Parameters {
  if (typeof event !== "object") return [];
  if ("type" in event) return [event.type];
  return "attribute" in event ? event.attribute[1].filter(([it]) => it === event.attribute[0]) : [];
}
