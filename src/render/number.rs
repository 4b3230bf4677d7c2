//! Numbers as they are written in SVG and TikZ.

/// `value` rounded to this many decimal places. It displays without trailing zeros.
pub(super) fn rounded(value: f64, places: i32) -> f64 {
    let scale = 10_f64.powi(places);
    // Adding zero turns −0 into 0.
    (value * scale).round() / scale + 0.0
}

pub(super) fn decimal(value: f64) -> String {
    rounded(value, 2).to_string()
}

#[test]
fn decimals_are_short_and_rounded() {
    let written = [0.0, -0.001, 0.05, -0.5, 12.0, 100.0, 99.996, 1234.561].map(decimal);
    assert_eq!(written, ["0", "0", "0.05", "-0.5", "12", "100", "100", "1234.56"]);
}
