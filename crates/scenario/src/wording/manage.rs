//! The report on a game of `manage`.

use leeway_catalogue::say;

use super::pictures::{blank_picture, region};
use super::runs;
use super::target::when;
use super::verdict::verdict;
use super::warnings::warnings;
use crate::findings::Findings;
use crate::findings::manage::{GameFindings, Hindsight, Score};
use crate::format::{Clock, Quantity, Scenario};
use crate::report::{Certainty, Goal, ManageReport, Report, Run};
use crate::text::{and_list, sentences};

/// The digits of a total.
const DIGITS: usize = 3;

/// The names of the indicators whose total is said to be caught.
const CATCHES: [&str; 2] = ["catch", "yield"];

impl Findings for GameFindings {
    fn report(&self, scenario: &Scenario) -> Report {
        let run = runs::run(scenario, &self.played);
        let mut report = ManageReport {
            played: self.moves(),
            is_over: self.is_over(),
            goal: self.score.map(|score| goal(scenario, score)),
            picture: blank_picture(scenario),
            warnings: warnings(scenario, &self.warnings),
            ..ManageReport::default()
        };
        let mut sentence = vec![standing(scenario, self, &run)];
        let mut details = vec![];
        let mut basis = vec![];
        if let Some(goal) = &report.goal {
            sentence.push(progress(self, goal));
            if !self.is_over() {
                details.push(aim(&goal.quantity));
            } else if self.is_lost() {
                details.push(say!(game_last_move_lost));
            }
            basis.push(match goal.possible {
                Some(_) => say!(game_possible_basis),
                None => say!(game_nothing_possible),
            });
        } else if !self.is_over() {
            details.push(say!(game_aim_keep));
        }
        if self.hold > 1 && !self.is_over() {
            let duration = scenario.clock().duration(self.hold);
            details.push(say!(game_move_lasts, duration));
        }
        if let Some(hindsight) = &self.hindsight {
            report.is_revealed = true;
            report.picture.kernel = region(say!(set_kernel), &hindsight.kernel);
            report.left_kernel = hindsight.left_kernel;
            report.doomed = hindsight.doomed;
            details.push(judgement(&scenario.clock(), self, hindsight));
            let cells = hindsight.cells;
            basis.push(match self.conclusion().certainty() {
                Certainty::FirstLook => say!(basis_first_look, cells),
                Certainty::Undecided => say!(game_doubt),
                Certainty::Checked | Certainty::Proved => say!(game_checked, cells),
            });
        } else {
            basis.push(say!(game_hidden));
        }
        let [sentence, detail, basis] = [sentence, details, basis].map(sentences);
        report.verdict = verdict(self.conclusion(), String::new(), sentence, detail, basis);
        // How the game stands is plain, however unsure the kernel is.
        report.verdict.badge = badge(self);
        report.verdict.provisional = !self.is_over();
        report.picture.run = Some(run);
        Report::Manage(Box::new(report))
    }
}

fn goal(scenario: &Scenario, score: Score) -> Goal {
    let quantity = scenario.quantity(&scenario.indicator_names()[score.indicator]);
    let sign = quantity.sign();
    Goal {
        quantity,
        total: sign * score.total + 0.0,
        possible: score.possible.map(|possible| sign * possible + 0.0),
    }
}

fn is_catch(quantity: &Quantity) -> bool {
    CATCHES.contains(&quantity.name.as_str()) && !quantity.ceiling
}

fn aim(quantity: &Quantity) -> String {
    if is_catch(quantity) {
        say!(game_aim_catch)
    } else {
        say!(
            game_aim,
            quantity = quantity.label,
            ceiling = quantity.ceiling
        )
    }
}

/// The player's total, beside what is possible.
fn progress(game: &GameFindings, goal: &Goal) -> String {
    let quantity = &goal.quantity.label;
    // Both are rounded the same way, so that they keep their order.
    let amount = goal.quantity.guaranteed(goal.total, DIGITS);
    let Some(best) = goal.possible else {
        return say!(game_total, quantity, amount);
    };
    let possible = goal.quantity.guaranteed(best, DIGITS);
    if goal.quantity.ceiling || goal.total > best {
        say!(game_total_beside, quantity, amount, possible)
    } else if is_catch(&goal.quantity) {
        say!(game_caught, over = game.is_over(), amount, possible)
    } else {
        say!(game_total_of, quantity, amount, possible)
    }
}

fn badge(game: &GameFindings) -> String {
    if game.is_lost() {
        say!(badge_game_lost)
    } else if game.is_over() {
        say!(badge_game_won)
    } else {
        say!(
            badge_game_move,
            number = game.moves() + 1,
            moves = game.length / game.hold
        )
    }
}

/// How the game stands.
fn standing(scenario: &Scenario, game: &GameFindings, run: &Run) -> String {
    let clock = scenario.clock();
    let played = game.played.len();
    if let Some(last) = game.played.last().filter(|step| step.failure.is_some()) {
        return say!(game_lost, mishap = runs::mishap(scenario, played - 1, last));
    } else if game.is_over() {
        return say!(game_won, duration = clock.duration(played));
    }
    let mut states = vec![];
    for series in &run.states {
        if let Some(&now) = series.values.last() {
            states.push(say!(
                game_state,
                state = series.quantity.label,
                amount = series.quantity.amount(now)
            ));
        }
    }
    say!(
        game_goes_on,
        duration = clock.duration(game.length - played),
        states = and_list(&states)
    )
}

fn judgement(clock: &Clock, game: &GameFindings, hindsight: &Hindsight) -> String {
    let is_won = game.is_over() && !game.is_lost();
    let judgement = match (hindsight.left_kernel, hindsight.doomed) {
        (None, None) => say!(game_never_left),
        (Some(left), _) if is_won => say!(game_left_won, when = when(clock, left)),
        (Some(left), None) if !hindsight.is_doom_sought => {
            say!(game_left, when = when(clock, left))
        }
        (Some(left), None) => say!(game_left_lucky, when = when(clock, left)),
        (Some(left), Some(doomed)) if left == doomed => {
            say!(game_left_doomed, when = when(clock, left))
        }
        (Some(left), Some(doomed)) => sentences([
            say!(game_left, when = when(clock, left)),
            say!(game_doomed, when = when(clock, doomed)),
        ]),
        (None, Some(doomed)) => say!(game_doomed, when = when(clock, doomed)),
    };
    if hindsight.is_sure {
        judgement
    } else {
        say!(game_uncertain, judgement)
    }
}
