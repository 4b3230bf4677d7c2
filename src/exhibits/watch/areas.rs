//! How the picture is shared out at each step of the trace.

use super::Watch;
use super::part_one::PartOne;
use crate::exhibits::parts::bands::Bands;
use crate::exhibits::parts::word_line::WordLine;
use crate::exhibits::viewport::{Detail, Viewport};
use crate::paper::{Move, Phase};
use crate::scene::{breakpoint, gap};
use kurbo::Rect;

/// With less height than this the sheet and List A stand side by side, if the picture is wide.
const LEAST_STACKED_HEIGHT: f64 = 290.0;
const LEAST_HEIGHT_WITH_SUMS: f64 = 200.0;
/// With less height than this, List A's three arcs would flatten into one.
const LEAST_LIST_HEIGHT: f64 = 168.0;
/// The three rows that the paper's List A has under its letters.
pub(super) const PAPER_ROWS_HEIGHT: f64 = 50.0;
const LIST_B_SIZE: (f64, f64) = (150.0, 88.0);

pub(super) struct Areas {
    pub sheet: Rect,
    pub tree: Option<Rect>,
    pub list_a: Option<Rect>,
    pub list_b: Option<Rect>,
    /// Beside the sheet: List B for a student.
    pub ledger: Option<Rect>,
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
        let (input, answer) =
            (|| WordLine::input(watch.trace.input()), || WordLine::answer(watch.trace.geodesic()));
        let lines = match watch.step(step).action {
            Move::Result if has_sums => Bands::for_words(
                viewport,
                &watch.alphabet,
                &[answer(), WordLine::input(&[]), WordLine::input(&[])][..lines],
            ),
            Move::Result => Bands::for_words(viewport, &watch.alphabet, &[input(), answer()]),
            Move::Restore => Bands::for_words(viewport, &watch.alphabet, &[answer()]),
            _ => Bands::with_lines(viewport, lines),
        };
        let mut areas = Areas {
            sheet: lines.sheet,
            tree: None,
            list_a: None,
            list_b: None,
            ledger: None,
            worths: None,
            lines,
        };
        if has_sums {
            let width = if viewport.width >= breakpoint::ROOMY { 112.0 } else { 42.0 };
            areas.worths = Some(areas.take_margin(width, gap::RIM));
        }
        if watch.has_list(step) && viewport.list_only {
            let whole =
                Rect { x0: gap::RIM, y0: 0.0, x1: viewport.width - gap::RIM, y1: viewport.height };
            let has_b_below = is_paper && whole.width() < breakpoint::NARROW;
            let y1 = whole.y1 - if has_b_below { LIST_B_SIZE.1 } else { 0.0 };
            areas.list_b = has_b_below.then_some(Rect { y0: y1, ..whole });
            areas.place_lists(Rect { y1, ..whole }, is_paper);
            return areas;
        }
        if watch.has_list(step) && !viewport.picture_only {
            areas.make_room_for_lists(viewport, is_paper);
        }
        let width = areas.sheet.width();
        if part_one.is_some_and(|state| state.leaves_sheet(watch)) && width >= breakpoint::NARROW {
            areas.tree = Some(areas.take_margin((width * 0.13).clamp(96.0, 170.0), gap::NEAR));
        }
        // A narrow wall cannot spare the room for longer than the steps that find a detour.
        let finds_detour = |step| {
            matches!(watch.step(step).action, Move::ThreeStrikes(_) | Move::ThirdCrossing { .. })
        };
        let is_kept = width >= breakpoint::ROOMY
            && watch.step(step).phase == Phase::Step3
            && watch.slow_steps.detour.is_some_and(|first| first < step);
        if !is_paper && (finds_detour(step) || is_kept) {
            areas.ledger = Some(areas.take_margin((width * 0.12).clamp(70.0, 136.0), 0.0));
        }
        areas
    }

    /// Takes a column from the right of the sheet, with a gap between the two.
    fn take_margin(&mut self, width: f64, gap: f64) -> Rect {
        let margin = Rect { x0: self.sheet.x1 - width, ..self.sheet };
        self.sheet.x1 = margin.x0 - gap;
        margin
    }

    fn make_room_for_lists(&mut self, viewport: &Viewport, is_paper: bool) {
        let Viewport { width, height, .. } = *viewport;
        let rows = if is_paper { PAPER_ROWS_HEIGHT } else { 0.0 };
        let mut list = Rect { x0: gap::RIM, y0: 0.0, x1: width - gap::RIM, y1: height };
        if height < LEAST_STACKED_HEIGHT + rows && width > 1.9 * height {
            self.sheet.x1 = width * 0.44;
            list.x0 = self.sheet.x1 + 14.0;
        } else {
            let wanted = ((height - rows) * 0.47)
                .min(110.0 + width * 0.18)
                .max(LEAST_LIST_HEIGHT.min((height - rows) * 0.58))
                + rows;
            list.y0 = height - wanted;
            if is_paper && width < breakpoint::ROOMY && list.y0 > 130.0 + LIST_B_SIZE.1 {
                self.list_b = Some(Rect { y0: height - LIST_B_SIZE.1, ..list });
                (list.y0, list.y1) = (list.y0 - LIST_B_SIZE.1, height - LIST_B_SIZE.1);
            }
            self.sheet.y1 = list.y0 - 6.0;
        }
        self.place_lists(list, is_paper);
    }

    /// Gives `list` to List A, less its right end if List B needs that.
    fn place_lists(&mut self, mut list: Rect, is_paper: bool) {
        if is_paper && self.list_b.is_none() && list.width() >= breakpoint::NARROW {
            let left = list.x1 - LIST_B_SIZE.0.max(list.width() * 0.14);
            self.list_b = Some(Rect { x0: left, y0: list.y1 - LIST_B_SIZE.1 - 8.0, ..list });
            list.x1 = left - 20.0;
        }
        self.list_a = Some(list);
    }
}

/// The least width of a tile, on a List A of `columns` columns.
pub(super) fn narrowest_pitch(list: Rect, columns: u32) -> f64 {
    (8.0 * f64::from(columns.ilog10()) + 14.0).max(if list.width() < breakpoint::PHONE {
        22.0
    } else {
        30.0
    })
}
