//! From a scene to SVG or TikZ. The writers hold no geometry.

pub(crate) mod answer_format;
pub(crate) mod beamer;
pub(crate) mod handout_html;
pub(crate) mod handout_tex;
mod latex;
mod number;
pub(crate) mod palette;
pub(crate) mod svg;
pub(crate) mod theme;
pub(crate) mod tikz;
mod tikz_source;
mod title;
pub(crate) mod typed;
