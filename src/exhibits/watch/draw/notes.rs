//! List B for a student: on each level of the wall, the columns that have arrived there.

use super::Take;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::part_one::PartOne;
use crate::paper::Column;
use crate::scene::{Ink, Key, Label, Look, RectExt, ease, signed, sort_by_key};
use crate::sheet::{Level, Levels};
use kurbo::{Point, Vec2};

/// Closer levels have no room for a note each.
const LEAST_ROW: f64 = 26.0;

impl Take<'_> {
    /// The notes are the machine's own. While the bead reads, each entry waits for it to pass.
    pub(super) fn notes(&self, state: &PartOne) -> Vec<Label> {
        // Only the beat that reads along explains them. In a replay they go when it is over.
        let stays = self.layout.acts(self.watch, false).contains(&Act::Scan);
        let replayed =
            ease(self.cues.steady(Act::Scan), 0.0, 0.05) * (1.0 - self.cues.of(Act::Whole));
        let shown = if stays {
            1.0
        } else if self.cues.has(Act::Scan) {
            replayed
        } else {
            0.0
        };
        let (camera, word) = (self.camera, &state.after);
        if shown == 0.0 || camera.row_height() < LEAST_ROW {
            return Vec::new();
        }
        let read = match self.bead(state) {
            Some(bead) => bead.place as f64 + bead.along,
            None if self.cues.steady(Act::Scan) < 0.5 => {
                state.read_through(Act::Scan).1.start as f64
            }
            None => f64::MAX,
        };
        let presence =
            |column: Column| ease(read - word.place(column).unwrap_or(0) as f64, 0.6, 1.0);
        let is_roomy = camera.bounds.width() > 520.0 && camera.row_height() >= 45.0;
        let note = |level: Level| {
            let mut columns = word.lists.b.strikes(level.0).to_vec();
            sort_by_key(&mut columns, |&column| word.place(column));
            let opacity = shown * presence(*columns.first()?);
            let later = columns[1..].iter().filter(|&&column| presence(column) > 0.5);
            let numbers: Vec<String> =
                columns[..1].iter().chain(later).map(|column| column.0.to_string()).collect();
            let plural = if numbers.len() > 1 { "s" } else { "" };
            let text =
                format!("level {} so far: column{plural} {}", signed(level.0), numbers.join(", "));
            let (key, at) = (
                Key::of("note").nth(level.0.into()),
                Point::new(camera.bounds.x1 - 2.0, camera.y(level)),
            );
            let label = Label::new(key, at, Look::Pill, Ink::Text, &text);
            camera.bounds.covers(at).then_some(Label {
                side: Vec2::new(-1.0, 0.0),
                opacity,
                ..label
            })
        };
        // Notes on every level of a tall path would bury it, so they keep near the crossed row.
        let open = word.place(state.marks[0].0).unwrap_or(0);
        let row = Levels::only(word.level_at(open)).with(word.level_at(open + 1));
        let reach = i32::from(is_roomy);
        Levels { low: row.low - reach, high: row.high + reach }.iter().filter_map(note).collect()
    }
}
