// The live SVG: its size, and what the mouse and the fingers do on it.

import { type Event, LiveScene, type Spot, type State } from "../../generated/bs_geodesic.js";
import { h, prefersStillness, svg } from "../controls/common/dom";

/** A press that strays less than this many pixels is a tap. */
const TAP_SLOP = 5;

export class Picture {
  readonly svg = svg("svg", { class: "scene", role: "img" });
  readonly element = h("div", { class: "picture", translate: "no" }, this.svg);
  /** Tells a screen reader what the user hovers over. */
  readonly announcer = h("p", { class: "unseen", role: "status" });
  /** Whether the wheel zooms. An embed leaves it to the host. */
  takesWheel: (event: WheelEvent) => boolean = () => false;
  /** Whether a touch that has begun must not scroll the host. */
  holdsTouch = false;

  /** Told of a tap on the answer, and where its bottom right corner is while it is drawn. */
  onAnswer = { tap: (): void => {}, move: (_?: Spot): void => {} };

  #answer: Float64Array | undefined;
  #scale = 1;
  #size = "";
  #pressed = new Map<number, Spot>();
  #drag: { start: PointerEvent; hasMoved: boolean } | undefined;
  readonly #scene = new LiveScene(this.svg);
  readonly #state: State;
  readonly #send: (event: Event) => void;
  readonly #observer = new ResizeObserver(() => this.measure());

  constructor(state: State, send: (event: Event) => void) {
    [this.#state, this.#send] = [state, send];
    this.#observer.observe(this.element);
    this.svg.addEventListener("pointerdown", (event) => this.#press(event));
    this.svg.addEventListener("pointermove", (event) => this.#move(event));
    this.svg.addEventListener("pointerup", (event) => this.#release(event, true));
    this.svg.addEventListener("lostpointercapture", (event) => this.#release(event, false));
    this.svg.addEventListener("pointerleave", (event) => {
      // Lifting a finger also fires this event, but what it tapped should stay highlighted.
      if (event.pointerType !== "touch") send({ hover: undefined });
    });
    this.svg.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    this.svg.addEventListener("click", (event) => this.#isOnAnswer(event) && this.onAnswer.tap());
    // This comes after `pointerdown`, which has settled whether the touch is a drag.
    const holdStill = (event: TouchEvent): unknown => this.holdsTouch && event.preventDefault();
    this.svg.addEventListener("touchstart", holdStill, { passive: false });
  }

  /** Its width and height, in its own pixels. */
  get size(): [number, number] {
    return [this.element.clientWidth / this.#scale, this.element.clientHeight / this.#scale];
  }

  /** Draws everything `scale` times as large, for a projector. */
  setScale(scale: number): void {
    this.#scale = scale;
    this.measure();
  }

  /** Layout sizes, unlike the bounding box, ignore the CSS transform that reveal.js applies. */
  measure(): void {
    const { size } = this;
    if (size.includes(0) || `${size}` === this.#size) return;
    this.#size = `${size}`;
    this.#send({ resize: size });
  }

  /** Draws the state, unless the picture shows it already. A cut is softened by a fade. */
  draw(isCut: boolean): void {
    if (!this.#size) return;
    if (isCut && !prefersStillness()) this.svg.animate({ opacity: [0.15, 1] }, 260);
    if (this.#scene.shows(this.#state)) return;
    const hovered = this.#scene.draw(this.#state) ?? "";
    if (this.announcer.textContent !== hovered) this.announcer.textContent = hovered;
    const box = this.#scene.answer();
    this.#answer = box;
    this.onAnswer.move(box && [box[2] * this.#scale, box[3] * this.#scale]);
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#scene.free();
  }

  #spot({ clientX, clientY }: MouseEvent): Spot {
    const box = this.svg.getBoundingClientRect();
    return [(clientX - box.left) / box.width, (clientY - box.top) / box.height];
  }

  #isOnAnswer(event: MouseEvent): boolean {
    const [x, y] = this.#spot(event).map((share, axis) => share * this.size[axis]);
    const [left, top, right, bottom] = this.#answer ?? [];
    return !this.#drag?.hasMoved && left <= x && x <= right && top <= y && y <= bottom;
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0) return;
    // With capture, a release outside the picture still arrives.
    this.svg.setPointerCapture(event.pointerId);
    const at = this.#spot(event);
    this.#pressed.set(event.pointerId, at);
    const isAlone = this.#pressed.size === 1;
    this.#drag = { start: event, hasMoved: !isAlone };
    this.#send({ grip: isAlone ? at : undefined });
  }

  #move(event: PointerEvent): void {
    const [at, was, drag] = [this.#spot(event), this.#pressed.get(event.pointerId), this.#drag];
    if (!was || !drag) {
      this.#send({ hover: at });
      return;
    }
    drag.hasMoved ||= Math.hypot(event.x - drag.start.x, event.y - drag.start.y) > TAP_SLOP;
    if (!drag.hasMoved) return;
    this.#pressed.set(event.pointerId, at);
    const other = [...this.#pressed].find(([id]) => id !== event.pointerId)?.[1];
    this.#send(other ? this.#pinch(was, at, other) : { drag: [was, at] });
  }

  /** One finger has moved from `was` to `at`, and the other has stayed. */
  #pinch(was: Spot, at: Spot, other: Spot): Event {
    const aspect = this.element.clientWidth / this.element.clientHeight;
    const gap = ([x, y]: Spot): number => Math.hypot((x - other[0]) * aspect, y - other[1]) + 0.01;
    const by: Spot = [(at[0] - was[0]) / 2, (at[1] - was[1]) / 2];
    return { pinch: [by, gap(at) / gap(was), [(at[0] + other[0]) / 2, (at[1] + other[1]) / 2]] };
  }

  #release(event: PointerEvent, isDeliberate: boolean): void {
    if (!this.#pressed.delete(event.pointerId) || !this.element.isConnected) return;
    this.#send({ grip: undefined });
    if (isDeliberate && !this.#drag?.hasMoved) this.#send({ tap: this.#spot(event) });
  }

  #wheel(event: WheelEvent): void {
    if (!this.takesWheel(event)) return;
    event.preventDefault();
    const pixels = Math.max(-120, Math.min(120, event.deltaY * (event.deltaMode ? 30 : 1)));
    this.#send({ pinch: [[0, 0], Math.exp(-pixels / 300), this.#spot(event)] });
  }
}
