// The licences of other people's work that ends up inside the bundles.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const NPM_PACKAGES = [
  "@fontsource/inter",
  "@fontsource/stix-two-math",
  "@fontsource/stix-two-text",
  "gifenc",
];

/** The terms of MIT and of the Open Font License, which also has MIT's opening words. */
const TERMS = [
  /Permission is hereby granted(?!.*Font Software).*/s,
  /SIL OPEN FONT LICENSE Version.*/s,
];

/** @typedef {{ name: string, licence: string }} Work */

/**
 * Each copyright notice, and the text of each licence once. It goes inside every bundle, since a
 * bundle is often copied on its own.
 * @returns {string} a comment
 */
export function notice() {
  const ours = { name: "bs-geodesic", licence: licenceIn(".") };
  const rust = {
    name: "Rust's standard library",
    licence: `Copyright (c) The Rust Project Contributors\n${ours.licence}`,
  };
  // Only the chapter has the mathematics font, and the zlib and Boost licences ask nothing of a binary.
  const bundled = [ours, rust, ...works()].filter(
    ({ name, licence }) =>
      !name.endsWith("two-math") && !/provided 'as-is'|^Boost Software/.test(licence),
  );
  const other = bundled.find(({ licence }) => !TERMS.some((terms) => terms.test(licence)));
  if (other) throw new Error(`${other.name} has a licence that www/build/notices.mjs lacks`);
  return `/*! ${TERMS.map((terms) => section(terms, bundled)).join("\n\n")} */`;
}

/**
 * @param {RegExp} terms
 * @param {Work[]} bundled
 * @returns {string} the copyright lines of the works under these terms, and then the terms
 */
function section(terms, bundled) {
  const covered = bundled.filter(({ licence }) => terms.test(licence));
  /** @type {Map<string, string[]>} */
  const namesByHolder = new Map();
  for (const { name, licence } of covered) {
    // A font's notice is repeated for each of its files.
    const line = /^\s*(Copyright .*?)( \S+\.ttf:.*)?$/m.exec(licence.split(terms)[0]);
    const holder = line?.[1] ?? "Copyright (c) their authors";
    namesByHolder.set(holder, [...(namesByHolder.get(holder) ?? []), name]);
  }
  const credits = [...namesByHolder].map(([holder, names]) => `${names.join(", ")}: ${holder}`);
  return [...credits, terms.exec(covered[0].licence)[0].replace(/\s+|-{4,}/g, " ")].join("\n");
}

/** @returns {Work[]} */
function works() {
  const packages = NPM_PACKAGES.map((name) => ({
    name,
    licence: licenceIn(join("node_modules", name)),
  }));
  return [...packages, ...linkedCrates("web", "wasm32-unknown-unknown")];
}

/**
 * @param {Work[]} covered
 * @returns {string} each licence in full, under the names of the works that it covers
 */
export function thirdPartyNotices(covered = works()) {
  /** @type {Map<string, string[]>} */
  const namesByLicence = new Map();
  for (const { name, licence } of covered) {
    if (!licence) throw new Error(`${name} has no licence file`);
    namesByLicence.set(licence, [...(namesByLicence.get(licence) ?? []), name]);
  }
  return [...namesByLicence]
    .map(([licence, names]) => `${names.join(", ")}\n${"=".repeat(72)}\n\n${licence}\n`)
    .join("\n\n");
}

/**
 * @param {string} feature
 * @param {string} target
 * @returns {Work[]} the crates that are linked into that build
 */
export function linkedCrates(feature, target) {
  const features = `--no-default-features --features ${feature}`;
  const linked = cargo(`tree ${features} --target ${target} -e normal,no-proc-macro --prefix none`);
  const { packages } = JSON.parse(
    cargo(`metadata ${features} --filter-platform ${target} --format-version 1`),
  );
  return packages
    .filter(
      ({ name, version, source }) => source && `\n${linked}`.includes(`\n${name} v${version}`),
    )
    .map((crate) => ({
      name: crate.name,
      licence: licenceIn(dirname(crate.manifest_path)) ?? declaredMit(crate),
    }));
}

/**
 * Some crates offer MIT in their manifest, but are published without the file.
 * @param {{ name: string, license: string | null }} crate
 * @returns {string | undefined}
 */
function declaredMit({ name, license }) {
  if (!license?.split(/ OR |\//).includes("MIT")) return undefined;
  return `Copyright (c) the authors of ${name}\n\n${TERMS[0].exec(licenceIn("."))[0]}`;
}

/** @param {string} line */
function cargo(line) {
  return execFileSync("cargo", line.split(" "), { encoding: "utf8", maxBuffer: 2 ** 26 });
}

/**
 * Where a work offers a choice of licences, takes MIT, or else Boost.
 * @param {string} folder
 * @returns {string | undefined}
 */
function licenceIn(folder) {
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const file = files.find((name) => /mit|boost/i.test(name)) ?? files[0];
  return file && readFileSync(join(folder, file), "utf8").trim();
}
