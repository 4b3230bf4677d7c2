// One running figure: its settings, the word read from them, and the show on its stage.

import { Problem, type Show } from "../generated/bs_geodesic.js";
import { type Activity, activityFor, createActivities } from "./activities";
import type { InputError } from "./api";
import { Picture } from "./picture";
import { Player } from "./player";
import {
  choice,
  type SettingName,
  type Settings,
  unknownChoice,
  WORD_SETTINGS,
  wholeNumber,
} from "./settings";
import type { Summary } from "./wasm-types";

/** Something wrong with a setting. The text as typed and the last picture both stay. */
export interface Fault {
  name?: SettingName;
  error: InputError;
}

/** What listeners can follow: new settings, a new step or play state, and each drawn frame. */
type Topic = "settings" | "step" | "frame";

const SHOW_SETTINGS: SettingName[] = ["mode", "topic", "moves", "word2", "radius", "index"];

export class App {
  settings: Settings;
  problem = new Problem("", "", "");
  summary: Summary = this.problem.summary();
  show: Show = this.problem.watch();
  /** False until some word has been read. */
  hasWord = false;
  fault: Fault | undefined;
  /** Hides the numbers that a question asks for. */
  isMasked = false;
  /** What the pointer picks out, in words. */
  pointed: string | undefined;
  activity: Activity;
  readonly activities: Activity[];
  readonly player = new Player(
    () => this.#tick(),
    () => this.picture.fadeIn(),
  );
  readonly picture = new Picture(() => this.#draw());

  #listeners: Record<Topic, (() => void)[]> = { settings: [], step: [], frame: [] };
  #wordFault: Fault | undefined;
  #showFault: Fault | undefined;
  #announced: unknown[] = [];

  constructor(settings: Settings) {
    this.settings = settings;
    this.activities = createActivities(this);
    this.activity = this.activities[0];
  }

  on(topic: Topic, listener: () => void): void {
    this.#listeners[topic].push(listener);
  }

  /** Applies changes. A new word starts afresh, except for whatever `changes` also gives. */
  set(changes: Partial<Settings>): void {
    const was = this.settings;
    const differs = (name: SettingName): boolean => (changes[name] ?? was[name]) !== was[name];
    const needsReading = !this.hasWord || WORD_SETTINGS.some(differs);
    const isNewActivity = differs("mode") || differs("topic");
    this.settings = {
      ...was,
      ...(isNewActivity && { moves: "", radius: "", index: "", angle: "" }),
      ...changes,
    };
    const isNewWord = needsReading && this.#read();
    const isRefused = needsReading && !isNewWord && this.hasWord;
    if (isNewWord) Object.assign(this.settings, { at: "", moves: "", index: "" }, changes);

    const isFresh = isNewWord || isNewActivity;
    if (isFresh) {
      this.activity.leave?.();
      this.activity = activityFor(this.activities, this.settings);
      this.picture.gestures = this.activity;
      this.picture.forget();
    }
    if (isFresh || differs("view")) this.picture.fadeIn();
    const isNewShow = (isFresh || SHOW_SETTINGS.some(differs)) && this.#stage(isFresh);
    this.#configure(isNewShow || ("at" in changes && !isRefused), isFresh);
    if ((isFresh || differs("autoplay")) && this.settings.autoplay && this.activity.plays)
      this.player.play();
    else if (differs("autoplay")) this.player.pause();
    this.#tell("settings");
  }

  /** Builds the show again, for an activity whose own state changed. */
  restage(): void {
    this.#configure(this.#stage(false), false);
    this.#tell("settings");
  }

  /** The settings that reproduce what is on the screen, with the defaults spelled out. */
  snapshot(): Settings {
    const { settings } = this;
    return {
      ...settings,
      p: this.#wordFault ? settings.p : `${this.summary.p}`,
      at: settings.at || "start",
      view: choice(settings, "view"),
      mode: choice(settings, "mode"),
    };
  }

  dispose(): void {
    this.player.dispose();
    this.activity.leave?.();
    this.picture.dispose();
    this.show.free();
    this.problem.free();
  }

  #read(): boolean {
    const { word, p, relation } = this.settings;
    // Each setting is added in turn, so that the fault is laid at the right one.
    let name: SettingName = "p";
    try {
      new Problem("", p, "").free();
      name = "relation";
      new Problem("", p, relation).free();
      name = "word";
      const problem = new Problem(word, p, relation);
      this.problem.free();
      this.problem = problem;
    } catch (error) {
      this.#wordFault = { name, error: error as InputError };
      return false;
    }
    this.summary = this.problem.summary();
    this.hasWord = true;
    this.#wordFault = undefined;
    return true;
  }

  #stage(isFresh: boolean): boolean {
    let show: Show;
    this.#showFault = undefined;
    try {
      show = this.activity.show();
    } catch (thrown) {
      const error = thrown as InputError;
      this.#showFault = { name: error.start === undefined ? undefined : "word2", error };
      // A picture of another word or mode would mislead.
      if (!isFresh) return false;
      show = this.problem.watch();
    }
    this.show.free();
    this.show = show;
    return true;
  }

  #configure(mustSeek: boolean, isFresh: boolean): void {
    const { settings, show, player, activity } = this;
    const turn = activity.turns ? wholeNumber(settings.angle, activity.turns.initially) / 90 : 0;
    this.picture.stage.configure(settings.view, choice(settings, "controls") !== "full", turn);

    let complaint = unknownChoice(settings);
    const find = (name: SettingName, fallback: number): number => {
      if (!settings[name] || !activity.plays || !this.summary.isAnimated) return fallback;
      const step = show.find(settings[name]);
      if (step === undefined)
        complaint ??= `this word has no step “${settings[name]}” for “${name}”`;
      return step ?? fallback;
    };
    player.first = find("from", 0);
    player.last = Math.max(player.first, find("to", show.stepCount - 1));
    player.loops = Boolean(settings.loop);
    player.pace = activity.pace ?? 1;
    const at = find("at", player.first);
    this.fault =
      this.#wordFault ??
      this.#showFault ??
      (complaint ? { error: new Error(complaint) } : undefined);

    if (mustSeek && activity.arrive) activity.arrive(isFresh);
    else if (mustSeek) player.seek(at);
    else if (player.step < player.first || player.step > player.last) player.pause();
    else this.#draw();
  }

  #tick(): void {
    const { player, show } = this;
    const state = [show, player.step, player.isPlaying];
    if (state.some((part, index) => part !== this.#announced[index])) {
      this.#announced = state;
      if (this.activity.plays) this.settings.at = show.id(player.step) ?? "";
      this.#tell("step");
    }
    this.#draw();
  }

  #draw(): void {
    this.pointed = this.picture.draw(this.show, this.player.position, this.isMasked);
    this.#tell("frame");
  }

  #tell(topic: Topic): void {
    for (const listener of this.#listeners[topic]) listener();
  }
}
