//! Which bricks a figure shades, and how it counts them.

use super::Figure;
use super::layout::Layout;
use crate::BigUint;
use crate::exhibits::prose::{Prose, counted};
use crate::scene::diagram::{Item, Naming, Place};
use crate::scene::{Face, Placer, Script, Text};
use crate::sheet::branching::Lines;
use crate::sheet::painting::{entry_width, text_box};
use kurbo::Vec2;

/// With more, the bricks are not numbered one by one.
const MOST_NUMBERED: u32 = 99;

/// Of the first `count` paths, the first loop, or else the first two with the same ends.
pub(super) fn enclosing(lines: &Lines, count: usize) -> Vec<usize> {
    let end = |path: usize| lines.ends(path);
    let is_loop = |&path: &usize| end(path)[0] == end(path)[1];
    let pair =
        |later| (0..later).find(|&it| end(it) == end(later)).map(|earlier| vec![earlier, later]);
    (0..count)
        .find(is_loop)
        .map(|path| vec![path])
        .or_else(|| (0..count).find_map(pair))
        .unwrap_or_default()
}

impl Figure {
    /// With multiplicity, and whether they are on show or not.
    pub fn bricks_shaded(&self) -> Option<BigUint> {
        let cutting = self.cutting().filter(|_| !self.shaded.is_empty())?;
        Some(cutting.wound.iter().map(|wound| &wound.bricks * wound.times).sum())
    }

    /// The legend's entry for the shading, as full as fits `width`.
    pub(super) fn count_of_bricks(&self, width: f64) -> Option<Text> {
        let count = self.set(&counted(self.bricks_shaded()?, "brick"));
        let (mut whose, is_loop) = (count.clone(), self.shaded.len() == 1);
        let say = |text: &mut Text, words| text.push(words, Face::Prose, Script::Base);
        if self.shaded.len() == self.request.paths.len() {
            say(&mut whose, if is_loop { " inside it" } else { " between them" });
        } else {
            for (&path, lead) in
                self.shaded.iter().zip([if is_loop { " inside " } else { " between " }, " and "])
            {
                say(&mut whose, lead);
                whose.spans.extend(self.title_of(&self.request.paths[path], width).spans);
            }
        }
        let is_multiple = self.cutting()?.wound.iter().any(|wound| wound.times > 1);
        let [whose, count] = [whose, count].map(|mut text| {
            say(&mut text, if is_multiple { ", with multiplicity" } else { "" });
            text
        });
        Some(if entry_width(&whose) <= width { whose } else { count })
    }
}

impl Layout {
    /// Numbers every brick if all can be, and otherwise only says which count more than once.
    pub fn number_bricks(&mut self, figure: &Figure, placer: &mut Placer) {
        let Some((cutting, total)) = figure.cutting().zip(figure.bricks_shaded()) else { return };
        let (basis, is_behind) = (self.diagram.basis, self.painter.hider());
        let is_seen = |at: Place| Self::shows(figure, at) && is_behind([at; 2]).is_empty();
        let (mut numbers, mut next, mut all_fit) = (Vec::new(), 1, total <= MOST_NUMBERED.into());
        // The numbers take their room only once it is known that all have some.
        let mut numbered = Placer::within(placer.bounds);
        for wound in cutting.wound.iter().filter(|_| total <= MOST_NUMBERED.into()) {
            let ([left, right], count) =
                (cutting.middle_of(wound), u32::try_from(&wound.bricks).unwrap_or(0));
            let room = (basis.show(right).x - basis.show(left).x) / f64::from(count);
            for brick in 0..count {
                let text = figure.set(&match next + wound.times - 1 {
                    last if last == next => next.to_string(),
                    last => format!("{next}{}{last}", if wound.times == 2 { ", " } else { "–" }),
                });
                let places = [0.5, 0.3, 0.7]
                    .map(|share| left.lerp(right, (f64::from(brick) + share) / f64::from(count)));
                let rect = |at| text_box(basis.show(at), Vec2::ZERO, 0.0, Naming::Brick, &text);
                let is_clear = |at| placer.is_clear(rect(at)) && numbered.is_clear(rect(at));
                let clear = places.into_iter().find(|&at| is_seen(at) && is_clear(at));
                clear.inspect(|&at| numbered.take(rect(at)));
                all_fit &= clear.is_some()
                    && rect(left).width() + 2.0 <= room
                    && basis.level.length() >= 20.0;
                numbers.extend(clear.map(|at| (at, text)));
                next += wound.times;
            }
        }
        self.add(Item::Heading("The count of the bricks".into()));
        if all_fit {
            for (at, text) in numbers {
                self.write(placer, (Naming::Brick, &text), &[(at, Vec2::ZERO, 0.0)], false);
            }
            return;
        }
        for wound in cutting.wound.iter().filter(|wound| wound.times > 1) {
            let [left, right] = cutting.middle_of(wound);
            let places = [0.5, 0.3, 0.7]
                .map(|share| left.lerp(right, share))
                .into_iter()
                .filter(|&at| is_seen(at));
            let tries = Vec::from_iter(places.map(|at| (at, Vec2::ZERO, 0.0)));
            self.write(
                placer,
                (Naming::Brick, &figure.set(&format!("×{}", wound.times))),
                &tries,
                false,
            );
        }
        let is_hidden = |wound| !is_behind(cutting.middle_of(wound)).is_empty();
        if cutting.wound.iter().any(is_hidden) {
            self.remarks.push(
                "A side wall hides some of the shaded bricks. A greater angle may show them."
                    .into(),
            );
        }
    }
}
