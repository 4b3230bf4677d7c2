// <bs-geodesic>: attributes and properties on the outside, an App in its shadow root.

import type { Event, Name, Parameters } from "../../generated/bs_geodesic.js";
import type { Shortened } from "../api";
import { type Child, h, STILLNESS } from "../controls/common/dom";
import { becomePage } from "../page/whole-page";
import { Trap } from "../runtime/fault";
import { narrowed } from "../runtime/numbers";
import { NEEDS, start, type Tenant, tenants } from "../runtime/wasm";
import { noteStill } from "../still/takeover";
import { App } from "./app";
import { installFonts } from "./fonts";
import { attributesOf, onHostScheme, onRevealVisibility } from "./host";
import { LAZY, untilWanted } from "./lazy";
import { followPrinting, watchPrinting } from "./printing";
import { Screen } from "./screen";
import { styleSheet } from "./styles";

/** What a `stepchange` event carries. */
export interface StepChange {
  step: number;
  /** The step's id, such as `step3.2`, while the algorithm's steps are shown. */
  id: string | undefined;
}

/** The `<bs-geodesic>` element. */
export interface BsGeodesicElement extends HTMLElement {
  /** Resolves once the first picture is drawn. Rejects where WebAssembly is blocked. */
  readonly ready: Promise<void>;
  /** The current step, from 0. Setting it jumps there and pauses. */
  step: number;
  readonly stepCount: number;
  /**
   * The geodesic that is shown, in power notation. It is `null` until a word has been read, and in
   * a group other than BS(1,p) where search does not reach.
   */
  readonly result: Shortened | null;
  play(): void;
  pause(): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "bs-geodesic": BsGeodesicElement;
  }
}

const TAG = "bs-geodesic";
const BLOCKED = "This figure needs WebAssembly, which is switched off or blocked on this page.";
const BROKEN = "This figure has met a fault of its own, and cannot start again. Its word was:";
const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];

/** A browser that can compile the empty module, but not ours, is too old. */
async function whyNotStarted(): Promise<string> {
  try {
    await WebAssembly.compile(new Uint8Array(EMPTY_MODULE));
    return `This browser is too old. ${NEEDS}`;
  } catch {
    return BLOCKED;
  }
}

