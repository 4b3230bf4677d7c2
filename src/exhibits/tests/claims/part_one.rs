//! What the captions of part one claim, in both details.

use super::Claim;
use super::said::{Said, turns};
use crate::Letter::{self, A, T, TInv};
use crate::paper::{Move, Phase};

pub(super) const CLAIMS: &[Claim] = &[
    (&["Nothing is shorter.", "The empty word stays"], |it| it.input().is_empty()),
    (&["Climbing from the middle of a brick starts another", "The ring is mid-brick"], |it| {
        let (word, on_wall) = (it.word(0), it.on_wall(&it.word(0)));
        on_wall.iter().position(|&is_on| !is_on).is_some_and(|off| off > 0 && word[off - 1] == T)
    }),
    (&["At the ring, t climbs another"], |it| {
        let (word, on_wall) = (it.word(0), it.on_wall(&it.word(0)));
        (0..word.len()).any(|at| word[at] == T && on_wall[at] && !on_wall[at + 1])
    }),
    (&["It starts on another", "At the ring, it comes off another"], |it| {
        !it.on_wall(&it.word(0))[0]
    }),
    (
        &[
            "has left this wall",
            "is now on another sheet",
            "Another wall stands",
            "Another sheet stands",
            "Some edges lie on other",
        ],
        |it| it.on_wall(&it.word(0)).contains(&false),
    ),
    (&["needs E to be no lower than S", "t-exponent is negative"], |it| {
        it.search.end(it.input()).level < 0
    }),
    (&["So it works on the inverse"], |it| {
        it.search.end(&[it.input(), &it.word(0)].concat()) == Default::default()
    }),
    (&["Nothing more cancels", "Nothing cancels"], |it| {
        it.word(0).windows(2).all(|pair| pair[0] != pair[1].inverse())
    }),
    (
        &[
            "so they get nowhere",
            "letters cancel",
            "then meet, and cancel",
            "then cancel",
            "straight back",
        ],
        |it| it.saved(0) >= Some(2),
    ),
    (&["Two of them can go", "makes a needless detour"], |it| it.saved(1) == Some(2)),
    (&["erases # letter", "top saves # letter", "Along the top is # letter"], |it| {
        it.saved(0) == Some(it.n(0))
    }),
    (
        &["over the top is shorter", "Take the short way round", "Along their top is shorter"],
        |it| it.saved(0) > Some(0),
    ),
    (&["bricks run # edges", "# edges run under three bricks"], |it| it.n(0) == 3 * it.p() as i32),
    (&["is only five", "down: five letters"], |it| it.saved(0) == Some(3 * it.p() as i32 - 5)),
    (&["has # edges along its foot, but only one along its top"], |it| {
        it.search.end(&[vec![A; it.n(0) as usize], vec![T]].concat()) == it.search.end(&[T, A])
    }),
    (&["leads under # whole brick"], |it| it.saved(0) == Some(2 + it.n(0) * (it.p() as i32 - 1))),
    (&["lowest row is not needed", "only to walk under whole bricks"], |it| is_lifted(it, 0)),
    (&["so that stretch can be lifted"], |it| is_lifted(it, 1)),
    // A path that keeps above a level adds only multiples of the edge above it to x.
    (&["so the dip must stay"], |it| {
        it.search.end(&it.word(0)).x % it.search.edge(lowest(it, 0) + 1) != 0
    }),
    (&["crosses one row three times", "zigzags across one row"], |it| most_crossings(it) >= 3),
    (&["between levels # and #"], |it| crossings(it, it.n(0)) >= 3 && it.n(1) == it.n(0) + 1),
    (&["No row is crossed three times", "no detours are left"], |it| most_crossings(it) < 3),
    (&["No level has three strikes and no row"], |it| {
        most_strikes(it) < 3 && most_crossings(it) < 3 && turns(&it.word(0)).len() <= 3
    }),
    (&["count of strikes can miss such a detour"], |it| {
        let zigzag = [T, A, TInv, A, T];
        (0..=1).all(|level| arrivals_in(it, &zigzag, level).len() < 3)
    }),
    (&["as no t comes before p₁"], |it| {
        let Move::ThreeStrikes(strikes) = it.watch.step(it.step).action else { return false };
        let lists = it.watch.trace.lists_after(it.step);
        let earlier = lists.a.read().take_while(|&(column, _)| column != strikes.columns[0]);
        earlier.into_iter().all(|(_, letter)| !letter.is_t())
    }),
    (&["level # has three strikes"], |it| arrivals(it, it.n(0)).len() >= 3),
    (
        &["Each level notes the columns that reach it", "without any searching back"],
        list_b_holds_each_arrival,
    ),
    (
        &[
            "goes equally far on any",
            "equally far on any visit",
            "may come first",
            "may change places",
            "can do the work of both",
            "can be walked at that crossing",
        ],
        |it| it.saved(0).is_some(),
    ),
    (&["visits level # more than once"], |it| {
        arrivals_in(it, &it.word(-1), it.n(0)).len() + usize::from(it.n(0) == 0) > 1
    }),
    (&["Each starts and ends on level #", "Each half starts and ends on level #"], |it| {
        it.search.end(&it.word(0)).level == it.n(0)
    }),
    (&["gathers every run on the way up"], |it| {
        let word = it.watch.trace.word_after(it.watch.first_from(Phase::Step7) - 1);
        let climb: Vec<_> = word.iter().skip_while(|&&letter| letter == TInv).collect();
        climb.iter().skip_while(|&&&letter| letter != TInv).all(|&&letter| letter == TInv)
    }),
    (&["Nothing is left of"], |it| it.word(0).is_empty()),
    (&["stays on one level", "never leaves its level"], |it| turns(&it.word(0)).is_empty()),
    (&["only climbs"], |it| turns(&it.word(0)) == "P"),
    (&["already lies in one sheet"], |it| !it.on_wall(&it.word(0)).contains(&false)),
    (&["path climbs, then comes down", "climbs (P for positive) and then descends"], |it| {
        turns(&it.word(0)) == "PN"
    }),
    (&["dips, then climbs.", "descends (N for negative) and then climbs"], |it| {
        turns(&it.word(0)) == "NP"
    }),
    (&["dips, climbs, then comes down", "and descends again"], |it| turns(&it.word(0)) == "NPN"),
];

