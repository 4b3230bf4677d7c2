//! Settings as a link, which mail programs may cut short.

use super::lesson::split;
use super::{Name, Parameters};
use crate::Error;
use crate::word::limits::grouped;

/// A longer word or lesson makes a link that browsers and chat tools cut short.
pub(crate) const LONGEST_LINKED: usize = 60_000;

/// The number of a lesson's slides, which only a link has.
const SLIDES: &str = "slides";

/// What stands before the settings in the comment of an exported file. This format is permanent.
const COMMENT: &str = "bs-geodesic: #";

pub(crate) fn is_too_long_to_link(text: &str) -> bool {
    text.len() > LONGEST_LINKED && text.encode_utf16().nth(LONGEST_LINKED).is_some()
}

/// What a link asks for.
pub(crate) struct Link {
    pub given: Parameters,
    /// What has become of a lesson that did not arrive whole.
    pub warning: Option<String>,
}

impl Link {
    /// Whether a parameter with this name is ours, and not the host's.
    pub fn knows(name: &str) -> bool {
        name == SLIDES || Name::named(name).is_some()
    }

    /// Reads an address, whose hash wins over the query.
    pub fn read(address: &str) -> Self {
        let address = without_punctuation(address);
        let (page, hash) = address.split_once('#').unwrap_or((address, ""));
        let query = page.split_once('?').map_or("", |(_, query)| query);
        let mut given = Parameters([hash, query].map(|part| Parameters::read(part).0).concat());
        let mut warning = None;
        if let Some(deck) = given.get("deck") {
            let promised = given.get(SLIDES).and_then(|count| count.parse().ok());
            let whole;
            (whole, warning) = unsealed(deck, promised.unwrap_or(0));
            given.remove("deck");
            given.push("deck", &whole);
        }
        given.0.retain(|(name, _)| Name::named(name).is_some());
        Self { given, warning }
    }

    /// The comment from which an exported picture can be opened again, unless it would be too long.
    pub fn comment(given: &Parameters) -> Option<String> {
        let fits = given.0.iter().all(|(_, text)| !is_too_long_to_link(text));
        // XML has no `--` in a comment, and TeX reads `^^` as an escape.
        fits.then(|| {
            COMMENT.to_owned() + &given.write().replace("--", "-%2D").replace("^^", "^%5E")
        })
    }

    /// The link in that comment, in the text of a file.
    pub fn in_file(text: &str) -> Result<&str, Error> {
        let links = text.match_indices(COMMENT).map(|(at, _)| &text[at + COMMENT.len() - 1..]);
        match Vec::from_iter(links.filter_map(|rest| rest.split_whitespace().next()))[..] {
            [link] => Ok(link),
            [] => Err(Error::new(format!(
                "this file has no comment that starts `{COMMENT}`, so it cannot be opened again"
            ))),
            ref all => Err(Error::new(format!(
                "this file holds {} pictures, so give just the comment of the one that you want",
                all.len()
            ))),
        }
    }

    /// The page's address with these settings in its hash, but for any that is too long. The query
    /// keeps only the host's parameters.
    ///
    /// A lesson's `slides` come first, and its `deck` stands between two semicolons, so that a cut
    /// is noticed even in the last slide.
    pub fn write(page: &str, given: &Parameters) -> String {
        let mut hash = Parameters::default();
        for (name, text) in given.0.iter().filter(|(_, text)| !is_too_long_to_link(text)) {
            if name == "deck" {
                hash.0.insert(0, (SLIDES.into(), split(text).len().to_string()));
                hash.push(name, &format!(";{text};"));
            } else {
                hash.push(name, text);
            }
        }
        let page = page.split('#').next().unwrap_or_default();
        let (path, query) = page.split_once('?').unwrap_or((page, ""));
        let is_foreign = |pair: &&str| {
            form_urlencoded::parse(pair.as_bytes()).any(|(name, _)| !Self::knows(&name))
        };
        let query = Vec::from_iter(query.split('&').filter(is_foreign)).join("&");
        // A full stop at the very end would be taken for a sentence's.
        let hash = hash.write();
        let hash = hash.strip_suffix('.').map_or(hash.clone(), |rest| format!("{rest}%2E"));
        format!("{path}{}{query}#{hash}", if query.is_empty() { "" } else { "?" })
    }
}

/// A link in a sentence often takes the full stop or the bracket after it along. An author's words
/// may well end in those, and keep them.
fn without_punctuation(address: &str) -> &str {
    let last = address.rsplit(['#', '?', '&']).find(|part| part.contains('=')).unwrap_or_default();
    let name = last.split('=').next().unwrap_or_default();
    if !Link::knows(name) || ["caption", "deck"].contains(&name) {
        return address;
    }
    let value = String::from_iter(form_urlencoded::parse(last.as_bytes()).map(|it| it.1));
    let unopened =
        |open, close| value.matches(close).count().saturating_sub(value.matches(open).count());
    let (mut round, mut square) = (0..unopened('(', ')'), 0..unopened('[', ']'));
    address.trim_end_matches(|last| match last {
        '.' | ',' | ';' | '!' | '?' => true,
        ')' => round.next().is_some(),
        ']' => square.next().is_some(),
        _ => false,
    })
}

/// The whole slides of a link's `deck`, and what has become of any others.
fn unsealed(given: &str, promised: usize) -> (String, Option<String>) {
    // Once all the slides have come, what follows their last semicolon is no part of the link.
    let whole = given.rfind(';').map(|end| &given[..=end]);
    let is_whole = |it: &&str| promised > 0 && it.starts_with(';') && split(it).len() == promised;
    let given = whole.filter(is_whole).unwrap_or(given);
    let deck = given.strip_prefix(';').and_then(|rest| rest.strip_suffix(';')).unwrap_or(given);
    if is_too_long_to_link(deck) {
        let [length, most] = [deck.encode_utf16().count(), LONGEST_LINKED].map(grouped);
        let warning =
            format!("this link’s lesson has {length} characters, and the limit is {most}");
        return (String::new(), Some(warning));
    }
    let mut slides = split(deck);
    let is_open = promised > 0 && given.starts_with(';') && !given.ends_with(';');
    if slides.len() >= promised && !is_open {
        return (deck.into(), None);
    }
    if !given.ends_with(';') {
        slides.pop();
    }
    let warning = format!(
        "this link was cut short, and only {} of its {promised} slides arrived whole. Ask for the lesson as a saved file",
        slides.len()
    );
    (slides.join(";"), Some(warning))
}
