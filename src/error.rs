use std::fmt;
use std::ops::Range;

/// Why a text was not understood, or a question not answered.
///
/// It displays as a sentence without a full stop.
///
/// ```
/// let error = bs_geodesic::Group::new(2)?.read("a (t a").unwrap_err();
/// assert_eq!(error.to_string(), "this `(` is never closed");
/// assert_eq!(error.span(), Some(2..3));
/// assert_eq!(error.hint(), Some("add the matching `)`"));
/// # Ok::<(), bs_geodesic::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    message: String,
    span: Option<Range<usize>>,
    hint: Option<String>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Details { message: message.into(), span: None, hint: None }))
    }

    pub(crate) fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// With this hint, unless it has one.
    pub(crate) fn or_hint(mut self, hint: &str) -> Self {
        self.0.hint.get_or_insert_with(|| hint.into());
        self
    }

    /// Points the error at these bytes of `text`.
    pub(crate) fn at(mut self, text: &str, bytes: Range<usize>) -> Self {
        let start = text[..bytes.start].chars().count();
        self.0.span = Some(start..start + text[bytes].chars().count());
        self
    }

    /// The same error for a longer text, in which this one's comes after `before`.
    pub(crate) fn after(mut self, before: &str) -> Self {
        let offset = before.chars().count();
        self.0.span = self.span().map(|span| span.start + offset..span.end + offset);
        self
    }

    /// The same error, with these words before its message.
    pub(crate) fn led_by(mut self, words: &str) -> Self {
        self.0.message.insert_str(0, words);
        self
    }

    /// The characters (not bytes) of the text that are at fault, counted from 0. The range is
    /// empty where something is missing, and absent when no text is to blame.
    ///
    /// ```
    /// let error = bs_geodesic::Group::new(2)?.read("t⁻¹ q").unwrap_err();
    /// assert_eq!(error.span(), Some(4..5));
    /// # Ok::<(), bs_geodesic::Error>(())
    /// ```
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// What to do about it.
    ///
    /// ```
    /// assert!(bs_geodesic::Group::new(1).unwrap_err().hint().is_some());
    /// ```
    pub fn hint(&self) -> Option<&str> {
        self.0.hint.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}
