//! The verb `figure`: the page's pictures, without a browser.

use std::path::PathBuf;

use clap::{Args, value_parser};

use super::reopening::link_of;
use super::setting_flags::SettingFlags;
use super::trace::too_long_for_steps;
use crate::Error;
use crate::cli::Settings as Common;
use crate::cli::input::{Input, Words};
use crate::cli::output::{Failure, Output, write_file};
use crate::exhibits::problem::Refusal;
use crate::notation::lists::Kind;
use crate::render::palette::Palette;
use crate::render::theme::Theme;
use crate::render::tikz::ARTICLE_SIZE;
use crate::settings::{self, FIGURE, Link, Listed, Mode, Name, Parameters, Topic, entries};
use crate::state::{Event, Source, State};

pub(super) const LIMITS: &str = "\
A figure keeps to levels -40 to 40, and either end of --span to 1,000,000,000 in size. A path has at
most 200 stretches, where each t is one and so is each run of a. Labels are for at most 5,000
vertices, and the tree has at most 600. Steps are drawn for words of up to 10,000 letters.";

/// In pixels.
const USUAL_SIZE: (f64, f64) = (900.0, 460.0);

#[derive(Args)]
pub(crate) struct Figure {
    /// The word. With no word, link or setting of a figure, it is read from standard input
    #[arg(value_name = "WORD", conflicts_with = "word")]
    words: Vec<String>,
    /// The file to write: `.svg`, `.tex` for TikZ, or `.tikz` for the bare picture
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Draw this word from S, with a name before it if wanted: 'v: t a^4 t^-1'. Up to 8 times
    #[arg(long, value_name = "WORD", conflicts_with = "paths", allow_hyphen_values = true)]
    path: Vec<String>,
    /// Mark this element, with a name before it if wanted: 'g: a t'. Up to 40 times
    #[arg(long, value_name = "WORD", conflicts_with = "points", allow_hyphen_values = true)]
    point: Vec<String>,
    /// Draw what this link to the page shows, or an SVG or TikZ file that was saved earlier. Other
    /// options override it
    #[arg(long)]
    link: Option<String>,
    /// Write a Beamer frame for each step, with its caption. --from and --to imply this
    #[arg(long, conflicts_with = "at")]
    beamer: bool,
    /// The width in pixels, from 320 to 4000; a pixel is half a point in TikZ [default: 900; 670 for a figure in TikZ]
    #[arg(long, value_parser = value_parser!(u16).range(320..=4000))]
    width: Option<u16>,
    /// The height in pixels, from 160 to 4000, without the caption [default: 460; 400 for a figure in TikZ]
    #[arg(long, value_parser = value_parser!(u16).range(160..=4000))]
    height: Option<u16>,
    /// The wall alone, with no notes: --show sheet --controls none
    #[arg(long, conflicts_with = "show")]
    picture_only: bool,
    /// Set our caption under the picture. Your own, from --text, is always set
    #[arg(long)]
    caption: bool,
    /// The same as --theme dark (SVG only)
    #[arg(long, conflicts_with = "theme")]
    dark: bool,
    #[command(flatten)]
    settings: SettingFlags,
}

impl Figure {
    pub fn execute(
        &self,
        common: &Common,
        input: &Input,
        output: &mut Output,
    ) -> Result<(), Failure> {
        let has_range =
            [Name::From, Name::To].iter().any(|&name| self.settings.get(name).is_some());
        let is_beamer = self.beamer || has_range;
        let extension = self.output.extension().map(|extension| extension.to_ascii_lowercase());
        let extension = extension.as_ref().and_then(|extension| extension.to_str());
        let is_svg = match extension {
            Some("svg") if !is_beamer => true,
            Some("tikz") if !is_beamer => false,
            Some("tex") => false,
            _ => {
                let wanted = if is_beamer {
                    "`.tex`"
                } else {
                    "`.svg` or `.tex`, or `.tikz` for the bare picture"
                };
                let error =
                    Error::new(format!("cannot tell what to write to {}", self.output.display()));
                return Err(error.with_hint(format!("end its name with {wanted}")).into());
            }
        };
        let Some(asked) = self.asked(common, input, output)? else { return Ok(()) };
        let (state, is_lesson) = match &self.link {
            Some(link) => linked(&link_of(link, &self.output)?, &asked)?,
            None => unlinked(asked, is_beamer),
        };
        let is_source = state.figure().is_some() && !is_svg;
        let (width, height) = if is_source { ARTICLE_SIZE } else { USUAL_SIZE };
        let size = Event::Resize(
            self.width.map_or(width, f64::from),
            self.height.map_or(height, f64::from),
        );
        let state = state.after(size, 0.0).after(Event::Finish, 0.0);
        if let Some(refusal @ Refusal { error, text, entry, .. }) = state.fault() {
            let place =
                entry.and(refusal.place()).map(|place| format!("in {place}, ")).unwrap_or_default();
            return output.report_refusal(Err(error.clone().led_by(&place).into()), text, None);
        }
        self.check_steps(&state)?;
        output.note(state.problem().map(|problem| problem.notes()).unwrap_or_default());

        output.note(state.remarks());
        let palette = Palette::of(match state.address().theme() {
            settings::Theme::Print => Theme::Print,
            settings::Theme::Dark if is_svg => Theme::Dark,
            _ => Theme::Light,
        });
        let contents = if is_beamer {
            let beamer = if is_lesson {
                state.lesson_as_beamer(palette)
            } else {
                state.beamer(state.range(), palette)
            }?;
            output.note(Vec::from_iter(beamer.warning()));
            if !is_lesson && state.address().has(Name::Deck) {
                output.remark("only the word on show is written. For every slide, give the link from the Teach menu.".into());
            }
            beamer.document()
        } else if is_svg {
            state.svg(self.caption, &palette)
        } else if extension == Some("tikz") {
            state.tikz(self.caption, &palette).source + "\n"
        } else {
            state.tikz(self.caption, &palette).document()
        };
        Ok(write_file(&self.output, contents.as_bytes())?)
    }

