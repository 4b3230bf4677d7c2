//! Writing a table that a spreadsheet opens as it was meant.

use csv::{QuoteStyle, Terminator, WriterBuilder};

pub(crate) const BYTE_ORDER_MARK: &str = "\u{feff}";

/// How a table is written.
#[derive(Clone, Copy)]
pub(crate) struct Dialect {
    pub separator: u8,
    pub ending: Terminator,
    pub quotes: QuoteStyle,
}

impl Dialect {
    pub const PLAIN: Self =
        Self { separator: b',', ending: Terminator::Any(b'\n'), quotes: QuoteStyle::Necessary };

    pub fn write(self, rows: impl IntoIterator<Item = Vec<String>>) -> String {
        let mut writer = WriterBuilder::new()
            .flexible(true)
            .delimiter(self.separator)
            .terminator(self.ending)
            .quote_style(self.quotes)
            .from_writer(Vec::new());
        for row in rows {
            writer.write_record(row.into_iter().map(as_text)).expect("a vector takes any row");
        }
        let bytes = writer.into_inner().expect("a vector takes any row");
        String::from_utf8(bytes).expect("text was written")
    }
}

/// Puts an apostrophe before a cell that a spreadsheet would run as a formula. A number stays one.
fn as_text(cell: String) -> String {
    let mut characters = cell.trim_start().chars();
    let is_formula = match characters.next() {
        Some('=' | '@' | '＝' | '＠') => true,
        Some('+' | '-' | '＋' | '－') => {
            !characters.all(|it| it.is_ascii_digit() || ".,% ".contains(it))
        }
        _ => false,
    };
    if is_formula { format!("'{cell}") } else { cell }
}
