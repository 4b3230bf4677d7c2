// The first tap of a double tap can bring another control under the finger, which must not get the second.

/** In milliseconds and pixels. */
const SOON = 500;
const NEAR = 16;

export function guardDoubleTaps(screen: HTMLElement): void {
  let last: { tap: PointerEvent; control: HTMLElement | null } | undefined;
  let isStray = false;
  const guard = (event: MouseEvent): void => {
    // A click with no count comes from the keyboard.
    if (!isStray || (event.type === "click" && event.detail === 0)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  const note = (tap: PointerEvent): void => {
    isStray =
      last?.control?.offsetParent === null &&
      tap.timeStamp - last.tap.timeStamp < SOON &&
      Math.hypot(tap.x - last.tap.x, tap.y - last.tap.y) < NEAR;
    last = isStray ? undefined : { tap, control: (tap.target as Element).closest("button") };
    guard(tap);
  };
  screen.addEventListener("pointerdown", note, true);
  screen.addEventListener("click", guard, true);
}
