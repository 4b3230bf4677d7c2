//! List B, as the paper draws it.

use super::Painter;
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::spelled::Side;
use crate::paper::{Move, Phase};
use crate::scene::{Align, Key, Role, Scene, signed, type_size};
use kurbo::{Point, Rect};

const NAMES: [&str; 4] = ["$t$-exp", "strike 1", "strike 2", "strike 3"];
const NAMES_WIDTH: f64 = 52.0;

impl Painter<'_> {
    pub(super) fn draw_list_b(&self, scene: &mut Scene, area: Rect, state: &PartOne, side: Side) {
        // It is empty until Step 3 reads the word.
        if self.watch.step(self.layout.step).phase < Phase::Step3 {
            return;
        }
        let (key, row_y) =
            (Key::of("List B"), |row: usize| area.y0 + 29.0 + 50.0 / 3.0 * row as f64);
        scene.title(Point::new(area.x0, area.y0 + 10.0), "List B");
        for (row, name) in NAMES.into_iter().enumerate() {
            scene.note(key.part(name), Point::new(area.x0, row_y(row)), name).align(Align::Start);
        }

        let list = &state.side(side).lists.b;
        let struck = |level: i32| {
            [&state.before, &state.after].iter().any(|word| !word.lists.b.strikes(level).is_empty())
        };
        let pitch = (7.6 * f64::from(state.after.list_a().finish().0.ilog10() + 1) + 9.0).max(26.0);
        let shown = ((area.width() - NAMES_WIDTH) / pitch).max(1.0) as i32;
        let centre = self.level_in_focus(state);
        let mut first =
            (centre - (shown - 1) / 2..centre).find(|&level| struck(level)).unwrap_or(centre);
        // Empty columns on the right give way to struck levels on the left.
        while first + shown - 1 > centre && !struck(first + shown - 1) && struck(first - 1) {
            first -= 1;
        }
        for (level, place) in (first..first + shown).zip(0..) {
            let (key, x) =
                (key.nth(level.into()), area.x0 + NAMES_WIDTH + pitch * (f64::from(place) + 0.5));
            scene.note(key, Point::new(x, row_y(0)), &signed(level));
            for (row, &column) in list.strikes(level).iter().enumerate() {
                let is_struck_out = list.strikes(level).len() == 3 && side == Side::After;
                let picked_as = is_struck_out
                    .then_some(Role::Moving)
                    .or(state.role(column).filter(|&role| role == Role::Cancel));
                let (key, at) = (key.nth(column.0.into()), Point::new(x, row_y(row + 1)));
                scene
                    .write(
                        key,
                        at,
                        type_size::LABEL,
                        picked_as.unwrap_or(Role::Text),
                        &column.0.to_string(),
                    )
                    .bold(picked_as.is_some());
            }
        }
    }

    pub(super) fn level_in_focus(&self, state: &PartOne) -> i32 {
        if let Move::ThreeStrikes(strikes) = self.action() {
            return strikes.level;
        }
        state.before.level_at(state.window().map_or(0, |[window, _]| window.start + 1)).0
    }
}
