//! Short decimals, without the standard library's float printing, which is large in wasm.

/// Appends `value` rounded to `places` decimal places, 2 at most, without trailing zeros.
pub(super) fn push_decimal(out: &mut String, value: f64, places: u32) {
    let scaled = (value * f64::from(10_u32.pow(places))).round() as i32;
    if scaled < 0 {
        out.push('-');
    }
    let (mut rest, mut places) = (scaled.unsigned_abs(), places as usize);
    while places > 0 && rest % 10 == 0 {
        (rest, places) = (rest / 10, places - 1);
    }
    let (mut digits, mut count) = ([0; 10], 0);
    while rest > 0 || count <= places {
        (digits[count], rest, count) = (b'0' + (rest % 10) as u8, rest / 10, count + 1);
    }
    for index in (0..count).rev() {
        if index + 1 == places {
            out.push('.');
        }
        out.push(digits[index].into());
    }
}

pub(super) fn decimal(value: f64) -> String {
    let mut text = String::new();
    push_decimal(&mut text, value, 2);
    text
}

#[test]
fn decimals_are_short_and_rounded() {
    let written = [0.0, -0.001, 0.05, -0.5, 12.0, 100.0, 99.996, 1234.561].map(decimal);
    assert_eq!(written, ["0", "0", "0.05", "-0.5", "12", "100", "100", "1234.56"]);
}
