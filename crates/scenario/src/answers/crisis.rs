//! The `crisis` question.

use leeway_core::kernel::Crisis;

use super::kernel::Setting;
use super::steering;
use crate::engine::Context;
use crate::format::{self, EquationsModel, Quantity};
use crate::report::{Answer, CrisisReport, CrisisStart, Region, Verdict};
use crate::{Error, Report, Scenario};

/// The most bands that are drawn.
const BANDS: usize = 10;
/// Each band takes a kernel, so a first look is coarser than usual.
const FIRST_CELLS: usize = 14;

pub(super) async fn crisis(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &format::Crisis,
    context: &Context,
) -> Result<Report, Error> {
    let setting = Setting::new(scenario, model, question.grid, None)?.stationary()?;
    let key = setting.key(&setting.problem);
    if setting.wants_look::<Crisis>(context) {
        let coarse = setting.on(FIRST_CELLS);
        context.pace.begin_part(0, 100);
        let basis = format!("{}.", Verdict::FIRST_LOOK);
        context.show(describe(&setting, &coarse.crisis(&context.pace).await, &basis, context).await).await;
    }
    context.pace.begin_part(0, 1);
    let crisis = context.remember(key, setting.problem.clone().crisis(&context.pace)).await;
    Ok(describe(
        &setting,
        &crisis,
        &format!("A grid estimate, on {} cells along each axis.", setting.problem.grid().size()),
        context,
    )
    .await)
}

async fn describe(setting: &Setting<'_>, crisis: &Crisis, basis: &str, context: &Context) -> Report {
    let (scenario, sets) = (setting.scenario, crisis.sets());
    let mut map = setting.map(Quantity { label: "steps of crisis".into(), ..Quantity::default() }, &|state| {
        crisis.steps(state).map(|steps| steps as f64)
    });
    let drawn =
        (0..sets.len()).rev().filter(|steps| steps % sets.len().div_ceil(BANDS) == 0 || steps + 1 == sets.len());
    map.bands = drawn
        .map(|steps| Region::new(if steps == 0 { "Kernel".into() } else { format!("≤ {steps}") }, &sets[steps]))
        .collect();
    let starts = scenario
        .starts
        .iter()
        .map(|start| CrisisStart { label: start.label.clone(), years: crisis.steps(&start.state) })
        .collect();
    let mut report = CrisisReport { starts, map, ..CrisisReport::default() };
    if !crisis.is_complete() {
        report.warnings.push(format!(
            "The search stopped at {} steps of crisis. Some states shown with no way back may have a longer one.",
            Crisis::MOST_STEPS
        ));
    }
    if scenario.thresholds.is_empty() {
        report.warnings.push("No indicator has a threshold. The states' ranges can never be left, so there is nothing to break and recover from.".into());
    }
    report.verdict =
        Verdict { sentence: "Click the chart to try a start.".into(), basis: basis.into(), ..Verdict::default() };
    if let Some(start) = scenario.chosen_start() {
        let (steps, luck) =
            (crisis.steps(&start.state), if setting.is_disturbed() { ", under the worst disturbances," } else { "" });
        let outcome = match steps {
            Some(0) => "no threshold need ever be broken".into(),
            Some(steps) => {
                format!("there is a way back, but{luck} it breaks a threshold for {}", setting.duration(steps))
            }
            None => format!(
                "there is no way back: whatever is done{luck} thresholds keep being broken or a state leaves its range"
            ),
        };
        (report.verdict.answer, report.verdict.sentence) =
            (if steps.is_some() { Answer::Yes } else { Answer::No }, format!("From {}, {outcome}.", start.label));
        if let Some(steps) = steps {
            let path = crisis
                .path(&start.state, steering::luck(setting), steering::length(setting).max(steps + 10), &context.pace)
                .await;
            let broken = path.iter().filter(|stride| stride.failure.is_some()).count();
            report.verdict.detail = match broken {
                0 => format!("The path shown keeps them all for its {} steps.", path.len()),
                _ => format!("The path shown breaks a threshold in {broken} of its {} steps.", path.len()),
            };
            report.run = Some(steering::describe(setting, &start.state, &path));
        }
    }
    Report::Crisis(Box::new(report))
}
