//! How a picture's area is shared between the sheet and lines of words.

use super::word_line::{WRAPPED_ROW, WordLine};
use crate::Alphabet;
use crate::exhibits::viewport::Viewport;
use crate::scene::gap;
use kurbo::Rect;

const LEAST_SHEET_HEIGHT: f64 = 100.0;
/// Lines wrap only while they leave the sheet this share of the height.
const LEAST_SHEET_SHARE: f64 = 0.55;
/// A picture holds as many lines side by side as it has room for at this width.
const LINE_WIDTH: f64 = 300.0;

#[derive(Clone, Debug)]
pub(crate) struct Bands {
    pub sheet: Rect,
    lines: Vec<Rect>,
}

impl Bands {
    /// With room for `lines` lines of words, or for as many as fit.
    pub fn with_lines(viewport: &Viewport, lines: usize) -> Self {
        let abreast = if viewport.width >= lines as f64 * LINE_WIDTH { lines.max(1) } else { 1 };
        let room = if viewport.picture_only { 0.0 } else { viewport.height - LEAST_SHEET_HEIGHT };
        Self::of(viewport, abreast, &vec![1; (lines / abreast).min((room / gap::LINE) as usize)])
    }

    /// With room for these lines to be read whole, as far as the picture can spare it.
    pub fn for_words(viewport: &Viewport, alphabet: &Alphabet, lines: &[WordLine]) -> Self {
        let (plain, scene) =
            (Self::with_lines(viewport, lines.len()), viewport.blank_scene(alphabet));
        let fits = |(line, area): (&WordLine, &Rect)| line.rows_needed(&scene, area.width()) == 1;
        let width = viewport.width - 2.0 * gap::RIM;
        let mut rows = Vec::from_iter(
            lines.iter().map(|line| line.rows_needed(&scene, width).min(line.most_rows)),
        );
        while plain.lines.len() == lines.len() && !lines.iter().zip(&plain.lines).all(fits) {
            let wrapped = Self::of(viewport, 1, &rows);
            if wrapped.sheet.height() >= LEAST_SHEET_HEIGHT.max(LEAST_SHEET_SHARE * viewport.height)
            {
                return wrapped;
            }
            // The answer may take the most rows, and is the last to give one up.
            match (0..rows.len()).filter(|&it| rows[it] > 1).min_by_key(|&it| lines[it].most_rows) {
                Some(line) => rows[line] -= 1,
                None => break,
            }
        }
        plain
    }

    /// Bands one above another, each so many rows high and holding `abreast` lines.
    fn of(viewport: &Viewport, abreast: usize, rows: &[usize]) -> Self {
        let heights = rows.iter().map(|&rows| gap::LINE + WRAPPED_ROW * (rows - 1) as f64);
        let (mut y0, x1) =
            (viewport.height - heights.clone().sum::<f64>(), viewport.width - gap::RIM);
        let sheet = Rect { x0: gap::GUTTER, y0: gap::RIM, x1, y1: y0 - gap::TIGHT };
        let (pitch, mut lines) = ((x1 - gap::RIM + gap::GUTTER) / abreast as f64, Vec::new());
        for height in heights {
            let left = |place: usize| gap::RIM + place as f64 * pitch;
            lines.extend(
                (0..abreast)
                    .map(|it| Rect::new(left(it), y0, left(it + 1) - gap::GUTTER, y0 + height)),
            );
            y0 += height;
        }
        Self { sheet, lines }
    }

    pub fn line_count(&self) -> usize {
        self.lines.len()
    }

    /// The line at `index`, if there is room for it.
    pub fn line(&self, index: usize) -> Option<Rect> {
        self.lines.get(index).copied()
    }
}
