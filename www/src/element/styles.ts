// The style sheets, adopted rather than inlined, since a content security policy may forbid <style>.

import { paletteCss } from "./colours";
import rules from "./styles.css";

let shared: CSSStyleSheet | undefined;

/** One sheet serves every element. The colours come from the wasm module, as they do in exports. */
export function styleSheet(): CSSStyleSheet {
  if (!shared) {
    const light = `${paletteCss("light")}color-scheme:light`;
    const [dark, print] = [`${paletteCss("dark")}color-scheme:dark`, paletteCss("print")];
    shared = new CSSStyleSheet();
    shared.replaceSync(
      `${rules}.app{${light}}.app[data-theme=print]{${print}}@media print{.app{${print}}}` +
        `@media screen{.app[data-theme=dark]{${dark}}}` +
        `@media screen and (prefers-color-scheme:dark){.app[data-theme=auto]{${dark}}}`,
    );
  }
  return shared;
}
