//! The colours. One meaning has one colour, and no meaning sets red against green.

use super::theme::Theme;
use crate::scene::Role;

/// Makes one table serve as the list of inks, and as a match that must give each role its ink.
macro_rules! inks {
    ($($name:literal, $colours:expr, $($role:ident)|*;)*) => {
        /// What follows `--bsg-`, and the colour in the light, dark and print themes.
        const INKS: &[(&str, [u32; 3])] = &[$(($name, $colours)),*];

        pub(crate) fn ink_of(role: Role) -> &'static str {
            match role {
                $($(Role::$role)|* => $name,)*
            }
        }
    };
}

inks! {
    "paper", [0xfffdf9, 0x14171d, 0xffffff], Paper | Clearing;
    "card", [0xffffff, 0x1d212a, 0xffffff], Card;
    "text", [0x1f2430, 0xe9ebf0, 0x000000], Text;
    "muted", [0x5d6575, 0xa6aebd, 0x444444], Muted | OtherVertex;
    "rule", [0xc8ccd5, 0x454d5c, 0x999999], Rule;
    "sheet", [0xf5e3cd, 0x332c25, 0xe6e6e6], Sheet;
    "clay", [0xe2774f, 0xb5613c, 0xe6e6e6], Clay;
    "other-sheet", [0xd3dcea, 0x344158, 0x999999], OtherSheet;
    "mortar", [0xfffdf9, 0x14171d, 0xffffff], Mortar;
    "brick", [0xf0b870, 0x7d5824, 0xe6e6e6], Brick;
    "brick-edge", [0xa8711f, 0xcfa055, 0x444444], BrickEdge | Edge | Vertex | Shade;
    "word", [0x0b61a8, 0x6cb6ff, 0x000000], Word | OtherClay | First;
    "word-pale", [0x7fb0d9, 0x4678a8, 0x999999], WordPale;
    "moving", [0xb84c00, 0xffa14f, 0x000000], Moving | Third;
    "cancel", [0x8a3aa0, 0xd9a0f0, 0x000000], Cancel | Fourth;
    "geodesic", [0x007456, 0x4fd6a8, 0x000000], Geodesic | Second;
    "geodesic-pale", [0x93cfb8, 0x2a6b55, 0x999999], GeodesicPale;
    "focus", [0xffdf6b, 0x75651a, 0xe6e6e6], Focus;
    "shadow", [0x6b4a2a, 0x000000, 0x000000], Shadow;
}

/// The colour of each ink: a theme's own, or an author's.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Palette(Vec<(&'static str, u32)>);

impl Palette {
    pub fn of(theme: Theme) -> Self {
        Self(INKS.iter().map(|&(name, colours)| (name, colours[theme as usize])).collect())
    }

    /// With other colours, as `0xrrggbb`, in the order of [`Self::inks`].
    #[cfg(any(feature = "web", test))]
    pub fn with(mut self, colours: &[u32]) -> Self {
        self.0.iter_mut().zip(colours).for_each(|(ink, colour)| ink.1 = colour & 0xffffff);
        self
    }

    /// Each ink's name and its six hexadecimal digits.
    pub fn inks(&self) -> impl Iterator<Item = (&'static str, String)> {
        self.0.iter().map(|&(name, colour)| (name, format!("{colour:06x}")))
    }

    /// As `#rrggbb`.
    pub fn colour(&self, role: Role) -> String {
        let ink = self.0.iter().find(|ink| ink.0 == ink_of(role)).expect("one table lists both");
        format!("#{:06x}", ink.1)
    }
}
