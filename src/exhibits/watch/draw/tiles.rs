//! One tile of List A, its columns' numbers, and the paper's rows under those.

use super::Painter;
use super::joining;
use super::slots::{Slot, Slots};
use crate::exhibits::mention::key_of_column;
use crate::exhibits::watch::areas::PAPER_ROWS_HEIGHT;
use crate::exhibits::watch::beats::Act;
use crate::exhibits::watch::part_one::PartOne;
use crate::exhibits::watch::spelled::Side;
use crate::paper::{Entry, Move, Symbol};
use crate::scene::{Key, Layer, Role, Scene, Stroke, ease, line_width, signed, type_size};
use crate::sheet::power;
use kurbo::{Point, Rect, Vec2};

/// Reads one row of a column.
type Cell = fn(Entry) -> Option<i32>;

/// The rows that the paper's detail adds.
pub(super) const PAPER_ROWS: [(&str, Cell); 3] = [
    ("$t$-exp", Entry::t_exp),
    ("to", |entry| entry.to().map(|to| to.0 as i32)),
    ("from", |entry| entry.from().map(|from| from.0 as i32)),
];

impl Painter<'_> {
    pub(super) fn draw_tile(
        &self,
        scene: &mut Scene,
        tile: Rect,
        slots: &Slots,
        state: &PartOne,
        side: Side,
        slot: &Slot,
    ) {
        let (word, column, pitch) = (state.side(side), slot.first(), slots.pitch);
        let is_rewritten =
            state.rewrite.as_ref().is_some_and(|rewrite| rewrite.overwritten.contains(&column));
        let turn = if is_rewritten { self.cues.of(Act::Overwrite) } else { 0.0 };
        let shown = match state.rewrite {
            Some(_) => {
                if turn < 0.5 {
                    &state.before
                } else {
                    &state.after
                }
            }
            None => word,
        };
        let Some(Entry { symbol, .. }) = shown.entry(column) else { return };
        // While the gaps close, a tile is named after the column that it is going to.
        let name = match (self.action(), word.place(column), symbol) {
            (Move::WriteOut { .. }, Some(place), _) => place as i64 + 1,
            (Move::WriteOut { .. }, _, Symbol::Finish) => word.letters.len() as i64 + 1,
            (Move::WriteOut { .. }, _, Symbol::Blank) => -i64::from(column.0),
            _ => column.0.into(),
        };
        let (key, radius) = (Key::of("tile").nth(name), (pitch * 0.11).min(9.0));
        let is_wide = tile.width() >= 36.0 && !self.is_paper();
        let (markup, most, role) = match symbol {
            Symbol::Letter(letter) => {
                let markup = slot.spelling.clone().unwrap_or(format!("${}$", power(letter, 1)));
                let size = if slots.is_joined {
                    joining::letter_size(pitch)
                } else {
                    tile.height() * 0.56
                };
                (markup, size, Role::Word)
            }
            Symbol::Start if is_wide => ("start".to_owned(), type_size::BODY, Role::Muted),
            Symbol::Finish if is_wide => ("end".to_owned(), type_size::BODY, Role::Muted),
            Symbol::Start => ("$S$".to_owned(), type_size::WORD, Role::Muted),
            Symbol::Finish => (
                (if self.is_paper() { "$F$" } else { "$E$" }).to_owned(),
                type_size::WORD,
                Role::Muted,
            ),
            Symbol::Blank => {
                scene
                    .rect(key.part("blank"), Layer::Cards, tile, radius)
                    .stroke(Stroke::dashed(Role::Rule, line_width::HAIR));
                return;
            }
        };
        // A tile that gets another letter turns over.
        let tile = Rect::from_center_size(
            tile.center(),
            (tile.width(), tile.height() * (2.0 * turn - 1.0).abs()),
        );
        // A second card shows behind a tile that holds several columns.
        let behind =
            scene.rect(key.part("stack"), Layer::Marks, tile + Vec2::new(3.0, -3.0), radius);
        behind
            .fill(Role::Card)
            .solid(Role::Rule, line_width::HAIR)
            .fade(slot.spelling.iter().len() as f64);
        scene
            .rect(key, Layer::Cards, tile, radius)
            .fill(Role::Card)
            .solid(Role::Rule, line_width::HAIR);
        let (picked_as, picked) = (state.role(column), self.picked(state));
        let gone =
            if picked_as == Some(Role::Cancel) { ease(self.done(state), 0.6, 1.0) } else { 0.0 };
        // A plain tile has an unseen rim too, so that the rim of the step before slides with it.
        let (picked_as, picked) =
            (picked_as.unwrap_or(Role::Word), if picked_as.is_some() { picked } else { 0.0 });
        scene
            .rect(key.part("wash"), Layer::Cards, tile, radius)
            .fill(picked_as)
            .fade(0.12 * picked * (1.0 - gone));
        scene
            .rect(key.part("rim"), Layer::Cards, tile, radius)
            .solid(picked_as, line_width::MEDIUM)
            .fade(picked * (1.0 - 0.6 * gone));
        let inner = tile.inset(-5.0);
        let (from, to) = (Point::new(inner.x0, inner.y1), Point::new(inner.x1, inner.y0));
        scene
            .line(key.part("struck"), Layer::Labels, from, from.lerp(to, gone))
            .solid(picked_as, line_width::THIN)
            .fade(gone);
        // A tile that is shrinking away has no room for its letter.
        if tile.width() < 10.0 {
            return;
        }
        let text = scene.set(&markup);
        let size = ((tile.width() * 0.84) / text.width(1.0)).min(most).max(8.0);
        let role = if picked > 0.5 { picked_as } else { role };
        // A tag takes the foot of the tile.
        let mark = state.marks.iter().find(|mark| mark.0 == column);
        let rise = mark.map_or(0.0, |(_, name)| {
            let foot = if name.starts_with('$') { 19.0 } else { 15.5 };
            picked * (size / 2.0 + foot - tile.height() / 2.0).max(0.0)
        });
        scene
            .text(key.part("letter"), tile.center() - Vec2::new(0.0, rise), size, role, text)
            .fade(ease((2.0 * turn - 1.0).abs(), 0.3, 0.8));

        if let Some(&(_, name)) = mark {
            let (tag, size) =
                (key.part("tag"), if name.starts_with('$') { 15.0 } else { type_size::SMALL });
            let pill = Rect::from_center_size(
                Point::new(tile.center().x, tile.y1 - 6.0),
                (scene.measure(name, size) + 7.0, 17.0),
            );
            scene
                .rect(tag.part("pill"), Layer::Labels, pill, 8.5)
                .fill(Role::Moving)
                .holding(tag)
                .fade(picked);
            scene
                .write(
                    tag,
                    pill.center()
                        + Vec2::new(0.0, if size > type_size::SMALL { -2.0 } else { 0.0 }),
                    size,
                    Role::Card,
                    name,
                )
                .fade(picked);
        }
        if let Some(place) = word.place(column).filter(|_| self.other.is_none()) {
            scene.links.push((tile, place..place + slot.columns.len()));
        }
    }

    /// A column's number, and under it the paper's rows. Each cell changes with its own pointer.
    pub(super) fn draw_numbers(
        &self,
        scene: &mut Scene,
        at: Point,
        slots: &Slots,
        state: &PartOne,
        side: Side,
        slot: &Slot,
    ) {
        let (column, pitch) = (slot.first(), slots.pitch);
        if slots.is_joined {
            let text = scene.set(&joining::numbers(&slot.columns));
            let size = ((slot.across.end - slot.across.start - 1.0) / text.width(1.0)).min(13.0);
            scene.text(key_of_column(column), at, size, Role::Muted, text);
            return;
        }
        let digits = f64::from(state.before.list_a().finish().0.ilog10() + 1);
        let (key, size) = (key_of_column(column), ((pitch - 2.5) / (0.6 * digits)).min(13.0));
        let number = scene.write(key, at, size, Role::Muted, &column.0.to_string());
        if !self.is_paper() {
            return;
        }
        if column == self.watch.step(self.layout.step).cursor
            && side == Side::After
            && state.window().is_some()
        {
            number.fill(Role::Paper);
            scene
                .rect(
                    key.part("cursor"),
                    Layer::Cards,
                    Rect::from_center_size(at, (size * 0.6 * digits + 6.0, 15.0)),
                    7.5,
                )
                .fill(Role::Text)
                .holding(key);
        }
        let swings = state.rewrite.as_ref().map_or(&[][..], |rewrite| &rewrite.swings);
        for ((name, cell), row) in PAPER_ROWS.into_iter().zip(1..) {
            let swing = swings.iter().position(|swing| {
                (name, column) == ("to", swing.from) || (name, column) == ("from", swing.to)
            });
            let is_news = swing.is_some_and(|index| self.cues.of(Act::Swing(index)) >= 0.5);
            let word = if is_news { &state.after } else { state.side(side) };
            if let Some(value) = word.entry(column).and_then(cell) {
                let at = at + Vec2::new(0.0, f64::from(row) * PAPER_ROWS_HEIGHT / 3.0);
                scene
                    .write(
                        key.part(name),
                        at,
                        size,
                        if is_news { Role::Moving } else { Role::Text },
                        &signed(value),
                    )
                    .bold(is_news);
            }
        }
    }
}
