//! Names with values, as attributes give them and as the hash of a link writes them.

use super::sums::escape_sums;
use serde::{Deserialize, Serialize};

/// Of two with the same name, the first counts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Parameters(pub Vec<(String, String)>);

impl Parameters {
    /// Reads a hash or a query. A `+` is a space, except in an exponent's sum.
    pub fn read(text: &str) -> Self {
        let plain =
            |text: &str| Self(form_urlencoded::parse(text.as_bytes()).into_owned().collect());
        let text = text.strip_prefix('?').unwrap_or(text);
        plain(&escape_sums(text, plain(text).get("relation").unwrap_or_default()))
    }

    /// A caret is left as it is, to be legible.
    pub fn write(&self) -> String {
        let written =
            form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.0).finish();
        written.replace("%5E", "^")
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, value)| value.as_str())
    }

    pub fn push(&mut self, name: &str, value: &str) {
        self.0.push((name.into(), value.into()));
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|(own, _)| own != name);
    }
}

impl From<&super::Settings> for Parameters {
    fn from(settings: &super::Settings) -> Self {
        Self(settings.listed().map(|(name, text)| (name.as_str().into(), text.into())).collect())
    }
}
