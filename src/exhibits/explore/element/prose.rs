//! What the topic “Element” says.

use super::Ruler;
use super::forms::{map, two_numbers};
use crate::Alphabet;
use crate::Letter::{A, AInv, T, TInv};
use crate::exhibits::prose::{Prose, Wording, say, spelled};
use crate::exhibits::viewport::Viewport;

impl Ruler {
    /// If the last letters were `t aᵏ t⁻¹`, the slide that they come to.
    fn relation_at(&self, step: usize) -> Option<Wording> {
        let (&last, earlier) = self.word[..step].split_last()?;
        let up = earlier.iter().rposition(|letter| letter.is_t())?;
        let run = &earlier[up + 1..];
        let is_hill = (earlier[up], last) == (T, TInv) && run.iter().all(|&it| it == run[0]);
        let marks = i64::from(run.first().filter(|_| is_hill)?.sign())
            * run.len() as i64
            * i64::from(self.p);
        Some(say!(RelationHolds, spelled(&self.word[up..step]), format!("$a^{{{marks}}}$")))
    }
}

impl Prose for Ruler {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, step: usize, _: &Viewport) -> Wording {
        let element = self.element_after(step.min(self.word.len()));
        let [spacing, zero] = two_numbers(&element);
        let place = say!(RulerLies, zero, spacing);
        let rule =
            if self.p == 2 { say!(SlidesAndDoubles) } else { say!(SlidesAndStretches, self.p) };
        let headline = match step.checked_sub(self.summary()) {
            Some(0) => return say!(PlaceForRuler).then(rule).then(place),
            Some(1) => return say!(AnyWordIsNormal).then(say!(DownAcrossUp)),
            Some(_) => return say!(TwoNumbersName).then(say!(RulerFixesForm)),
            None if step == 0 => return say!(CarriesRuler).then(say!(MarkForMark)),
            None => match self.word[step - 1] {
                A => say!(SlidesRight),
                AInv => say!(SlidesLeft),
                T => say!(Stretches, self.p),
                TInv => say!(Shrinks, self.p),
            },
        };
        let is_back = element.is_identity().then(|| say!(RulerIsBack));
        headline.then(is_back.or(self.relation_at(step)).unwrap_or(place))
    }

    fn describe(&self, step: usize) -> String {
        let [variable, image] = map(&self.element_after(step.min(self.word.len())), &self.alphabet);
        format!(
            "A path on a wall of bricks, above two rulers. Mark {variable} of the carried ruler lies on {image} of the fixed one."
        )
    }
}
