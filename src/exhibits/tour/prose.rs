//! What each picture of the tour says.

use super::Tour;
use crate::Alphabet;
use crate::exhibits::prose::{Prose, Say, Wording};
use crate::exhibits::viewport::Viewport;

/// For each picture, its headline and then its body. Links count them, so a new one goes last.
pub(super) const PICTURES: [&[Say]; 7] = [
    &[Say::OneBrick, Say::TheRelation],
    &[Say::BricksStack, Say::TwiceAsWide, Say::EdgeIsOneStep],
    &[Say::WordIsPath, Say::LettersMove, Say::EqualWords],
    &[Say::ShortCut, Say::GroundTakes, Say::CalledGeodesic],
    &[Say::ManyWalls, Say::NoMortarRises, Say::BranchLikeTree],
    &[Say::FindsShortCuts, Say::PartOneTidies, Say::PartTwoRebuilds],
    &[Say::PlaceForRuler, Say::SlidesAndDoubles],
];

impl Prose for Tour {
    fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    fn tell(&self, step: usize, _: &Viewport) -> Wording {
        PICTURES[step]
            .iter()
            .map(|id| id.with(&[]))
            .reduce(Wording::then)
            .expect("it has a headline")
    }

    fn describe(&self, step: usize) -> String {
        format!("An illustration. {}", PICTURES[step][0].template())
    }
}
