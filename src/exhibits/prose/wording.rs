//! A caption: sentences from the list, with their slots filled.

use super::{Phrase, Say, grouped, with_noun};
use crate::BigUint;
use crate::exhibits::mention::Mention;
use crate::paper::Column;
use crate::scene::Role;
use crate::sheet::Level;

/// What a sentence calls whatever has a role: in colour, and in print.
const LOOKS: [(&str, &str, Role); 7] = [
    ("orange", "bold", Role::Moving),
    ("purple", "dashed", Role::Cancel),
    ("green", "bold", Role::Geodesic),
    ("blue", "thin", Role::Word),
    ("pale", "grey", Role::WordPale),
    ("pale green", "grey", Role::GeodesicPale),
    ("bright", "shaded", Role::Brick),
];
/// Print leaves these out. The next sentence takes the place of one that is a whole headline.
const NEED_A_SCREEN: [Say; 8] = [
    Say::DragToTurn,
    Say::TryDragging,
    Say::TapALetter,
    Say::PointOrChoose,
    Say::TypeAWord,
    Say::TypeAnother,
    Say::TypeEquals,
    Say::TryFatTriangle,
];
const POINTS: [&str; 5] = ["S", "E", "U", "d1", "d2"];

/// A caption of one sentence: `say!(PathTakes, 13)`.
macro_rules! say {
    ($id:ident $(, $slot:expr)* $(,)?) => {
        $crate::exhibits::prose::Say::$id.with(&[$(&$slot),*])
    };
}

/// A label as markup: `phrase!(Steps, 13)`.
macro_rules! phrase {
    ($id:ident, $count:expr) => {
        $crate::exhibits::prose::Phrase::$id.with(&$count)
    };
}

pub(crate) use {phrase, say};

/// What can fill a slot of a sentence.
pub(crate) trait Slot {
    fn markup(&self) -> String;

    /// What the picture must then show.
    fn mention(&self) -> Option<Mention> {
        None
    }
}

macro_rules! slots {
    ($($($type:ty),+ => |$it:ident| $markup:expr, $mention:expr;)*) => {$($(
        impl Slot for $type {
            fn markup(&self) -> String {
                let $it = self;
                $markup
            }

            #[allow(unused_variables, reason = "most slots point at nothing")]
            fn mention(&self) -> Option<Mention> {
                let $it = self;
                $mention
            }
        }
    )+)*};
}

slots! {
    String, &str => |it| it.to_string(), None;
    u8, u32, u64, usize, BigUint => |it| grouped(&it.to_string()), None;
    i32 => |it| ["", "−"][usize::from(*it < 0)].to_owned() + &it.unsigned_abs().markup(), None;
    Mention => |it| it.to_string(), Some(*it);
    Level => |it| Mention::Level(it.0).to_string(), Some(Mention::Level(it.0));
    Column => |it| it.0.to_string(), Some(Mention::Column(*it));
}

#[derive(Clone)]
pub(crate) struct Sentence {
    pub id: Say,
    slots: Vec<String>,
    mentions: Vec<Mention>,
}

impl Sentence {
    pub fn markup(&self, is_print: bool) -> String {
        fill(self.id.template(), &self.slots, is_print)
    }
}

/// A headline that names what happens, and a body that says why.
#[derive(Clone)]
pub(crate) struct Wording {
    headline: Vec<Sentence>,
    body: Vec<Sentence>,
}

impl Say {
    #[inline(never)]
    pub fn with(self, slots: &[&dyn Slot]) -> Wording {
        let named = self.template().split(['[', ']']).skip(1).step_by(2).filter_map(|name| {
            let point = POINTS.into_iter().find(|&point| point == name).map(Mention::Point);
            point.or(LOOKS.iter().find(|look| look.0 == name).map(|look| Mention::Colour(look.2)))
        });
        let mentions = slots.iter().filter_map(|slot| slot.mention()).chain(named).collect();
        let slots = slots.iter().map(|slot| slot.markup()).collect();
        Wording { headline: vec![Sentence { id: self, slots, mentions }], body: Vec::new() }
    }
}

impl Phrase {
    pub fn with(self, count: &dyn Slot) -> String {
        fill(self.template(), &[count.markup()], false)
    }
}

impl Wording {
    /// With all of `more` added to the headline.
    pub fn and(mut self, mut more: Self) -> Self {
        self.headline.append(&mut more.headline);
        self.headline.append(&mut more.body);
        self
    }

    /// With all of `more` added to the body, if there is any.
    pub fn then(self, more: impl Into<Option<Self>>) -> Self {
        self.followed_by(more.into())
    }

    // Inlined at each of several hundred calls, this and `Say::with` would slow the page's start.
    #[inline(never)]
    fn followed_by(mut self, more: Option<Self>) -> Self {
        if let Some(mut more) = more {
            self.body.append(&mut more.headline);
            self.body.append(&mut more.body);
        }
        self
    }

    pub fn headline_alone(self) -> Self {
        Self { body: Vec::new(), ..self }
    }

    /// Also pointing at something that no slot holds.
    pub fn pointing_at(mut self, mention: Mention) -> Self {
        self.headline[0].mentions.push(mention);
        self
    }

    pub fn sentences(&self) -> impl Iterator<Item = &Sentence> {
        self.headline.iter().chain(&self.body)
    }

    pub fn ids(&self) -> Vec<Say> {
        self.sentences().map(|sentence| sentence.id).collect()
    }

    pub fn mentions(&self) -> Vec<Mention> {
        self.sentences().flat_map(|sentence| sentence.mentions.iter().copied()).collect()
    }

    /// The headline and the body; see [`crate::scene::Text::set`].
    pub fn markup(&self, is_print: bool) -> [String; 2] {
        let shown = self.sentences().filter(|it| !(is_print && NEED_A_SCREEN.contains(&it.id)));
        let mut headline = Vec::from_iter(shown.map(|it| it.markup(is_print)));
        let left_out =
            usize::from(is_print && self.headline.iter().any(|it| NEED_A_SCREEN.contains(&it.id)));
        let body = headline.split_off((self.headline.len() - left_out).max(1));
        [headline, body].map(|all| all.join(" "))
    }
}

/// In a template, `[0]` is the first slot, and `[0 step]` is that with its noun, in the plural if
/// need be. `[S]` is a point, and `[orange]` is the look of a role. The picture must show both.
pub(super) fn fill(template: &str, slots: &[String], is_print: bool) -> String {
    let part = |(index, part): (usize, &str)| {
        if index % 2 == 0 {
            return part.to_owned();
        }
        let (first, noun) = part.split_once(' ').unwrap_or((part, ""));
        if let Ok(slot) = first.parse::<usize>() {
            return if noun.is_empty() {
                slots[slot].clone()
            } else {
                with_noun(&slots[slot], noun)
            };
        }
        let look = LOOKS
            .iter()
            .find(|look| look.0 == part)
            .map(|look| if is_print { look.1 } else { look.0 });
        look.map_or_else(|| format!("${}$", part.replace('d', "d_")), str::to_owned)
    };
    template.split(['[', ']']).enumerate().map(part).collect()
}
