//! An equation, or a chain of them, judged as a whole.

use super::problem::{Refusal, Typed};
use crate::britton::AnyGroup;
use crate::notation::lists::Kind;

#[derive(Clone)]
pub(crate) struct Equation {
    /// For each link, whether its two sides are one element.
    pub links: Vec<bool>,
    /// The places of the two sides that a picture compares, from 0.
    pub compared: [usize; 2],
    /// The second of those, as it was typed.
    pub other_side: String,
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
        let (mut last, conventions) = typed.read(0, |text| group.evaluate(text))?;
        group.reader_mut().keep_to(&conventions.alphabet);
        let mut links = Vec::new();
        for side in 1..count {
            let (element, _) = typed.read(side, |text| group.evaluate(text))?;
            links.push(element == last);
            last = element;
        }
        let own = item.or(links.iter().position(|holds| !holds)).unwrap_or(0).min(count - 1);
        let compared = [own, (own + 1) % count];
        let other_side = typed.read(compared[1], |text| Ok(text.into()))?;
        Ok(Some(Self { links, compared, other_side }))
    }

    pub fn is_chain(&self) -> bool {
        self.links.len() > 1
    }

    /// The sentence that any caption of it leads with.
    pub fn verdict(&self) -> String {
        match self.links.iter().position(|holds| !holds) {
            None => "The equation is true.".into(),
            Some(link) if self.is_chain() => {
                let [left, right] = [link + 1, link + 2];
                format!("The equation is false: it first fails between sides {left} and {right}.")
            }
            Some(_) => "The equation is false.".into(),
        }
    }
}
