//! The `probability` question for an `equations` model.

use leeway_core::Pace;
use leeway_core::kernel::{Chance, Stride};
use leeway_core::plane::{Grid, outline_of};

use super::kernel::{FIRST_CELLS, Setting};
use super::steering;
use crate::engine::{Context, key};
use crate::format::{EquationsModel, Probability, Quantity};
use crate::report::{Answer, Fan, KernelReport, Map, ProbabilityReport, ProbabilityStart, Region, Simulation, Verdict};
use crate::text::{percent, rounded};
use crate::{Error, Report, Scenario};

/// The runs that are drawn in a fan.
pub(super) const DRAWN: usize = 60;
/// Twenty chances in 25 must reach 80%, though the grid holds them in single precision.
const ROUNDING: f64 = 1e-6;
/// The search stops a little short of the best, which would speckle a shaded band where the probability is level.
const SHORTFALL: f64 = 5e-4;

pub(super) async fn probability(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Probability,
    context: &Context,
) -> Result<Report, Error> {
    let setting = Setting::new(scenario, model, question.grid, Some(question.horizon))?;
    let solve = async |cells: usize| setting.on(cells).solve(&context.pace).await.chance(&context.pace).await;
    let key = setting.key(&setting.problem);
    if setting.wants_look::<Chance>(context) {
        context.pace.begin_part(0, 100);
        context.show(describe(&setting, question, &solve(FIRST_CELLS).await, 0, context).await).await;
    }
    context.pace.begin_part(0, 1);
    let chance = context.remember(key, solve(question.grid)).await;
    let runs = question.runs.unwrap_or((4_000 / question.horizon.max(1)).clamp(50, 400));
    Ok(describe(&setting, question, &chance, runs, context).await)
}

async fn describe(
    setting: &Setting<'_>,
    question: &Probability,
    chance: &Chance,
    runs: usize,
    context: &Context,
) -> Report {
    let scenario = setting.scenario;
    let mut gambler = chance.gambler();
    let starts = scenario
        .starts
        .iter()
        .map(|start| ProbabilityStart { label: start.label.clone(), probability: gambler.best(&start.state, 0).1 })
        .collect();
    let cells = chance.kernel().problem().grid().size();
    let key = key(&(&question.levels, &scenario.labels, &scenario.units, setting.key(&setting.problem)));
    let maps = maps(setting, question, chance, &context.pace);
    // A first look is not worth a place in the memory.
    let maps = if runs == 0 { maps.await } else { context.remember(key, maps).await.to_vec() };
    let mut report = ProbabilityReport { starts, maps, ..ProbabilityReport::default() };
    let basis = format!(
        "{} on {cells} cells along each axis.",
        if runs == 0 { Verdict::FIRST_LOOK } else { "A grid estimate" }
    );
    report.verdict = Verdict { sentence: "Click the chart to try a start.".into(), basis, ..Verdict::default() };
    if let Some(start) = scenario.chosen_start() {
        let probability = report.starts[scenario.view.start].probability;
        let confidence = question.aim();
        let is_met = probability * (1.0 + ROUNDING) >= confidence;
        report.verdict.answer = if is_met { Answer::Yes } else { Answer::No };
        report.verdict.sentence = format!(
            "From {}, the best policy keeps every threshold for {} with a probability of {}, which is {} {}.",
            start.label,
            setting.duration(question.horizon),
            share_words(probability),
            if is_met { "at least" } else { "short of" },
            percent(confidence)
        );
        if runs > 0 && setting.problem.system.holds(&start.state) {
            let simulation = simulate(
                setting,
                &start.state,
                &gambler.runs(&start.state, runs, scenario.view.seed.into(), &context.pace).await,
            );
            report.verdict.detail = format!(
                "In {runs} seeded runs, {} succeeded {}.",
                share_words(simulation.share),
                interval_words(simulation.interval)
            );
            report.simulation = Some(simulation);
        }
    }
    Report::Probability(Box::new(report))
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
    format!("(95% interval: {:.0}% to {:.0}%)", (100.0 * low).floor(), (100.0 * high).ceil())
}

impl Simulation {
    pub(super) fn new(successes: usize, runs: usize, fans: Vec<Fan>) -> Self {
        let (share, z) = (successes as f64 / runs as f64, 1.96 * 1.96 / runs as f64);
        let spread = libm::sqrt(z * share * (1.0 - share) + z * z / 4.0);
        Self {
            runs,
            share,
            interval: [-spread, spread].map(|side| ((share + z / 2.0 + side) / (1.0 + z)).clamp(0.0, 1.0)),
            fans,
        }
    }
}

fn simulate(setting: &Setting<'_>, start: &[f64], runs: &[Vec<Stride>]) -> Simulation {
    let succeeds = |run: &[Stride]| run.iter().all(|stride| stride.failure.is_none());
    let mut fans: Vec<Fan> = vec![];
    for run in runs.iter().take(DRAWN) {
        let described = steering::describe(setting, start, run);
        fans.resize(described.states.len(), Fan::default());
        for (fan, series) in fans.iter_mut().zip(described.states) {
            let line = described.times.iter().zip(&series.values).map(|(&time, &value)| [time, value]).collect();
            (fan.quantity, fan.limit) = (series.quantity, series.limit);
            if succeeds(run) { &mut fan.successes } else { &mut fan.failures }.push(line);
        }
    }
    Simulation::new(runs.iter().filter(|run| succeeds(run)).count(), runs.len(), fans)
}

impl Setting<'_> {
    /// A map with no bands. For one state, it has the curve of `value`.
    pub(super) fn map(&self, quantity: Quantity, value: &dyn Fn(&[f64]) -> Option<f64>) -> Map {
        let states = &self.model.states;
        let along = (0..=400)
            .filter(|_| states.len() == 1)
            .map(|step| states[0].min + (states[0].max - states[0].min) * f64::from(step) / 400.0);
        let KernelReport { axes, window, .. } = self.blank_picture();
        Map {
            quantity,
            axes,
            window,
            curve: along.filter_map(|state| Some([state, value(&[state])?])).collect(),
            ..Map::default()
        }
    }
}

/// The map of the probability, then one of each control's best first value.
async fn maps(setting: &Setting<'_>, question: &Probability, chance: &Chance, pace: &Pace) -> Vec<Map> {
    let (cells, probability) =
        (chance.kernel().problem().grid().size(), |state: &[f64]| Some(chance.interpolated(state)));
    let mut map = setting.map(Quantity { label: "probability".into(), ..Quantity::default() }, &probability);
    let tenths: Vec<f64> = (1..=10).map(|tenth| (f64::from(tenth) / 10.0).min(0.999)).collect();
    let grid = Grid::new(&map.window, cells.min(192));
    map.bands = bands(grid, &|state| Some(probability(state)? + SHORTFALL), &tenths, percent, pace).await;
    map.contours = bands(grid, &probability, &question.levels, percent, pace).await;
    let mut maps = vec![map];
    for (index, control) in setting.model.controls.iter().enumerate() {
        let mut quantity = setting.scenario.quantity(&control.name);
        quantity.label = format!("best first {}", quantity.label);
        let first = |state: &[f64]| Some(chance.first_control(state)?[index]);
        let mut map = setting.map(quantity, &first);
        let levels = [0, 1, 2, 3, 4].map(|step| control.min + (control.max - control.min) * f64::from(step) / 5.0);
        let at_least = |level| format!("≥ {}", rounded(level, 2));
        map.bands = bands(Grid::new(&map.window, cells.min(48)), &first, &levels, at_least, pace).await;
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
