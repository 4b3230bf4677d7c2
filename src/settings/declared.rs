//! Every setting. Its attribute, its place in links and slides, its TypeScript type and its option
//! of `figure` all follow from its line here, and a test holds `docs/element.md` to that line.
//!
//! A line reads `Variant "name": the type that a control sends = Kind => getter, default, end`.
//! Links list the settings in this order.

use super::choices::{Controls, Detail, Family, Mode, Show, Theme, Topic, View};
use super::kinds::{
    Choice, Guess, Path, PlaceInList, Playing, Reason, Switch, Text, Whole, Words, Zoom,
};
use super::table::{Declaration, Ends};

/// The word of an element or a link that gives none: the paper's List A example.
pub(crate) const DEFAULT_WORD: &str = "a t^2 a t a t^-1 a t^-1 a t^-1 a t a";
/// In degrees.
pub(crate) const SIDE_ON: u32 = 90;
pub(crate) const COST_LETTERS: [u32; 2] = [10, 10_000];

/// Those that only `mode=figure` has.
pub(crate) const FIGURE: [Name; 6] =
    [Name::Paths, Name::Points, Name::Levels, Name::Span, Name::Labels, Name::Fill];

declare! {
    /// The word, a list or an equation
    Word "word": String = Text, "the paper's List A example", Ends::Never;
    /// The p of t a t^-1 = a^p
    P "p": String = Text, "2, or what `relation` gives", Ends::Never;
    /// The relation, which gives the letters and the group
    Relation "relation": String = Text, "`t a t^-1 = a^p`", Ends::Never;
    /// The step, as `trace` names it
    At "at": String = Text, "the first step", Ends::Word;
    /// The first step of the range
    From "from": String = Text, "`start`", Ends::Typing;
    /// The last step of the range
    To "to": String = Text, "`result`", Ends::Typing;
    /// The beat of the step, or of the open reason
    Beat "beat": u32 = Whole(1, None) => beat, "the last; a reason plays", Ends::Step;
    /// Play the step in all its beats, as Replay slowly does
    Slowly "slowly": bool = Switch => slowly, "off", Ends::Step;
    /// How far that beat's motion has come, in percent
    Paused "paused": u32 = Whole(0, Some(99)) => paused, "at rest", Ends::Step;
    /// Start playing at once, or play every slide of the lesson in turn
    Autoplay "autoplay": String = Playing => autoplay, "off", Ends::Never;
    /// Play again and again
    Loop "loop": bool = Switch => loops, "off", Ends::Never;
    /// How much stands round the picture
    Controls "controls": Controls = Choice<Controls> => controls, "`full`", Ends::Never;
    /// How to draw the levels
    View "view": View = Choice<View> => view, "`auto`", Ends::Never;
    /// What to do with the word
    Mode "mode": Mode = Choice<Mode> => mode, "`watch`", Ends::Never;
    /// The colours
    Theme "theme": Theme = Choice<Theme> => theme, "`auto`", Ends::Never;
    /// Captions and lists for a student, or for a reader of the paper
    Detail "detail": Detail = Choice<Detail> => detail, "`plain`", Ends::Never;
    /// The topic of Try or Explore
    Topic "topic": Topic = Choice<Topic> => topic, "the mode's first", Ends::Never;
    /// Open the step's reason, or a later one
    Why "why": String = Reason => why, "off", Ends::Either;
    /// Which parts of the picture to draw
    Show "show": Show = Choice<Show> => show, "`all` with captions, else `sheet`", Ends::Never;
    /// The values of named exponents
    Let "let": String = Text, "3 for each", Ends::Never;
    /// Which word of a list, or side of an equation
    Item "item": u32 = Whole(1, None) => item, "1", Ends::Never;
    /// A lesson: slides, parted by semicolons
    Deck "deck": String = Text, "none", Ends::Never;
    /// The lesson's current slide
    Slide "slide": u32 = Whole(1, None) => slide, "1", Ends::Never;
    /// The walk so far in Try, or a path to the moved E in Distance
    Moves "moves": String = Path => moves, "none", Ends::Either;
    /// Show the hint in Try
    Hint "hint": bool = Switch => hint, "off", Ends::Either;
    /// Predict's question about the next step, open or with this guess
    Question "question": String = Guess => question, "none", Ends::Step;
    /// How far the graph is turned, in degrees
    Angle "angle": u32 = Whole(0, Some(SIDE_ON)) => angle, "30; in a figure, 0", Ends::Activity;
    /// The radius in Distance or Growth
    Radius "radius": u32 = Whole(0, None) => radius, "E's distance; in Growth, 20", Ends::Activity;
    /// Which geodesic, or which picture of the tour or of Element
    Index "index": String = PlaceInList => index, "1", Ends::Either;
    /// The second word of Two words
    Word2 "word2": String = Text, "none", Ends::Never;
    /// The words that Cost measures
    Family "family": Family = Choice<Family> => family, "`hill`", Ends::Activity;
    /// The length of the longest of those
    Letters "letters": u32 = Whole(COST_LETTERS[0], Some(COST_LETTERS[1])) => letters, "2,000", Ends::Activity;
    /// The pan and zoom, as a link records them
    Zoom "zoom": String = Zoom => zoom, "`1,1,0,0`", Ends::Either;
    /// A figure's paths from S, each with a name if wanted: `a^8; v: t a^4 t^-1`
    Paths "paths": String = Text, "none", Ends::Never;
    /// A figure's marked elements, each with a name if wanted: `g: a t; a^3`
    Points "points": String = Text, "none", Ends::Never;
    /// A figure's lowest and highest level, such as `0..3`
    Levels "levels": String = Text, "what its paths and points need", Ends::Never;
    /// A figure's least and greatest x, such as `-1..8`
    Span "span": String = Text, "what its paths and points need", Ends::Never;
    /// A figure's labels: any of `letters`, `words`, `positions` and `distances`, with commas
    Labels "labels": String = Text, "`none`", Ends::Never;
    /// Shade and count the bricks that a figure's loop, or two paths with one end, enclose
    Fill "fill": bool = Switch => fill, "off", Ends::Never;
    /// Your own words, in place of ours. The first line is the headline, and $…$ is a formula
    Caption "caption": String = Words => caption, "ours", Ends::Either;
}
