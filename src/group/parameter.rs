//! Which p are allowed.

use crate::Error;
use crate::word::characters::abbreviated;
use crate::word::limits::{MAX_P, grouped};

pub(crate) fn check_p(p: u32) -> Result<(), Error> {
    if (2..=MAX_P).contains(&p) { Ok(()) } else { Err(bad_p(&p.to_string())) }
}

pub(crate) fn bad_p(typed: &str) -> Error {
    Error::new(format!("p cannot be {}", abbreviated(typed, 24)))
        .with_hint(format!("choose a whole number from 2 to {}", grouped(MAX_P)))
}
