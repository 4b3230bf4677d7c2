//! With reduced motion, a beat is a cut.

use super::*;

#[test]
fn a_cut_comes_with_its_words_and_not_after_they_are_read() {
    let mut page = Page::open("word=a^3+t^-1+a+t^2+a^-2+t^-1+a^5+t&p=3&at=step3.1");
    page.send(Event::Stillness(true)).send(Event::ToggleWhy);
    let first = page.screen();
    assert_eq!(first, page.linked().screen(), "the first beat is at its end");
    assert_eq!(page.wait(2.0).screen(), first, "and stays there to be read");
    assert_ne!(page.wait(30.0).screen(), first);
}
