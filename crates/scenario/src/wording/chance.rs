//! What a verdict that takes recruitment as steady says of the chance when it is not.

use leeway_catalogue::say;

use super::shares;
use crate::report::{Answer, Chance, Verdict};
use crate::text::{sentences, years};

/// A yes is risky below this chance, which is the usual aim of the `probability` question.
const REASSURING: f64 = 0.9;

/// Adds the chance to the verdict's sentence, where it is seen without unfolding anything.
pub(super) fn add_chance(verdict: &mut Verdict, chance: Chance) {
    verdict.risky = verdict.answer == Answer::Yes && chance.share < REASSURING;
    let case = match verdict.answer {
        Answer::Yes if verdict.risky => "risky",
        Answer::Yes => "yes",
        Answer::No | Answer::Unknown => "other",
    };
    let [low, high] = shares::ends(chance.interval);
    let share = shares::share(chance.share);
    let duration = years(chance.years);
    let told = say!(chance_sentence, case, duration, share);
    verdict.sentence = sentences([std::mem::take(&mut verdict.sentence), told]);
    let simulated = say!(chance_basis, runs = chance.runs, low, high);
    let resampled = chance.resampled.then(|| say!(resampled_in_brief));
    verdict.basis = sentences([
        std::mem::take(&mut verdict.basis),
        simulated,
        resampled.unwrap_or_default(),
    ]);
}
