//! Values for named exponents, written as `n=3`.

use crate::notation::grammar::read_number;
use crate::word::characters::abbreviated;
use crate::{BigInt, Error};

/// The name and the value of `n=3`.
pub(crate) fn read_binding(text: &str) -> Result<(char, &str), Error> {
    match text.split_once(['=', '＝']).map(|(name, value)| (name.trim_ascii().as_bytes(), value)) {
        Some((&[name], value)) => Ok((name.into(), value)),
        _ => Err(Error::new(format!("`{}` gives no value to a letter", abbreviated(text, 24)))
            .with_hint("write it as n=3")),
    }
}

pub(crate) fn read_value(text: &str) -> Result<BigInt, Error> {
    read_number(text).ok_or_else(|| {
        Error::new(format!("an exponent cannot be `{}`", abbreviated(text, 24)))
            .with_hint("give a whole number, such as 3 or 10^6")
    })
}

/// The values in text such as `m=2, n=3..5`, with the first of each range. What cannot be read is
/// passed over, and is reported when it is bound.
pub(super) fn first_values(text: &str) -> Vec<(char, BigInt)> {
    let first = |binding| {
        let (name, value) = read_binding(binding).ok()?;
        Some((name, read_number(value.split("..").next()?)?))
    };
    text.split(',').filter_map(first).collect()
}
