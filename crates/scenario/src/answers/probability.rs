//! The `probability` question for an `equations` model.

use leeway_core::kernel::{DisturbanceSource, Examiner, Probabilities, RunStep, Trials};
use leeway_core::plane::{Grid, outline_of};
use leeway_core::{Pace, Random};

use super::check::probability::{self as checked, Checked};
use super::check::{self, Claim, Grounds, window, yes_or_no};
use super::setting::{FIRST_CELLS, Setting};
use super::steering;
use crate::engine::{Context, key};
use crate::format::{EquationsModel, Probability, Quantity, Start};
use crate::report::{
    Certainty, Estimated, Fan, Map, ProbabilityReport, ProbabilityStart, Region, Simulation,
};
use crate::text::{percent, rounded};
use crate::{Error, Report, Scenario};

/// The runs that are drawn in a fan.
pub(super) const DRAWN: usize = 60;
/// Twenty chances in 25 must reach 80%, though the grid holds them in single precision.
const ROUNDING: f64 = 1e-6;
/// The search stops a little short of the best, which would speckle a shaded band where the probability is level.
const SHORTFALL: f64 = 5e-4;

/// A probability is given as a range if its error is more than this.
const NOTABLE_ERROR: f64 = 0.015;
/// The steps that the runs on show take in all, and the bounds on their number.
const RUN_STEPS: usize = 4_000;
const RUNS: [usize; 2] = [50, 400];

const NO_START: &str = "Click the chart to try a start.";

pub(super) async fn probability(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Probability,
    context: &Context,
) -> Result<Report, Error> {
    let setting = Setting::new(scenario, model, question.grid, Some(question.horizon))?;
    if setting.wants_look::<Probabilities>(context) {
        context.pace.begin_part(0, 100);
        let look = setting
            .on(FIRST_CELLS)
            .solve(&context.pace)
            .await
            .probabilities(&context.pace)
            .await;
        // A first look is not worth a place in the memory.
        let maps = maps(&setting, question, &look, &context.pace).await;
        context.show(draft(&setting, question, &look, maps)).await;
    }
    context.pace.begin_part(0, 1);
    let remembered_maps = async |chance: &Probabilities| {
        let key = key(&(
            &question.levels,
            &scenario.labels,
            &scenario.units,
            setting.key(chance.kernel().problem()),
        ));
        context
            .remember(key, maps(&setting, question, chance, &context.pace))
            .await
            .to_vec()
    };
    if context.drafts {
        let chance = checked::solve(&setting, setting.problem.clone(), context).await;
        context
            .show(draft(
                &setting,
                question,
                &chance,
                remembered_maps(&chance).await,
            ))
            .await;
    }
    let checked = checked::check(&setting, question.aim(), context).await;
    let mut report = ProbabilityReport {
        maps: remembered_maps(&checked.chance).await,
        ..ProbabilityReport::default()
    };
    for (start, found) in scenario.starts.iter().zip(&checked.starts) {
        report.starts.push(ProbabilityStart {
            label: start.label.clone(),
            probability: found.value,
            certainty: check::certainty(found.doubt),
        });
    }
    report.warnings = window::warnings(&setting, &checked.kernel.mended(&setting), context).await;
    if checked.starts.iter().any(|found| found.is_from_runs) {
        report.warnings.push(
            "The map is blurred by the size of its cells, so the probability from a start was taken from seeded runs \
             instead. Try more cells, or narrower ranges."
                .into(),
        );
    }
    match scenario.chosen_start() {
        Some(start) => {
            conclude(
                &setting,
                question,
                &checked,
                start,
                &mut report,
                &context.pace,
            )
            .await
        }
        None => report.verdict = check::invitation(NO_START),
    }
    Ok(Report::Probability(Box::new(report)))
}

fn cells(chance: &Probabilities) -> usize {
    chance.kernel().problem().grid().size()
}

fn draft(
    setting: &Setting<'_>,
    question: &Probability,
    chance: &Probabilities,
    maps: Vec<Map>,
) -> Report {
    let (scenario, mut gambler) = (setting.scenario, chance.controller());
    let mut report = ProbabilityReport {
        maps,
        ..ProbabilityReport::default()
    };
    for start in &scenario.starts {
        let probability = gambler.best(&start.state, 0).1;
        report.starts.push(ProbabilityStart {
            label: start.label.clone(),
            probability,
            certainty: Certainty::FirstLook,
        });
    }
    let claim = report
        .starts
        .get(scenario.view.start)
        .map_or(Claim::open(NO_START), |start| {
            claim(
                setting,
                question,
                &start.label,
                start.probability,
                [start.probability; 2],
            )
        });
    report.verdict = Grounds::first_look(&cells(chance).to_string()).verdict(claim, None);
    Report::Probability(Box::new(report))
}

