//! The goal of a game, and its end.

use leeway_scenario::report::{Certainty, ManageReport, Report};
use leeway_scenario::run;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::support::{assert_says, open};

fn game(link: &str) -> ManageReport {
    let Report::Manage(report) = run(&open(&format!("?preset={link}"))).unwrap() else {
        panic!("not a game");
    };
    *report
}

fn growth(stock: f64) -> f64 {
    2.25 * stock / (1.0 + 5e-6 * stock)
}

/// The tuna's best quotas: leave the 100,000 t whose surplus is greatest, and at last only the
/// floor of 20,000 t.
fn best_quotas(years: usize) -> Vec<[f64; 1]> {
    let mut quotas = vec![[growth(100_000.0) - 100_000.0]; years];
    quotas[0] = [growth(200_000.0) - 100_000.0];
    quotas[years - 1] = [growth(100_000.0) - 20_001.0];
    quotas
}

const TUNA: &str = "tuna&question=manage&starts.0.state.0=200000";

#[wasm_bindgen_test(unsupported = test)]
fn the_possible_total_is_near_the_true_best_and_never_above_it() {
    for years in [2, 12, 60] {
        let best = 1.0 + best_quotas(years).as_flattened().iter().sum::<f64>();
        let goal = game(&format!("{TUNA}&question.years={years}"))
            .goal
            .unwrap();
        let share = goal.possible.unwrap() / best;
        assert!((0.995..=1.0 + 1e-9).contains(&share), "{years}: {share}");
    }
}

#[wasm_bindgen_test(unsupported = test)]
fn a_game_that_keeps_its_thresholds_never_beats_the_possible() {
    let perfect = game(&format!("{TUNA}&question.moves={:?}", best_quotas(12)));
    let goal = perfect.goal.unwrap();
    assert!(goal.total <= goal.possible.unwrap());
    assert_says(
        &perfect.verdict.sentence,
        "You caught 754,000 t of a possible 754,000 t.",
    );
}

#[wasm_bindgen_test(unsupported = test)]
fn the_move_that_loses_the_game_catches_nothing() {
    // After the first move, there are fewer fish than the second asks for.
    let greedy = game("manage-tuna&question.moves=[[140000],[150000]]");
    assert_eq!(greedy.goal.unwrap().total, 140_000.0);
    assert_says(greedy.verdict.sentence, "tuna goes below 20,000 t");
    assert_says(greedy.verdict.detail, "The last move does not count");
}

#[wasm_bindgen_test(unsupported = test)]
fn the_aim_is_given_from_the_start_and_the_kernel_at_the_end() {
    let first = game("manage-tuna");
    assert_says(&first.verdict.sentence, "You have caught 0 t of a possible");
    assert_says(&first.verdict.detail, "Your aim is to catch");
    assert!(!first.is_revealed && first.picture.kernel.rings.is_empty());

    let last = game(&format!("manage-tuna&question.moves={:?}", [[30_000]; 12]));
    assert!(last.is_revealed && !last.picture.kernel.rings.is_empty());
    assert_says(&last.verdict.sentence, "You caught 360,000 t of a possible");
    assert_eq!(last.goal.unwrap().possible, first.goal.unwrap().possible);
}

#[wasm_bindgen_test(unsupported = test)]
fn a_goal_needs_an_indicator_and_a_way_to_keep_the_thresholds() {
    assert_eq!(game("lake&question=manage").goal, None);
    assert_eq!(
        game("tuna&question=manage&catch=90000")
            .goal
            .unwrap()
            .possible,
        None
    );
    let two_stocks = game("anchovy-hake&question=manage").goal.unwrap();
    assert!(two_stocks.possible.unwrap() > 12.0 * 2e6);
}

#[wasm_bindgen_test(unsupported = test)]
fn an_unsure_hindsight_is_not_called_checked() {
    // This catch is so near the greatest surplus that the stock takes many thousands of years to fail.
    let unsure = game(&format!("{TUNA}&catch=50000.001&question.reveal=true"));
    assert_says(&unsure.verdict.detail, "It is not certain");
    assert_eq!(unsure.verdict.certainty, Certainty::Undecided);
}
