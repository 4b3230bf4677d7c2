//! How the picture is shared out at each step of the trace.

use super::Watch;
use super::part_one::PartOne;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::paper::{Move, Phase};
use kurbo::Rect;

/// With less height than this the sheet and List A stand side by side, if the picture is wide.
const LEAST_STACKED_HEIGHT: f64 = 290.0;
const LEAST_HEIGHT_WITH_SUMS: f64 = 200.0;
const LEAST_WIDTH_WITH_TREE: f64 = 520.0;
const LEAST_WIDTH_WITH_LIST_B: f64 = 560.0;
/// The three rows that the paper's List A has under its letters.
pub(super) const PAPER_ROWS_HEIGHT: f64 = 50.0;
const LIST_B_SIZE: (f64, f64) = (150.0, 88.0);

pub(super) struct Areas {
    pub sheet: Rect,
    pub tree: Option<Rect>,
    pub list_a: Option<Rect>,
    pub list_b: Option<Rect>,
    /// Beside the sheet: what an edge is worth on each level.
    pub worths: Option<Rect>,
    /// For the lines of words in part two and after.
    pub lines: Bands,
}

impl Areas {
    pub fn new(
        watch: &Watch,
        step: usize,
        part_one: Option<&PartOne>,
        viewport: &Viewport,
    ) -> Self {
        let is_paper = viewport.detail == Detail::Paper;
        let has_sums = watch.step(step).action == Move::Result && watch.second_corner().is_some();
        let lines = match part_one {
            // Three lines, one above another, would squash a low picture.
            _ if has_sums
                && Bands::with_lines(viewport, 3).sheet.height() >= LEAST_HEIGHT_WITH_SUMS =>
            {
                3
            }
            _ if has_sums => 2,
            Some(_) => 0,
            None if is_paper && watch.step(step).phase < Phase::Restore => 3,
            None => 2,
        };
        let lines = Bands::with_lines(viewport, lines);
        let mut areas = Areas {
            sheet: lines.sheet,
            tree: None,
            list_a: None,
            list_b: None,
            worths: None,
            lines,
        };
        if has_sums {
            let x0 = areas.sheet.x1 - if viewport.width >= 700.0 { 112.0 } else { 42.0 };
            areas.worths = Some(Rect { x0, ..areas.sheet });
            areas.sheet.x1 = x0 - 2.0;
        }
        if watch.has_list(step) && viewport.list_only {
            let whole = Rect { x0: 2.0, y0: 0.0, x1: viewport.width - 2.0, y1: viewport.height };
            let has_b_below = is_paper && whole.width() < LEAST_WIDTH_WITH_LIST_B;
            let y1 = whole.y1 - if has_b_below { LIST_B_SIZE.1 } else { 0.0 };
            areas.list_b = has_b_below.then_some(Rect { y0: y1, ..whole });
            areas.place_lists(Rect { y1, ..whole }, is_paper);
            return areas;
        }
        if watch.has_list(step) && !viewport.picture_only {
            areas.make_room_for_lists(viewport, is_paper);
        }
        if part_one.is_some_and(|state| state.leaves_sheet)
            && areas.sheet.width() >= LEAST_WIDTH_WITH_TREE
        {
            let left = areas.sheet.x1 - (areas.sheet.width() * 0.13).clamp(96.0, 170.0);
            areas.tree = Some(Rect { x0: left, ..areas.sheet });
            areas.sheet.x1 = left - 10.0;
        }
        areas
    }

    fn make_room_for_lists(&mut self, viewport: &Viewport, is_paper: bool) {
        let Viewport { width, height, .. } = *viewport;
        let rows = if is_paper { PAPER_ROWS_HEIGHT } else { 0.0 };
        let mut list = Rect { x0: 2.0, y0: 0.0, x1: width - 2.0, y1: height };
        if height < LEAST_STACKED_HEIGHT + rows && width > 1.9 * height {
            self.sheet.x1 = width * 0.44;
            list.x0 = self.sheet.x1 + 14.0;
        } else {
            let wanted = ((height - rows) * 0.47).min(110.0 + width * 0.18) + rows;
            list.y0 = height - wanted;
            if is_paper && width < 640.0 && list.y0 > 130.0 + LIST_B_SIZE.1 {
                self.list_b = Some(Rect { y0: height - LIST_B_SIZE.1, ..list });
                (list.y0, list.y1) = (list.y0 - LIST_B_SIZE.1, height - LIST_B_SIZE.1);
            }
            self.sheet.y1 = list.y0 - 6.0;
        }
        self.place_lists(list, is_paper);
    }

    /// Gives `list` to List A, less its right end if List B needs that.
    fn place_lists(&mut self, mut list: Rect, is_paper: bool) {
        if is_paper && self.list_b.is_none() && list.width() >= LEAST_WIDTH_WITH_LIST_B {
            let left = list.x1 - LIST_B_SIZE.0.max(list.width() * 0.14);
            self.list_b = Some(Rect { x0: left, y0: list.y1 - LIST_B_SIZE.1 - 8.0, ..list });
            list.x1 = left - 20.0;
        }
        self.list_a = Some(list);
    }
}

/// The least width of a tile, on a List A of `columns` columns.
pub(super) fn narrowest_pitch(list: Rect, columns: u32) -> f64 {
    (8.0 * f64::from(columns.ilog10()) + 14.0).max(if list.width() < 480.0 { 22.0 } else { 30.0 })
}
