//! An equation, or a chain of them, judged as a whole.

use super::problem::{Refusal, Typed};
use super::prose::{Say, Wording};
use crate::britton::AnyGroup;
use crate::notation::lists::Kind;
use crate::word::characters::abbreviated;

#[derive(Clone)]
pub(crate) struct Equation {
    /// For each link, whether its two sides are one element.
    pub links: Vec<bool>,
    /// The places of the two sides that a picture compares, from 0.
    pub compared: [usize; 2],
    /// The second of those, as it was typed.
    pub other_side: String,
    /// How its sides were read.
    pub notes: Vec<String>,
    /// The named exponents of all its sides, as `n=3`.
    pub values: Vec<String>,
}

impl Equation {
    /// Nothing if the text is no equation. A picture compares side `item` with the next, or with no
    /// `item` the two sides of the first link that fails.
    pub fn judge(
        group: &AnyGroup,
        typed: &Typed,
        item: Option<usize>,
    ) -> Result<Option<Self>, Refusal> {
        if typed.kind != Some(Kind::Equation) {
            return Ok(None);
        }
        let (mut group, count) = (group.clone(), typed.word_count());
        let (mut links, mut notes, mut values, mut last) = (vec![], vec![], vec![], None);
        for side in 0..count {
            let (element, conventions) = typed.read(side, |text| group.evaluate(text))?;
            add_new(&mut notes, group.reader().notes_with(&conventions));
            add_new(&mut values, group.reader().values_in(&conventions));
            match last {
                Some(last) => links.push(element == last),
                None => group.reader_mut().keep_to(&conventions.alphabet),
            }
            last = Some(element);
        }
        let own = item.or(links.iter().position(|holds| !holds)).unwrap_or(0).min(count - 1);
        let compared = [own, (own + 1) % count];
        let other_side = typed.read(compared[1], |text| Ok(text.into()))?;
        Ok(Some(Self { links, compared, other_side, notes, values }))
    }

    pub fn is_chain(&self) -> bool {
        self.links.len() > 1
    }

    /// The sentence that any caption of it leads with.
    pub fn verdict(&self) -> Wording {
        // Other values may give another verdict.
        let values = self.values.iter().map(|it| abbreviated(it, 17).replace('=', "\u{a0}=\u{a0}"));
        let given = Vec::from_iter(values).join(" and ").replace('-', "−");
        let failing = self.links.iter().position(|holds| !holds);
        let ids = match failing {
            None => [Say::EquationTrue, Say::EquationTrueFor],
            Some(_) if self.is_chain() => [Say::ChainFalse, Say::ChainFalseFor],
            Some(_) => [Say::EquationFalse, Say::EquationFalseFor],
        };
        let link = failing.unwrap_or(0);
        ids[usize::from(!given.is_empty())].with(&[&given, &(link + 1), &(link + 2)])
    }
}

fn add_new(known: &mut Vec<String>, more: Vec<String>) {
    let new = Vec::from_iter(more.into_iter().filter(|it| !known.contains(it)));
    known.extend(new);
}
