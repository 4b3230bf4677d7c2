//! The fences that Markdown puts round a block of code.

/// What may follow a fence. Any other text there may be a word, and must not vanish.
const LANGUAGES: &str = "bash console csv gap jl julia latex magma markdown math mathematica md \
    none plain plaintext py python sage sh shell tex text tsv txt";

/// The length in bytes of the fence that starts `text` and ends its line, with the blanks after
/// it; or else 0.
pub(super) fn fence(text: &str) -> usize {
    // Only a few signs are looked at, so that a long run of them is not scanned from each one.
    let signs = text.bytes().take(8).take_while(|byte| matches!(byte, b'`' | b'~')).count();
    if signs < 3 {
        return 0;
    }
    let named = text[signs..].trim_start_matches(' ');
    let rest = named.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let language = &named[..named.len() - rest.len()];
    let is_known =
        language.is_empty() || LANGUAGES.split(' ').any(|it| it.eq_ignore_ascii_case(language));
    let ends_line =
        matches!(rest.trim_start_matches(' ').bytes().next(), None | Some(b'\n' | b'\r'));
    if is_known && ends_line { text.len() - rest.trim_ascii_start().len() } else { 0 }
}
