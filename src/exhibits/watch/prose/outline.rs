//! The algorithm in outline, with the steps of this trace that belong to each line.

use crate::exhibits::prose::Prose;
use crate::exhibits::viewport::Detail;
use crate::exhibits::watch::Watch;
use crate::paper::Phase;
use crate::scene::Text;
use std::ops::Range;

/// Each line covers the phases from its own up to the next line's, and has a title for each detail.
const LINES: [(Phase, &str, &str); 15] = [
    (Phase::Start, "The word as a path", "The word as a path"),
    (Phase::Invert, "Turn it round if it ends lower", "Invert it if it ends below its start"),
    (Phase::Step1, "Cancel, and write List A", "Step 1: cancel, and write List A"),
    (Phase::Step2, "Take long stretches over the top", "Step 2: fold long runs"),
    (Phase::Step3, "Remove detours", "Step 3: remove detours"),
    (Phase::Step4, "Put a valley before a hill", "Step 4: turn PNP into NPN"),
    (Phase::Step5, "Lift needless dips", "Step 5: find the type, lift the dip"),
    (Phase::Step6, "Go across on the way up", "Step 6: push runs onto one sheet"),
    (Phase::Step7, "Take the short way round bricks", "Step 7: carry $a^p t$ to $t a$"),
    (Phase::Step8, "Shorten the top", "Step 8: fold the top run"),
    (Phase::PartTwo, "Build the wall", "Part two: lay bricks along $u$"),
    (Phase::Top, "Cross the top", "Cross the top level"),
    (Phase::Candidate, "Try turning down sooner", "Compare the candidates $v_s$"),
    (Phase::Restore, "Turn the answer round", "Invert the answer"),
    (Phase::Result, "A shortest path", "The geodesic"),
];

/// The lines of the outline. A line that this word does not need has no steps.
pub(crate) fn outline(watch: &Watch, detail: Detail) -> Vec<(Text, Range<usize>)> {
    let lines = LINES.iter().enumerate().map(|(index, &(phase, plain, paper))| {
        let end =
            LINES.get(index + 1).map_or(watch.trace.steps().len(), |next| watch.first_from(next.0));
        (
            watch.set(if detail == Detail::Paper { paper } else { plain }),
            watch.first_from(phase)..end,
        )
    });
    lines.collect()
}