/// Adds the runs from the chosen start, and the verdict.
async fn conclude(
    setting: &Setting<'_>,
    question: &Probability,
    checked: &Checked,
    start: &Start,
    report: &mut ProbabilityReport,
    pace: &Pace,
) {
    let (found, aim) = (checked.starts[setting.scenario.view.start], question.aim());
    let mut claim = claim(setting, question, &start.label, found.value, found.interval);
    let mut interval = found.interval;
    if setting.problem.system.holds(&start.state) {
        let runs = runs(setting, question, checked, start, pace).await;
        let simulation = simulate(setting, &start.state, &runs);
        claim.detail = format!(
            "In {} seeded runs, {} succeeded {}.",
            simulation.runs,
            share_words(simulation.share),
            interval_words(simulation.interval)
        );
        // The runs on show must not speak against the verdict either.
        interval = [
            interval[0].min(simulation.interval[1]),
            interval[1].max(simulation.interval[0]),
        ];
        window::merge(&mut report.warnings, window::crossed(setting, &runs));
        report.simulation = Some(simulation);
    }
    let cells = cells(&checked.chance);
    let passed = match found.trials.runs {
        0 if found.value == 1.0 => format!(
            "A checked estimate, on {cells} cells along each axis: a policy was played on the equations, and nothing made it fail."
        ),
        0 => format!(
            "A checked estimate, on {cells} cells along each axis: a forward search on the equations found no way to succeed."
        ),
        runs if found.is_from_runs => {
            format!(
                "A checked estimate: the share of {} further runs that succeeded.",
                rounded(runs as f64, 9)
            )
        }
        runs => format!(
            "A checked estimate, on {cells} cells along each axis: a coarser grid and {} further runs agree.",
            rounded(runs as f64, 9)
        ),
    };
    // A wide interval still decides an aim that lies outside it.
    let grounds = match (
        is_met(interval[0], aim) || !is_met(interval[1], aim),
        found.doubt,
    ) {
        (true, _) => Grounds::Check(passed),
        (false, Some(doubt)) => Grounds::unless(Some(doubt), passed),
        (false, None) => {
            claim.sentence = sentence(
                setting,
                question,
                &start.label,
                &share_words(found.value),
                "too close to call against",
            );
            Grounds::Doubt(
                "Undecided: the probability is within its error of the aim. Try more cells, or another confidence."
                    .into(),
            )
        }
    };
    report.verdict = grounds.verdict(claim, Some((Estimated::Probability, found.error())));
}

fn is_met(probability: f64, aim: f64) -> bool {
    probability * (1.0 + ROUNDING) >= aim
}

fn claim(
    setting: &Setting<'_>,
    question: &Probability,
    start: &str,
    probability: f64,
    [low, high]: [f64; 2],
) -> Claim {
    let aim = question.aim();
    let mut share = if high - low > 2.0 * NOTABLE_ERROR {
        format!(
            "between {:.0}% and {:.0}%",
            (100.0 * low).floor(),
            (100.0 * high).ceil()
        )
    } else {
        share_words(probability)
    };
    if !is_met(probability, aim) && share == percent(aim) {
        share = format!("just under {share}");
    }
    let side = match (is_met(low, aim), is_met(high, aim)) {
        (true, _) => "at least",
        (false, false) => "short of",
        (false, true) => "too close to call against",
    };
    Claim {
        answer: yes_or_no(is_met(probability, aim)),
        ..Claim::open(sentence(setting, question, start, &share, side))
    }
}

fn sentence(
    setting: &Setting<'_>,
    question: &Probability,
    start: &str,
    share: &str,
    side: &str,
) -> String {
    format!(
        "From {start}, the best policy keeps every threshold for {} with a probability of {share}, which is {side} {}.",
        setting.duration(question.horizon),
        percent(question.aim())
    )
}

/// The seeded runs on show.
async fn runs(
    setting: &Setting<'_>,
    question: &Probability,
    checked: &Checked,
    start: &Start,
    pace: &Pace,
) -> Vec<Vec<RunStep>> {
    let view = &setting.scenario.view;
    let count = question
        .runs
        .unwrap_or((RUN_STEPS / question.horizon.max(1)).clamp(RUNS[0], RUNS[1]));
    let mut runs = checked
        .chance
        .controller()
        .runs(&start.state, count, view.seed.into(), pace)
        .await;
    // The grid's policy can lose a start on the edge of the robust kernel, which the policy that passed its check keeps.
    let judged = &checked.kernel.states[view.start];
    if let Some(strategy) = judged
        .judgement
        .strategy
        .filter(|_| judged.judgement.doubt.is_none())
        && !runs.iter().all(|run| succeeds(run))
    {
        let mut examiner = Examiner::new(&judged.kernel);
        for (index, run) in (0..).zip(&mut runs) {
            let luck = DisturbanceSource::Random(Random::new(u64::from(view.seed) + (index << 32)));
            *run = examiner
                .run(&start.state, strategy, luck, question.horizon, pace)
                .await;
        }
    }
    runs
}