    /// The settings that the options give. Nothing if a fault has been reported.
    fn asked(
        &self,
        common: &Common,
        input: &Input,
        output: &mut Output,
    ) -> Result<Option<Parameters>, Failure> {
        let mut asked = self.settings.0.clone();
        let implied = [
            (Name::P, common.p.clone()),
            (Name::Relation, common.relation.clone()),
            (
                Name::Let,
                Some(input.only_values(&common.values).ok_or_else(several)?)
                    .filter(|it| !it.is_empty()),
            ),
            (Name::Show, self.picture_only.then(|| "sheet".into())),
            (Name::Controls, self.picture_only.then(|| "none".into())),
            (Name::Paths, (!self.path.is_empty()).then(|| entries::join(&self.path))),
            (Name::Points, (!self.point.is_empty()).then(|| entries::join(&self.point))),
            (Name::Theme, self.dark.then(|| "dark".into())),
        ];
        asked.0.extend(
            implied.into_iter().filter_map(|(name, text)| Some((name.as_str().into(), text?))),
        );
        let mut words = self.words.clone();
        words.extend(asked.get("word").map(String::from));
        asked.remove("word");
        let is_tree = asked.get("show") == Some("tree");
        if is_tree || FIGURE.iter().any(|name| asked.get(name.as_str()).is_some()) {
            asked.push("mode", "figure");
        }
        if asked.get("mode") == Some("figure") {
            // A word that stands by itself is the first path.
            if !words.is_empty() {
                let paths =
                    entries::join(&[&words.join(" "), asked.get("paths").unwrap_or_default()]);
                asked.remove("paths");
                asked.push("paths", &paths);
            }
            return Ok(Some(asked));
        }
        // A link has its own letters and values, and `--item` picks from a list.
        if self.link.is_some()
            || asked.get("mode") == Some("text")
            || asked.get("deck").is_some()
            || (asked.get("item").is_some() && !words.is_empty())
        {
            asked.0.extend((!words.is_empty()).then(|| ("word".into(), words.join(" "))));
            return Ok(Some(asked));
        }
        let word = only_word(&Words { word: words, file: None }, input, output)?;
        Ok(word.map(|word| {
            asked.push("word", &word);
            asked
        }))
    }

    /// The page makes the best of these, but someone who names a step wants just that.
    fn check_steps(&self, state: &State) -> Result<(), Error> {
        let [first, last] =
            [Name::From, Name::To].map(|name| state.step_named(self.settings.get(name)?));
        let is_run = state.address().mode() == Mode::Watch && self.link.is_none();
        if let Some(message) = state.unoffered() {
            Err(Error::new(message))
        } else if is_run && state.problem().is_some_and(|problem| !problem.is_animated()) {
            Err(too_long_for_steps())
        } else if last.is_some() && first > last {
            Err(Error::new("the step after --from comes later than the one after --to"))
        } else {
            Ok(())
        }
    }
}

/// With no link, a figure is of the result, for a reader of the paper. Also says whether it is of a
/// whole lesson.
fn unlinked(mut attributes: Parameters, is_beamer: bool) -> (State, bool) {
    let is_lesson = attributes.get("deck").is_some()
        && attributes.get("word").is_none()
        && attributes.get("slide").is_none();
    if let Some(topic) = attributes.get("topic").and_then(Topic::named) {
        attributes.push("mode", &topic.mode().to_string());
    }
    if !is_beamer {
        attributes.push("at", "result");
    }
    attributes.push("detail", "paper");
    (open(Source { attributes, ..Source::default() }), is_lesson)
}

/// The link may be only its hash. Also says whether it is to a whole lesson.
fn linked(link: &str, asked: &Parameters) -> Result<(State, bool), Error> {
    let is_hash = link.trim().split_once('=').is_some_and(|(name, _)| Link::knows(name));
    let link = format!("{}{}", if is_hash { "#" } else { "" }, link.trim());
    let given = Link::read(&link).given;
    if given.0.is_empty() && !link.contains('/') && !link.contains(".html") {
        let error = Error::new("this link holds no setting");
        return Err(
            error.with_hint("give a link from Share, or its end, as in '#word=a^8&at=result'")
        );
    }
    let has_place = [&given, asked].iter().any(|it| it.get("word").or(it.get("slide")).is_some());
    let state = open(Source { link: Some(link), ..Source::default() });
    Ok((state.overridden(asked), given.get("deck").is_some() && !has_place))
}

fn open(source: Source) -> State {
    State::default().after(Event::Open(source), 0.0)
}

fn several() -> Error {
    Error::new("a figure shows one word, and there are several")
        .with_hint("give one word, and one value to each name of --let")
}

/// Reads all of the input before anything is drawn. Gives `None` if it has reported a fault.
fn only_word(words: &Words, input: &Input, output: &mut Output) -> Result<Option<String>, Failure> {
    let mut text = None;
    input.for_each_word(words, output, |query, output| {
        if text.replace(query.text.to_owned()).is_some() {
            return Err(Failure::Stopped(several()));
        }
        if query.group.reader().split(query.text)?.is_none_or(|it| it.kind != Kind::Equation) {
            query.read(output)?;
        }
        Ok(())
    })?;
    if output.has_refused() {
        return Ok(None);
    }
    Ok(Some(text.ok_or_else(|| Error::new("there is no word to draw"))?))
}
