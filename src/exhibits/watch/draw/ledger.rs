//! List B for a student: in the margin beside each level, the columns that have arrived there.

use super::Painter;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::spelled::Side;
use crate::scene::{
    Align, Key, Layer, Placer, Role, Scene, ease, gap, line_width, sort_by_key, type_size,
};
use crate::sheet::Window;
use kurbo::{Point, Rect};

/// A level has at most this many entries: the third ends the reading.
const MOST_ENTRIES: f64 = 3.0;

impl Painter<'_> {
    /// The entries are the machine's own. While the bead reads, each waits for it to pass.
    pub(super) fn draw_ledger(
        &self,
        scene: &mut Scene,
        area: Rect,
        window: &Window,
        state: &PartOne,
        side: Side,
    ) {
        let key = Key::of("ledger");
        let word = if state.rewrite.is_some() { state.side(side) } else { &state.after };

        let read = match self.bead(state).filter(|_| self.cues.has(Act::Scan)) {
            Some(bead) => bead.place as f64 + bead.along,
            None if self.cues.steady(Act::Scan) < 0.5 => {
                state.read_through(Act::Scan).1.start as f64
            }
            None => f64::MAX,
        };
        let lead = area.width() * 0.14;
        let (pitch, height) =
            ((area.width() - lead) / MOST_ENTRIES, (window.row_height() - 3.0).clamp(15.0, 26.0));
        // Where levels are too close for all, those at which the step works come first.
        let (mut levels, focus) =
            (Vec::from_iter(window.levels().iter()), self.level_in_focus(state));
        sort_by_key(&mut levels, |level| {
            (word.lists.b.strikes(level.0).len() < 3, level.0.abs_diff(focus))
        });
        let mut placer = Placer::within(area);
        for level in levels {
            let (mut columns, y) = (word.lists.b.strikes(level.0).to_vec(), window.y(level));
            let row = Rect { y0: y - height / 2.0, y1: y + height / 2.0, ..area };
            if columns.is_empty() || !placer.is_clear(row) {
                continue;
            }
            placer.take(row);
            sort_by_key(&mut columns, |&column| word.place(column));
            for (&column, order) in columns.iter().zip(0..) {
                let (key, x0) =
                    (key.nth(column.0.into()), area.x0 + lead + pitch * f64::from(order));
                let (chip, number) =
                    (Rect { x0, x1: x0 + pitch * 0.88, ..row }, column.0.to_string());
                let picked = state.role(column).filter(|_| self.picked(state) > 0.5);
                scene.faded(
                    ease(read - word.place(column).unwrap_or(0) as f64, 0.6, 1.0),
                    |scene| {
                        if order == 0 {
                            let [from, to] = [area.x0 + gap::RIM, x0].map(|x| Point::new(x, y));
                            scene
                                .line(key.part("tie"), Layer::Marks, from, to)
                                .solid(Role::Rule, line_width::HAIR);
                        }
                        let rim = picked.map_or((Role::Rule, line_width::HAIR), |role| {
                            (role, line_width::MEDIUM)
                        });
                        scene
                            .rect(key.part("chip"), Layer::Cards, chip, 5.0)
                            .fill(Role::Card)
                            .solid(rim.0, rim.1)
                            .holding(key);
                        let size = ((chip.width() - gap::RIM) / scene.measure(&number, 1.0))
                            .min(type_size::LABEL);
                        scene.write(
                            key,
                            chip.center(),
                            size,
                            picked.unwrap_or(Role::Text),
                            &number,
                        );
                    },
                );
            }
        }
        let titles = ["List B: arrivals so far", "arrivals so far", "arrivals"];
        let fits =
            |title: &&str| scene.measure(title, type_size::SMALL) <= area.width() - gap::TIGHT;
        let title = titles.into_iter().find(fits).unwrap_or(titles[2]);
        let line = |y0| Rect { x0: area.x0 + gap::TIGHT, y0, y1: y0 + gap::WIDE, ..area };
        if let Some(line) = [area.y0 + 1.0, area.y1 - gap::WIDE]
            .map(line)
            .into_iter()
            .find(|&it| placer.is_clear(it))
        {
            scene.note(key, Point::new(line.x0, line.center().y), title).align(Align::Start);
        }
    }
}