/** Does nothing outside a browser, or if another copy of the script came first. */
export function defineElement(): void {
  if (typeof customElements === "undefined" || customElements.get(TAG)) return;

  class BsGeodesic extends HTMLElement implements BsGeodesicElement {
    static observedAttributes = SETTING_NAMES;

    readonly #ready: Promise<void>;
    #settle!: { resolve(): void; reject(error: unknown): void };
    #root = this.attachShadow({ mode: "open" });
    #running: { app: App; screen: Screen; stop: AbortController } | undefined;
    /** What the user had done, kept while the element is out of the document. */
    #kept: Parameters | undefined;
    /** The attributes that have changed since then. */
    #changed = new Set<Name>();

    /** Aborting it wakes a lazy element. */
    #sleep: AbortController | undefined;

    /** 1 after a trap, and 2 if starting again brought another. */
    #traps = 0;
    #isStarting = false;
    #tenant: Tenant = {
      onTrap: () => {
        this.#traps = this.#isStarting ? this.#traps + 1 : 1;
      },
      evict: () => {
        this.#stop();
        const word = (this.#kept ?? attributesOf(this)).find(([name]) => name === "word");
        if (this.#traps <= 2) this.connectedCallback();
        else this.#refuse(BROKEN, h("textarea", { "aria-label": "Word" }, word?.[1] ?? ""));
      },
    };

    constructor() {
      super();
      this.#ready = new Promise((resolve, reject) => {
        this.#settle = { resolve, reject };
      });
      // A host need not await `ready`, so its rejection must not count as unhandled.
      this.#ready.catch(() => {});
      this.#root.append(h("slot"));
      // A value that was set before the script loaded would hide the property.
      if (Object.hasOwn(this, "step")) {
        const { step } = this;
        Reflect.deleteProperty(this, "step");
        this.step = step;
      }
    }

    get ready(): Promise<void> {
      this.#sleep?.abort();
      return this.#ready;
    }

    get step(): number {
      return this.#running?.app.shown.step.step ?? 0;
    }

    set step(step: number) {
      this.#send({ seek: Math.round(Number(step)) || 0 });
    }

    get stepCount(): number {
      return this.#running?.app.shown.step.count ?? 0;
    }

    get result(): Shortened | null {
      const state = this.#running?.app.state;
      const length = state?.length();
      return state && length
        ? { geodesic: state.geodesic("power"), length: narrowed(length) }
        : null;
    }

    play(): void {
      this.#send("play");
    }

    pause(): void {
      this.#send("pause");
    }

    connectedCallback(): void {
      this.setAttribute("data-lm-suppress-shortcuts", "true");
      this.#sleep?.abort();
      this.#sleep = this.hasAttribute(LAZY) && !this.#running ? new AbortController() : undefined;
      Promise.all([start(), installFonts(), this.#sleep && untilWanted(this, this.#sleep)])
        .then(
          () => this.#start(),
          async (error: unknown) => {
            const reason = await whyNotStarted();
            // A page's still stays, but its fallback text would only repeat the message.
            if (this.hasAttribute("data-page")) this.querySelector(":scope > p")?.remove();
            this.#refuse(reason, h("slot"));
            this.#settle.reject(error);
          },
        )
        .catch((error: unknown) => {
          // After a trap, `#tenant.evict` starts the element again.
          if (!(error instanceof Trap)) throw error;
        });
    }

    disconnectedCallback(): void {
      // Moving an element disconnects it too, but it is connected again before the microtask.
      queueMicrotask(() => this.isConnected || this.#stop());
    }

    attributeChangedCallback(name: Name): void {
      if (this.#running) this.#send({ attribute: [name, attributesOf(this)] });
      else if (this.#kept) this.#changed.add(name);
    }

    #stop(): void {
      tenants.delete(this.#tenant);
      this.#sleep?.abort();
      if (!this.#running) return;
      const { app, screen, stop } = this.#running;
      [this.#kept, this.#running] = [app.address, undefined];
      stop.abort();
      screen.dispose();
      app.dispose();
    }

    #refuse(reason: string, more: Child): void {
      const alert = h("p", { role: "alert" }, reason);
      // A page's still fills the window, and the style sheets have not been adopted.
      if (this.hasAttribute("data-page"))
        alert.style.cssText = "position:relative;z-index:1;padding:.5em;background:Canvas";
      this.#root.replaceChildren(alert, more);
    }

    /** Waits for the element to start, if it has not. */
    #send(event: Event): void {
      if (this.#running) this.#running.app.send(event);
      else
        this.ready.then(
          () => this.#running?.app.send(event),
          () => {},
        );
    }

    #start(): void {
      if (!this.isConnected || this.#running) return;
      const [isPage, stillness] = [this.hasAttribute("data-page"), matchMedia(STILLNESS)];
      const attributes = this.#kept ?? attributesOf(this);
      const link = isPage && !this.#kept ? location.href : undefined;
      this.#isStarting = true;
      tenants.add(this.#tenant);
      const app = new App({ attributes, link, traps: this.#traps }, stillness.matches);
      const [screen, stop] = [new Screen(app, this, isPage), new AbortController()];
      const { signal } = stop;
      [this.#running, this.#kept] = [{ app, screen, stop }, undefined];
      const takeOver = noteStill(this);
      this.#root.adoptedStyleSheets = [styleSheet()];
      this.#root.replaceChildren(screen.element);
      if (isPage) becomePage(app, screen, this, signal);
      app.showAll();
      for (const name of this.#changed)
        if (this.#changed.delete(name)) this.attributeChangedCallback(name);
      // It starts where its still is, and a reason plays once it is in view.
      if (this.hasAttribute(LAZY)) app.send("finish");
      screen.fit();
      takeOver(app.picture.svg);
      [this.#isStarting, this.#traps] = [false, 0];
      this.#announceSteps(app);

      const observer = new IntersectionObserver((entries) => {
        if (!signal.aborted) app.send({ visible: entries[entries.length - 1].isIntersecting });
      });
      observer.observe(this);
      signal.addEventListener("abort", () => observer.disconnect());
      onHostScheme(this, (scheme) => screen.followHost(scheme), signal);
      onRevealVisibility((visible) => app.send({ visible }), signal);
      const followStillness = (): unknown => app.send({ stillness: stillness.matches });
      stillness.addEventListener("change", followStillness, { signal });
      followPrinting(app, signal);
      this.#settle.resolve();
    }

    #announceSteps(app: App): void {
      let last = app.shown.step;
      app.show("step", (now) => {
        const isSame = now.step === last.step && now.word === last.word;
        last = now;
        if (isSame) return;
        const detail: StepChange = { step: now.step, id: now.id };
        this.dispatchEvent(
          new CustomEvent("stepchange", { detail, bubbles: true, composed: true }),
        );
      });
    }
  }

  watchPrinting();
  customElements.define(TAG, BsGeodesic);
}
