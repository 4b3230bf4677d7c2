//! What the ruler claims. Its step is the number of letters that have been walked.

use super::Claim;
use super::part_two::is_close;
use super::said::Said;
use crate::Letter::{self, A, AInv, T, TInv};
use crate::exhibits::prose::Say::*;
use crate::word::characters::superscript;
use crate::{Element, Group};

pub(super) const CLAIMS: &[Claim] = &[
    (&[RulerLies], |it| {
        let [zero, spacing] = ruler(it, walked(it));
        let power = format!(
            " {}{} apart",
            it.p(),
            superscript(&it.search.end(walked(it)).level.to_string())
        );
        // A long number is written by its two ends.
        (it.sentence.contains('…') || is_close(it.numbers[1], zero))
            && (it.sentence.contains(&power) || is_close(it.numbers[it.numbers.len() - 1], spacing))
    }),
    (&[SlidesRight, SlidesLeft, Stretches, Shrinks], |it| {
        let ([zero, spacing], p) = (ruler(it, &it.input()[..it.step - 1]), f64::from(it.p()));
        let due = match it.id {
            SlidesRight => [zero + spacing, spacing],
            SlidesLeft => [zero - spacing, spacing],
            Stretches => [zero, spacing * f64::from(it.last())],
            _ => [zero, spacing / f64::from(it.last())],
        };
        ruler(it, walked(it))
            .iter()
            .zip(due)
            .all(|(own, due)| (own - due).abs() <= 1e-9 * (zero.abs() + spacing * p))
    }),
    (&[SlidesAndDoubles, SlidesAndStretches], |it| {
        let times = it.numbers.first().copied().unwrap_or(2.0);
        ruler(it, &[T, A]) == [times, times] && ruler(it, &[A, T]) == [1.0, times]
    }),
    (&[RelationHolds], |it| {
        let (hill, slide) =
            it.sentence.split_once(": ").unwrap().1.split_once(" has moved it just as ").unwrap();
        let [hill, slide] = [hill, slide.trim_end_matches(" would.")]
            .map(|text| Group::new(it.p()).unwrap().letters(text, usize::MAX).unwrap().unwrap());
        walked(it).ends_with(&hill) && it.search.end(&hill) == it.search.end(&slide)
    }),
    (&[RulerIsBack], |it| it.search.length(walked(it)) == 0),
    (&[AnyWordIsNormal, DownAcrossUp, TwoNumbersName, RulerFixesForm], |it| {
        let form = |word: &[Letter]| {
            Element::from_letters(it.p(), word).britton_word().unwrap().letters(usize::MAX).unwrap()
        };
        let (own, end) = (form(it.input()), it.search.end(it.input()));
        let down = own.iter().take_while(|&&letter| letter == TInv).count();
        let across =
            own[down..].iter().take_while(|&&letter| letter == A || letter == AInv).count();
        let must_drop = down == 0
            || end.level == -(down as i32)
            || end.x % it.search.edge(1 - down as i32) != 0;
        own[down + across..].iter().all(|&letter| letter == T)
            && must_drop
            && it.search.end(&own) == end
            && own == form(it.watch.trace.geodesic())
    }),
];

fn walked<'a>(it: &'a Said) -> &'a [Letter] {
    &it.input()[..it.step.min(it.input().len())]
}

/// Where a word leaves the ruler's 0, and how far apart its marks are.
fn ruler(it: &Said, word: &[Letter]) -> [f64; 2] {
    [it.x(word), f64::from(it.p()).powi(it.search.end(word).level)]
}
