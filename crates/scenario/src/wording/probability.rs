//! The report on `probability` for an `equations` model.

use leeway_catalogue::say;
use leeway_core::kernel::RunStep;

use super::pictures::{self, labelled};
use super::starts::called;
use super::verdict::{invitation, of_doubt, verdict};
use super::warnings::warnings;
use super::{runs, shares};
use crate::findings::Findings;
use crate::findings::certainty::Conclusion;
use crate::findings::probability::{ChosenProbability, GridProbability, ProbabilityBasis, reaches};
use crate::format::Scenario;
use crate::report::{Answer, Certainty, Fan, Map, ProbabilityReport, Report, Simulation, Verdict};
use crate::text::{Count, percent, round_to, rounded};

/// A probability is given as a range if that is wider than this.
const NOTABLE_WIDTH: f64 = 0.03;

/// The digits of a level on the map of a control, and of an aim.
const MAP_DIGITS: usize = 2;
const AIM_DIGITS: usize = 3;

impl Findings for GridProbability {
    fn report(&self, scenario: &Scenario) -> Report {
        let shown = self.chosen.as_ref().and_then(|chosen| chosen.runs.as_ref());
        let simulation =
            shown.map(|shown| shares::simulation(shown.trials, drawn_runs(scenario, &shown.drawn)));
        let verdict = match scenario.chosen_start().zip(self.chosen.as_ref()) {
            Some((start, chosen)) => {
                of_start(scenario, self, &called(start), chosen, simulation.as_ref())
            }
            None if self.is_draft => verdict(
                Conclusion::new(Answer::Unknown, Certainty::FirstLook),
                say!(badge_no_start),
                say!(invite_click),
                String::new(),
                say!(basis_first_look, cells = self.cells),
            ),
            None => invitation(say!(invite_click)),
        };
        let mut fans = vec![];
        let spreads = shown.map_or(&[][..], |shown| &shown.spreads);
        for (state, spread) in pictures::given_states(scenario).iter().zip(spreads) {
            fans.push(shares::fan(
                scenario,
                &state.name,
                runs::limit(state),
                spread,
            ));
        }
        Report::Probability(Box::new(ProbabilityReport {
            starts: shares::starts(scenario, &self.starts),
            verdict,
            simulation,
            fans,
            maps: maps(scenario, self),
            warnings: warnings(scenario, &self.warnings),
            ..ProbabilityReport::default()
        }))
    }
}

fn maps(scenario: &Scenario, findings: &GridProbability) -> Vec<Map> {
    let mut maps = vec![pictures::map(
        scenario,
        labelled(say!(probability_quantity)),
        &findings.maps[0],
        percent,
    )];
    for (control, map) in pictures::controls(scenario).iter().zip(&findings.maps[1..]) {
        let quantity = control.relabelled(say!(probability_best_first, control = control.label));
        maps.push(pictures::map(scenario, quantity, map, |level| {
            format!("≥ {}", rounded(level, MAP_DIGITS))
        }));
    }
    maps
}

/// The runs of each state.
fn drawn_runs(scenario: &Scenario, drawn: &[Vec<RunStep>]) -> Vec<Fan> {
    let mut fans: Vec<Fan> = vec![];
    for steps in drawn {
        let run = runs::run(scenario, steps);
        fans.resize(run.states.len(), Fan::default());
        for (fan, series) in fans.iter_mut().zip(run.states) {
            let line = run
                .times
                .iter()
                .zip(&series.values)
                .map(|(&time, &value)| [time, value])
                .collect();
            fan.quantity = series.quantity;
            fan.limit = series.limit;
            if run.broken_step.is_none() {
                fan.successes.push(line);
            } else {
                fan.failures.push(line);
            }
        }
    }
    fans
}

fn of_start(
    scenario: &Scenario,
    findings: &GridProbability,
    start: &str,
    chosen: &ChosenProbability,
    simulation: Option<&Simulation>,
) -> Verdict {
    let aim = findings.question.aim();
    let [low, high] = chosen.interval;
    let (probability, side) = match chosen.basis {
        ProbabilityBasis::TooClose => (shares::share(chosen.value), "close"),
        _ if reaches(low, aim) => (figure(chosen, aim), "reaches"),
        _ if reaches(high, aim) => (figure(chosen, aim), "close"),
        _ => (figure(chosen, aim), "short"),
    };
    let duration = scenario.clock().duration(findings.question.horizon);
    let sentence = say!(
        probability_sentence,
        start,
        duration,
        probability,
        side,
        aim = percent(aim)
    );
    let detail = simulation.map(|simulation| {
        let [low, high] = shares::ends(simulation.interval);
        say!(
            probability_runs,
            runs = simulation.runs,
            share = shares::share(simulation.share),
            low,
            high
        )
    });
    let is_rough = high - low > NOTABLE_WIDTH || side != "reaches" && rounds_to(chosen.value, aim);
    let badge = shares::badge(chosen.value, is_rough);
    let mut verdict = verdict(
        chosen.conclusion(aim),
        badge.clone(),
        sentence,
        detail.unwrap_or_default(),
        basis(chosen.basis, findings.cells),
    );
    // The probability is known, and only its side of the aim is not.
    if chosen.basis == ProbabilityBasis::TooClose {
        verdict.badge = badge;
    }
    verdict
}

/// Whether a probability under 100% is written just as the aim is.
fn rounds_to(probability: f64, aim: f64) -> bool {
    let points = (100.0 * probability).round_ties_even();
    points < 100.0 && points == round_to(100.0 * aim, AIM_DIGITS)
}

/// The probability as a phrase, which never looks surer than it is, nor as if it met an aim that it
/// misses.
fn figure(chosen: &ChosenProbability, aim: f64) -> String {
    if chosen.interval[1] - chosen.interval[0] > NOTABLE_WIDTH {
        let [low, high] = shares::ends(chosen.interval);
        return say!(level_between, low, high);
    }
    let share = shares::share(chosen.value);
    if rounds_to(chosen.value, aim) && !reaches(chosen.value, aim) {
        say!(share_just_under, share)
    } else {
        share
    }
}

fn basis(basis: ProbabilityBasis, cells: usize) -> String {
    match basis {
        ProbabilityBasis::FirstLook => say!(basis_first_look, cells),
        ProbabilityBasis::NothingFails => say!(probability_nothing_fails, cells),
        ProbabilityBasis::NothingSucceeds => say!(probability_nothing_succeeds, cells),
        ProbabilityBasis::Runs(runs) => say!(probability_from_runs, runs = Count::of(runs)),
        ProbabilityBasis::GridAndRuns(runs) => {
            say!(probability_grid_and_runs, cells, runs = Count::of(runs))
        }
        ProbabilityBasis::TooClose => say!(probability_too_close),
        ProbabilityBasis::Doubt(doubt) => of_doubt(doubt),
    }
}
