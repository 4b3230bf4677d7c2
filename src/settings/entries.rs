//! The format of `paths` and `points`: words parted by semicolons, each with a name and a colon
//! before it if it has a name, and a path with `from` and its start after it if that is not S. This format is permanent.

/// The places of `mark` in a text. LaTeX's `\;` and `\:` are spaces, and `:=` is no colon.
fn marks(text: &str, mark: char) -> impl DoubleEndedIterator<Item = usize> {
    let is_plain = move |&at: &usize| !text[..at].ends_with('\\') && !text[at..].starts_with(":=");
    text.match_indices(mark).map(|(at, _)| at).filter(is_plain)
}

/// The text of each entry. A blank one keeps its place, unless nothing follows it.
pub(crate) fn split(text: &str) -> Vec<&str> {
    let (mut entries, mut start) = (Vec::new(), 0);
    for end in marks(text, ';').chain([text.len()]) {
        // The space that `join` adds is not the user's.
        let entry = &text[start..end];
        entries.push(entry.strip_prefix(' ').filter(|_| start > 0).unwrap_or(entry));
        start = end + 1;
    }
    entries
        .truncate(entries.iter().rposition(|it| !it.trim().is_empty()).map_or(0, |last| last + 1));
    entries
}

pub(crate) fn join<Entry: AsRef<str>>(entries: &[Entry]) -> String {
    let text = Vec::from_iter(entries.iter().map(AsRef::as_ref)).join("; ");
    split(&text).join("; ")
}

/// The parts of an entry, each a slice of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Parts<'a> {
    pub name: Option<&'a str>,
    pub word: &'a str,
    pub start: Option<&'a str>,
}

impl<'a> Parts<'a> {
    pub fn of(entry: &'a str) -> Self {
        let colon = marks(entry, ':').next_back();
        let rest = &entry[colon.map_or(0, |colon| colon + 1)..];
        let stands_alone = |&(at, from): &(usize, &str)| {
            let sides = [rest[..at].chars().next_back(), rest[at + from.len()..].chars().next()];
            sides.into_iter().flatten().all(char::is_whitespace)
        };
        let from = rest.match_indices("from").find(stands_alone);
        Self {
            name: colon.map(|colon| &entry[..colon]),
            word: from.map_or(rest, |(at, _)| &rest[..at]),
            start: from.map(|(at, from)| &rest[at + from.len()..]),
        }
    }

    pub fn write(self) -> String {
        let name = self.name.map(|name| format!("{}:", name.trim()));
        let start = self.start.map(|start| format!("from {}", start.trim()));
        let word = Some(self.word.trim().to_owned()).filter(|word| !word.is_empty());
        Vec::from_iter([name, word, start].into_iter().flatten()).join(" ")
    }
}

#[test]
fn entries_keep_their_places_names_and_latex_spaces() {
    let entries = split(r"a^8;; v: w: t\;a\:t ; ;");
    assert_eq!(entries, ["a^8", "", r"v: w: t\;a\:t "]);
    assert_eq!(split(&join(&entries)), entries);
    assert_eq!(
        Parts::of(entries[2]),
        Parts { name: Some("v: w"), word: r" t\;a\:t ", start: None }
    );
    assert_eq!(Parts::of("w := a t").name, None);
    let parts = Parts::of("from g:a t  from  t^2");
    assert_eq!((parts.start, parts.write()), (Some("  t^2"), "from g: a t from t^2".into()));
}
