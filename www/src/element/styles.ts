// The style sheets, adopted rather than inlined, since a content security policy may forbid <style>.

import { paletteCss } from "../../generated/bs_geodesic.js";
import rules from "./styles.css";

let shared: CSSStyleSheet | undefined;

/** One sheet serves every element. The colours come from the wasm module, as they do in exports. */
export function styleSheet(): CSSStyleSheet {
  if (!shared) {
    const [light, dark] = [
      `${paletteCss(false)}color-scheme:light`,
      `${paletteCss(true)}color-scheme:dark`,
    ];
    const themes = `.app{${light}}@media screen{.app[data-theme=dark]{${dark}}}@media screen and (prefers-color-scheme:dark){.app[data-theme=auto]{${dark}}}`;
    shared = new CSSStyleSheet();
    shared.replaceSync(rules + themes);
  }
  return shared;
}
