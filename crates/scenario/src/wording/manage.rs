//! The report on a game of `manage`.

use leeway_catalogue::say;

use super::pictures::{blank_picture, region};
use super::runs;
use super::target::when;
use super::verdict::verdict;
use super::warnings::warnings;
use crate::findings::Findings;
use crate::findings::manage::{GameFindings, Hindsight};
use crate::format::{Clock, Scenario};
use crate::report::{ManageReport, Report, Run};
use crate::text::{and_list, sentences};

impl Findings for GameFindings {
    fn report(&self, scenario: &Scenario) -> Report {
        let clock = scenario.clock();
        let run = runs::run(scenario, &self.played);
        let sentence = standing(scenario, self, &run);
        let mut report = ManageReport {
            played: self.played.len(),
            is_over: self.is_over(),
            picture: blank_picture(scenario),
            warnings: warnings(scenario, &self.warnings),
            ..ManageReport::default()
        };
        let mut details = vec![];
        // The first indicator is the one that a player tries to raise.
        if let Some(series) = run.indicators.first()
            && !self.played.is_empty()
        {
            let total = clock.step * series.values.iter().sum::<f64>();
            details.push(say!(
                game_total,
                quantity = series.quantity.label,
                amount = series.quantity.amount(total)
            ));
        }
        let mut basis = say!(game_hidden);
        if let Some(hindsight) = &self.hindsight {
            report.picture.kernel = region(say!(set_kernel), &hindsight.kernel);
            report.left_kernel = hindsight.left_kernel;
            report.doomed = hindsight.doomed;
            let judgement = judgement(&clock, hindsight);
            details.push(if hindsight.is_sure {
                judgement
            } else {
                say!(game_uncertain, judgement)
            });
            let cells = hindsight.cells;
            basis = if hindsight.area_error.is_some() {
                say!(game_checked, cells)
            } else {
                say!(basis_first_look, cells)
            };
        }
        report.verdict = verdict(
            self.conclusion(),
            String::new(),
            sentence,
            sentences(details),
            basis,
        );
        // How the game stands is plain, however unsure the kernel is.
        report.verdict.badge = badge(self);
        report.picture.run = Some(run);
        Report::Manage(Box::new(report))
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
            number = game.played.len() + 1,
            moves = game.length
        )
    }
}

/// How the game stands.
fn standing(scenario: &Scenario, game: &GameFindings, run: &Run) -> String {
    let clock = scenario.clock();
    let played = game.played.len();
    if let Some(failure) = game.played.last().and_then(|step| step.failure) {
        return say!(
            game_lost,
            mishap = runs::mishap(scenario, played - 1, failure)
        );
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

fn judgement(clock: &Clock, hindsight: &Hindsight) -> String {
    match (hindsight.left_kernel, hindsight.doomed) {
        (None, None) => say!(game_never_left),
        (Some(left), None) => say!(game_left_lucky, when = when(clock, left)),
        (Some(left), Some(doomed)) if left == doomed => {
            say!(game_left_doomed, when = when(clock, left))
        }
        (Some(left), Some(doomed)) => sentences([
            say!(game_left, when = when(clock, left)),
            say!(game_doomed, when = when(clock, doomed)),
        ]),
        (None, Some(doomed)) => say!(game_doomed, when = when(clock, doomed)),
    }
}
