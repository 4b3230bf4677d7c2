// Settings as a link.

import { escapeSums } from "../../generated/bs_geodesic.js";
import type { Settings } from "./common";
import { LONGEST_LINKED, sealed } from "./linked-lesson";

/** The settings that are given. A blank word is the empty word, so it always counts. */
export function givenSettings(settings: Settings): [string, string][] {
  return Object.entries(settings).filter(([name, value]) => value || name === "word");
}

/** This page's address with the settings in its hash. The query keeps only the host's parameters. */
export function toAddress(settings: Settings, ownNames = Object.keys(settings)): string {
  const given = givenSettings(settings).filter(([, value]) => value.length <= LONGEST_LINKED);
  const hash = `#${new URLSearchParams(sealed(given))}`.replaceAll("%5E", "^");
  const isForeign = (pair: string): boolean =>
    [...new URLSearchParams(pair).keys()].some((name) => ![...ownNames, "slides"].includes(name));
  const query = location.search.slice(1).split("&").filter(isForeign).join("&");
  return location.href.replace(/[?#].*/s, "") + (query && `?${query}`) + hash;
}

/** Reads a hash or a query. A `+` is a space, except in an exponent's sum. The module must be running. */
export function readParameters(text: string): URLSearchParams {
  const relation = new URLSearchParams(text).get("relation") ?? "";
  return new URLSearchParams(escapeSums(text, relation));
}
