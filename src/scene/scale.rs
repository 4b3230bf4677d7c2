//! The one scale of sizes, in pixels. The build hands it to the style sheets, the front end and
//! the stills, which know `type_size::BODY` as `SCALE.type_size.BODY` or `env(type_size-BODY)`.

macro_rules! scale {
    ($($(#[$about:meta])* $group:ident { $($(#[$doc:meta])* $name:ident = $value:expr;)* })*) => {
        $($(#[$about])* pub(crate) mod $group {
            $($(#[$doc])* pub(crate) const $name: f64 = $value;)*
        })*

        /// Each size, with its group and its name.
        #[cfg_attr(not(feature = "web"), allow(dead_code, reason = "only the page asks"))]
        pub(crate) const NAMED: &[(&str, &str, f64)] =
            &[$($((stringify!($group), stringify!($name), $group::$name),)*)*];
    };
}

scale! {
    type_size {
        /// The smallest in any picture. Presenting doubles it to 24 px.
        SMALL = 12.0;
        LABEL = 13.0;
        BODY = 14.0;
        /// Formulas look smaller than prose, so this one goes with `BODY`.
        FORMULA = 16.0;
        /// A word, or a letter on a path.
        WORD = 19.0;
        /// The name of a point.
        NAME = 22.0;
    }
    line_width {
        HAIR = 1.0;
        THIN = 1.4;
        MEDIUM = 2.4;
        THICK = 3.5;
        /// The path that the picture is about.
        PATH = 4.5;
        /// A vertex, which is a stroke of no length.
        DOT = 5.5;
        /// What another path is drawn along the middle of.
        BAND = 8.0;
    }
    gap {
        /// Round the whole picture.
        RIM = 2.0;
        TIGHT = 4.0;
        NEAR = 8.0;
        WIDE = 14.0;
        /// From one line of words to the next.
        LINE = 32.0;
        /// The room for level numbers.
        GUTTER = 36.0;
    }
    /// A picture or a screen that is narrower than one of these makes do with less.
    breakpoint {
        SLIM = 340.0;
        PHONE = 480.0;
        NARROW = 560.0;
        ROOMY = 700.0;
        /// From here the header holds all its words, when presenting and when not.
        WIDE_PRESENTING = 940.0;
        WIDE = 1040.0;
    }
    /// The sizes at which the screen is laid out. In a larger box everything is enlarged alike.
    screen {
        DESK_WIDTH = 1360.0;
        DESK_HEIGHT = 620.0;
        PROJECTOR_WIDTH = 780.0;
        PROJECTOR_HEIGHT = 540.0;
        /// Under these heights a screen is short: a wide one, and a narrow one.
        SHORT = 480.0;
        SHORT_IF_NARROW = 560.0;
        /// A figure in the chapter, unless it gives its own height.
        FIGURE_HEIGHT = 400.0;
        /// Round a picture that has less than full controls.
        FIGURE_PADDING = 5.6;
    }
}
