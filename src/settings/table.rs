//! What a declaration holds, and the code that follows from the list of them.

use super::kinds::Kind;

/// The change after which a setting goes back to its default, or to its element's attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ends {
    Never,
    /// Another word or group.
    Word,
    /// Another word, but not another p or value for the same text.
    Typing,
    /// Another mode or topic.
    Activity,
    /// Another word, group, mode or topic.
    Either,
    /// As [`Ends::Either`], and also another step or reason.
    Step,
}

pub(crate) struct Declaration {
    pub name: &'static str,
    pub about: &'static str,
    pub kind: &'static dyn Kind,
    /// In words, since it can depend on other settings.
    pub default: &'static str,
    pub ends: Ends,
}

/// Makes `Name`, `Change` and a typed getter on `Settings` from each line of `declared.rs`.
macro_rules! declare {
    ($(
        #[doc = $about:literal]
        $variant:ident $name:literal: $sent:ty =
        $kind:ident $(<$choice:ty>)? $(($($bound:expr),*))? $(=> $getter:ident)?,
        $default:literal, $ends:expr;
    )*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        #[serde(rename_all = "lowercase")]
        pub(crate) enum Name {
            $($variant,)*
        }

        /// A new value for one setting.
        #[derive(Clone, Debug, serde::Deserialize)]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        #[serde(rename_all = "lowercase")]
        pub(crate) enum Change {
            $($variant($sent),)*
        }

        impl Name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn declaration(self) -> &'static Declaration {
                const ALL: &[Declaration] = &[$(Declaration {
                    name: $name,
                    about: $about.trim_ascii(),
                    kind: &declare!(@kind $kind $(<$choice>)? $(($($bound),*))?),
                    default: $default,
                    ends: $ends,
                }),*];
                &ALL[self as usize]
            }
        }

        impl Change {
            /// The setting, and its value as an attribute would give it.
            pub fn written(&self) -> (Name, String) {
                match self {
                    $(Self::$variant(value) => (Name::$variant, value.to_string()),)*
                }
            }
        }

        impl super::Settings {
            $(declare!(@getter $($getter)? : $variant $kind $(<$choice>)? $(($($bound),*))?);)*
        }
    };
    (@kind $kind:ident <$choice:ty>) => { $kind::<$choice>(std::marker::PhantomData) };
    (@kind $($kind:tt)*) => { $($kind)* };
    (@getter : $($rest:tt)*) => {};
    (@getter $getter:ident : $variant:ident $kind:ident $(<$choice:ty>)? $(($($bound:expr),*))?) => {
        pub fn $getter(&self) -> <$kind $(<$choice>)? as super::kinds::Read>::Value {
            let kind = declare!(@kind $kind $(<$choice>)? $(($($bound),*))?);
            super::kinds::Read::read(&kind, &self[Name::$variant])
        }
    };
}
