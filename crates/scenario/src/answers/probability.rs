//! The `probability` question for an `equations` model.

use leeway_core::kernel::{Chance, Stride};
use leeway_core::plane::{Grid, outline_of};

use super::kernel::Setting;
use super::steering;
use crate::engine::Context;
use crate::format::{EquationsModel, Probability, Quantity};
use crate::report::{Answer, Fan, Map, ProbabilityReport, ProbabilityStart, Region, Simulation, Verdict};
use crate::text::{percent, rounded};
use crate::{Error, Report, Scenario};

/// The runs that are drawn in a fan.
pub(super) const DRAWN: usize = 60;

pub(super) async fn probability(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Probability,
    context: &Context,
) -> Result<Report, Error> {
    let setting = Setting::new(scenario, model, question.grid, Some(question.horizon))?;
    let solve = async |cells: usize| {
        let mut problem = setting.problem.clone();
        problem.cells = cells;
        problem.solve(&context.pace).await.chance(&context.pace).await
    };
    let key = setting.key(&setting.problem);
    if context.drafts && question.grid > 48 && context.recall::<Chance>(&key).is_none() {
        context.pace.begin_part(0, 100);
        context.show(describe(&setting, question, &solve(24).await, 0, context).await).await;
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
    let Setting { scenario, model, .. } = *setting;
    let mut gambler = chance.gambler();
    let starts = scenario
        .starts
        .iter()
        .map(|start| ProbabilityStart { label: start.label.clone(), probability: gambler.best(&start.state, 0).1 })
        .collect();
    let mut report = ProbabilityReport { starts, ..ProbabilityReport::default() };

    let likelihood = Quantity { label: "probability".into(), ..Quantity::default() };
    let tenths = (1..=10).map(|tenth| (f64::from(tenth) / 10.0).min(0.999));
    let cells = chance.kernel().problem().grid().size();
    let mut map = contour_map(
        setting,
        likelihood,
        tenths.map(|level| (level, percent(level))),
        cells,
        &|state| Some(chance.interpolated(state)),
        context,
    )
    .await;
    let chosen = question.levels.iter().map(|&level| (level, percent(level)));
    map.contours =
        contour_map(setting, Quantity::default(), chosen, cells, &|state| Some(chance.interpolated(state)), context)
            .await
            .bands;
    report.maps.push(map);
    for (index, control) in model.controls.iter().enumerate() {
        let mut quantity = scenario.quantity(&control.name);
        quantity.label = format!("best first {}", quantity.label);
        let levels = (0..5)
            .map(|step| control.min + (control.max - control.min) * f64::from(step) / 5.0)
            .map(|level| (level, format!("≥ {}", rounded(level, 2))));
        report.maps.push(
            contour_map(
                setting,
                quantity,
                levels,
                cells.min(48),
                &|state| Some(chance.first_control(state)?[index]),
                context,
            )
            .await,
        );
    }

    let basis =
        format!("A {} on {cells} cells along each axis.", if runs == 0 { "first look" } else { "grid estimate" });
    report.verdict = Verdict { sentence: "Click the chart to try a start.".into(), basis, ..Verdict::default() };
    if let Some(start) = scenario.chosen_start() {
        let probability = report.starts[scenario.view.start].probability;
        let confidence = question.levels.iter().copied().fold(1.0, f64::min);
        report.verdict.answer = if probability >= confidence { Answer::Yes } else { Answer::No };
        report.verdict.sentence = format!(
            "From {}, the best policy keeps every threshold for {} with a probability of {}, which is {} {}.",
            start.label,
            setting.duration(question.horizon),
            share_words(probability),
            if probability >= confidence { "at least" } else { "short of" },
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
        Map {
            quantity,
            axes: states.iter().map(|state| self.scenario.quantity(&state.name)).collect(),
            window: states.iter().map(|state| [state.min, state.max]).collect(),
            curve: along.filter_map(|state| Some([state, value(&[state])?])).collect(),
            ..Map::default()
        }
    }
}

/// A map whose bands are where `value` is at least each level.
async fn contour_map(
    setting: &Setting<'_>,
    quantity: Quantity,
    levels: impl Iterator<Item = (f64, String)>,
    cells: usize,
    value: &dyn Fn(&[f64]) -> Option<f64>,
    context: &Context,
) -> Map {
    let mut map = setting.map(quantity, value);
    let grid = Grid::new(&map.window, cells.min(192));
    for (level, label) in levels {
        map.bands.push(Region::new(
            label,
            &outline_of(grid, |state| value(&state).map_or(f64::NAN, |value| value - level), &context.pace).await,
        ));
    }
    map
}
