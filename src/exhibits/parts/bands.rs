//! How a picture's area is shared between the sheet and lines of words.

use crate::exhibits::viewport::Viewport;
use crate::scene::Rect;

/// Room for level numbers.
const GUTTER: f64 = 36.0;
const LINE_HEIGHT: f64 = 32.0;
const LEAST_SHEET_HEIGHT: f64 = 100.0;
/// A picture holds as many lines side by side as it has room for at this width.
const LINE_WIDTH: f64 = 300.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bands {
    pub sheet: Rect,
    /// Everything below the sheet. It may be empty.
    panel: Rect,
    abreast: usize,
}

impl Bands {
    /// With room for `lines` lines of words, or for as many as fit.
    pub fn with_lines(viewport: &Viewport, lines: usize) -> Self {
        let Viewport { width, height, .. } = *viewport;
        let abreast = if width >= lines as f64 * LINE_WIDTH { lines.max(1) } else { 1 };
        let room =
            if viewport.picture_only { 0.0 } else { (height - LEAST_SHEET_HEIGHT) / LINE_HEIGHT };
        let top = height - LINE_HEIGHT * (lines / abreast).min(room as usize) as f64;
        Self {
            sheet: Rect { left: GUTTER, top: 2.0, right: width - 2.0, bottom: top - 4.0 },
            panel: Rect { left: 2.0, top, right: width - 2.0, bottom: height },
            abreast,
        }
    }

    pub fn line_count(&self) -> usize {
        (self.panel.height() / LINE_HEIGHT).round() as usize * self.abreast
    }

    /// The line at `index`, if there is room for it.
    pub fn line(&self, index: usize) -> Option<Rect> {
        const GAP: f64 = 36.0;
        let pitch = (self.panel.width() + GAP) / self.abreast as f64;
        let left = self.panel.left + (index % self.abreast) as f64 * pitch;
        let top = self.panel.top + (index / self.abreast) as f64 * LINE_HEIGHT;
        let line = Rect { left, top, right: left + pitch - GAP, bottom: top + LINE_HEIGHT };
        (index < self.line_count()).then_some(line)
    }
}