fn lowest(it: &Said, ahead: isize) -> i32 {
    it.levels(&it.word(ahead)).into_iter().min().unwrap()
}

fn is_lifted(it: &Said, ahead: isize) -> bool {
    it.saved(ahead) > Some(0) && lowest(it, ahead) == lowest(it, ahead - 1) + 1
}

/// Of the row above `level`.
fn crossings(it: &Said, level: i32) -> usize {
    let levels = it.levels(&it.word(0));
    levels.windows(2).filter(|pair| pair[0] != pair[1] && pair[0].min(pair[1]) == level).count()
}

fn most_crossings(it: &Said) -> usize {
    it.levels(&it.word(0)).into_iter().map(|level| crossings(it, level)).max().unwrap()
}

/// The places of the letters that arrive on `level`.
fn arrivals_in(it: &Said, word: &[Letter], level: i32) -> Vec<usize> {
    let levels = it.levels(word);
    (0..word.len()).filter(|&place| word[place].is_t() && levels[place + 1] == level).collect()
}

fn arrivals(it: &Said, level: i32) -> Vec<usize> {
    arrivals_in(it, &it.word(0), level)
}

fn most_strikes(it: &Said) -> usize {
    it.levels(&it.word(0)).into_iter().map(|level| arrivals(it, level).len()).max().unwrap()
}

fn list_b_holds_each_arrival(it: &Said) -> bool {
    let (lists, cursor) = (it.watch.trace.lists_after(it.step), it.watch.step(it.step).cursor);
    let columns: Vec<_> = lists.a.read().map(|(column, _)| column).collect();
    let read = columns.iter().position(|&column| column == cursor).unwrap();
    it.levels(&it.word(0)).into_iter().all(|level| {
        let (noted, mut due) = (lists.b.strikes(level), arrivals(it, level));
        due.retain(|&place| place <= read);
        noted.len() == due.len() && due.iter().all(|&place| noted.contains(&columns[place]))
    })
}
