//! The format of `paths` and `points`: words parted by semicolons, each with a name and a colon
//! before it if it has a name. This format is permanent.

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

/// What stands before an entry's word, with its colon, and the word.
pub(crate) fn parted(entry: &str) -> (&str, &str) {
    entry.split_at(marks(entry, ':').next_back().map_or(0, |colon| colon + 1))
}

#[test]
fn entries_keep_their_places_names_and_latex_spaces() {
    let entries = split(r"a^8;; v: w: t\;a\:t ; ;");
    assert_eq!(entries, ["a^8", "", r"v: w: t\;a\:t "]);
    assert_eq!(split(&join(&entries)), entries);
    assert_eq!(parted(entries[2]), ("v: w:", r" t\;a\:t "));
    assert_eq!(parted("w := a t"), ("", "w := a t"));
}