fn succeeds(run: &[RunStep]) -> bool {
    run.iter().all(|stride| stride.failure.is_none())
}

/// A share as a whole percentage, which is 0% or 100% only if it is exactly so.
pub(super) fn share_words(share: f64) -> String {
    match 100.0 * share {
        points if points > 0.0 && points < 0.5 => "under 1%".into(),
        points if (99.5..100.0).contains(&points) => "over 99%".into(),
        points => format!("{points:.0}%"),
    }
}

pub(super) fn interval_words([low, high]: [f64; 2]) -> String {
    format!(
        "(95% interval: {:.0}% to {:.0}%)",
        (100.0 * low).floor(),
        (100.0 * high).ceil()
    )
}

impl Simulation {
    pub(super) fn new(successes: usize, runs: usize, fans: Vec<Fan>) -> Self {
        let trials = Trials::new(successes, runs);
        Self {
            runs,
            share: trials.share(),
            interval: trials.interval(1.96),
            fans,
        }
    }
}

fn simulate(setting: &Setting<'_>, start: &[f64], runs: &[Vec<RunStep>]) -> Simulation {
    let mut fans: Vec<Fan> = vec![];
    for run in runs.iter().take(DRAWN) {
        let described = steering::describe(setting, start, run);
        fans.resize(described.states.len(), Fan::default());
        for (fan, series) in fans.iter_mut().zip(described.states) {
            let line = described
                .times
                .iter()
                .zip(&series.values)
                .map(|(&time, &value)| [time, value])
                .collect();
            (fan.quantity, fan.limit) = (series.quantity, series.limit);
            if succeeds(run) {
                &mut fan.successes
            } else {
                &mut fan.failures
            }
            .push(line);
        }
    }
    Simulation::new(
        runs.iter().filter(|run| succeeds(run)).count(),
        runs.len(),
        fans,
    )
}

/// The map of the probability, then one of each control's best first value.
async fn maps(
    setting: &Setting<'_>,
    question: &Probability,
    chance: &Probabilities,
    pace: &Pace,
) -> Vec<Map> {
    let (cells, probability) = (
        chance.kernel().problem().grid().size(),
        |state: &[f64]| Some(chance.interpolated(state)),
    );
    let mut map = setting.map(
        Quantity {
            label: "probability".into(),
            ..Quantity::default()
        },
        &probability,
    );
    let tenths: Vec<f64> = (1..=10)
        .map(|tenth| (f64::from(tenth) / 10.0).min(0.999))
        .collect();
    let grid = Grid::new(&map.window, cells.min(192));
    map.bands = bands(
        grid,
        &|state| Some(probability(state)? + SHORTFALL),
        &tenths,
        percent,
        pace,
    )
    .await;
    map.contours = bands(grid, &probability, &question.levels, percent, pace).await;
    let mut maps = vec![map];
    for (index, control) in setting.model.controls.iter().enumerate() {
        let mut quantity = setting.scenario.quantity(&control.name);
        quantity.label = format!("best first {}", quantity.label);
        let first = |state: &[f64]| Some(chance.first_control(state)?[index]);
        let mut map = setting.map(quantity, &first);
        let levels = [0, 1, 2, 3, 4]
            .map(|step| control.min + (control.max - control.min) * f64::from(step) / 5.0);
        let at_least = |level| format!("≥ {}", rounded(level, 2));
        map.bands = bands(
            Grid::new(&map.window, cells.min(48)),
            &first,
            &levels,
            at_least,
            pace,
        )
        .await;
        maps.push(map);
    }
    maps
}

/// The regions where `value` is at least each level.
async fn bands(
    grid: Grid,
    value: &dyn Fn(&[f64]) -> Option<f64>,
    levels: &[f64],
    label: fn(f64) -> String,
    pace: &Pace,
) -> Vec<Region> {
    let mut bands = vec![];
    for &level in levels {
        let outline = outline_of(
            grid,
            |state| value(&state).map_or(f64::NAN, |value| value + ROUNDING * value.abs() - level),
            pace,
        )
        .await;
        bands.push(Region::new(label(level), &outline));
    }
    bands
}
