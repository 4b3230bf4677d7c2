//! `cargo +nightly fuzz run read -- -dict=fuzz/words.dict -max_len=200`
//!
//! Keep each input that fails in `tests/fuzzed.rs`, which applies the same laws.

#![no_main]

#[path = "../../tests/common/laws.rs"]
mod laws;

libfuzzer_sys::fuzz_target!(|text: &str| laws::check(text));
