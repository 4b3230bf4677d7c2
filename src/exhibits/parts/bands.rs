//! How a picture's area is shared between the sheet and lines of words.

use crate::exhibits::viewport::Viewport;
use kurbo::Rect;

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
            sheet: Rect { x0: GUTTER, y0: 2.0, x1: width - 2.0, y1: top - 4.0 },
            panel: Rect { x0: 2.0, y0: top, x1: width - 2.0, y1: height },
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
        let left = self.panel.x0 + (index % self.abreast) as f64 * pitch;
        let top = self.panel.y0 + (index / self.abreast) as f64 * LINE_HEIGHT;
        let line = Rect { x0: left, y0: top, x1: left + pitch - GAP, y1: top + LINE_HEIGHT };
        (index < self.line_count()).then_some(line)
    }
}
