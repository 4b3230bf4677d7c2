//! The values of the settings that choose from a list. The first of each is its default.

use std::fmt;

pub(crate) trait Listed: Copy + 'static {
    const ALL: &[Self];
    const NAMES: &[&str];

    fn named(name: &str) -> Option<Self> {
        Some(Self::ALL[Self::NAMES.iter().position(|&own| own == name)?])
    }
}

macro_rules! choices {
    ($($(#[$doc:meta])* $type:ident { $($(#[$about:meta])* $value:ident $name:literal,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        pub(crate) enum $type {
            $($(#[$about])* #[serde(rename = $name)] $value,)*
        }

        impl Listed for $type {
            const ALL: &[Self] = &[$(Self::$value),*];
            const NAMES: &[&str] = &[$($name),*];
        }

        impl Default for $type {
            fn default() -> Self {
                Self::ALL[0]
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(Self::NAMES[*self as usize])
            }
        }
    )*};
}

choices! {
    Controls {
        Full "full",
        Compact "compact",
        Minimal "minimal",
        None "none",
    }
    Show {
        All "all",
        Sheet "sheet",
        List "list",
        /// Only a figure has this.
        Tree "tree",
    }
    /// The scale at which to draw.
    View {
        /// Whichever keeps the current move legible.
        Auto "auto",
        TrueScale "true-scale",
        AllLevels "all-levels",
    }
    Mode {
        Watch "watch",
        Try "try",
        Explore "explore",
        Tour "tour",
        Figure "figure",
        /// Words alone.
        Text "text",
    }
    /// Within a mode, the tabs stand in this order.
    Topic {
        Walk "walk",
        Predict "predict",
        Sheets "sheets",
        Element "element",
        Distance "distance",
        Geodesics "geodesics",
        TwoWords "two-words",
        Growth "growth",
        Cost "cost",
    }
    /// Whose screen it is.
    Detail {
        /// For a student who has not read the paper.
        Plain "plain",
        /// With the paper's rows, names and cases.
        Paper "paper",
    }
    Theme {
        Auto "auto",
        Light "light",
        Dark "dark",
        /// Black ink on white, with no fills.
        Print "print",
    }
    /// The words whose cost is measured.
    Family {
        /// `tᵏ (a t⁻¹)ᵏ`: every `a` slides over the whole hill, so an array is quadratic.
        Hill "hill",
        Random "random",
        /// `(a t)ᵏ`.
        Stairs "stairs",
        /// `aⁿ`.
        Flat "flat",
    }
}

impl Topic {
    pub fn mode(self) -> Mode {
        if matches!(self, Self::Walk | Self::Predict) { Mode::Try } else { Mode::Explore }
    }
}

impl Mode {
    /// Whether it is about the word. If not, the word is kept unread until another mode needs it.
    pub fn reads_word(self) -> bool {
        !matches!(self, Self::Figure | Self::Text)
    }

    pub fn topics(self) -> impl Iterator<Item = Topic> {
        Topic::ALL.iter().copied().filter(move |topic| topic.mode() == self)
    }
}

impl Detail {
    /// What a sheet is called.
    pub fn sheet(self) -> &'static str {
        match self {
            Self::Plain => "wall",
            Self::Paper => "sheet",
        }
    }
}
