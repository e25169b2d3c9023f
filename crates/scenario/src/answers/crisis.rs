//! The `crisis` question.

use leeway_core::kernel::{Crisis, Doubt, RunStep, Strategy};

use super::check::{self, Claim, Grounds, window, yes_or_no};
use super::setting::Setting;
use super::steering;
use crate::engine::Context;
use crate::format::{self, EquationsModel, Quantity};
use crate::report::{Certainty, CrisisReport, CrisisStart, Estimated, Map, Region};
use crate::{Error, Report, Scenario, limits};

/// The most bands that are drawn.
const BANDS: usize = 10;
/// Each band takes a kernel, so a first look is coarser than usual.
const FIRST_CELLS: usize = 14;

/// What is known of the way back from one start.
struct Way {
    steps: Option<usize>,
    strategy: Strategy,
    grounds: Grounds,
    error: Option<usize>,
}

pub(super) async fn crisis(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &format::Crisis,
    context: &Context,
) -> Result<Report, Error> {
    let setting = Setting::new(scenario, model, question.grid, None)?.stationary()?;
    if setting.wants_look::<Crisis>(context) {
        context.pace.begin_part(0, 100);
        context
            .show(
                draft(
                    &setting,
                    &setting.on(FIRST_CELLS).crisis(&context.pace).await,
                    context,
                )
                .await,
            )
            .await;
    }
    context.pace.begin_part(0, 1);
    if context.drafts {
        let crisis = context
            .remember(
                setting.key(&setting.problem),
                setting.problem.clone().crisis(&context.pace),
            )
            .await;
        context.show(draft(&setting, &crisis, context).await).await;
    }
    let checked = check::crisis::check(&setting, context).await;
    let estimate = format!(
        "A checked estimate, on {} cells along each axis",
        cells(&checked.crisis)
    );
    let way = |way: &leeway_core::kernel::WayBack| {
        let check = match way.steps {
            Some(0) => "a policy was played on the equations, and broke no threshold",
            Some(_) => "the way back was played on the equations, and its steps were counted",
            None => "no policy that was played on the equations came back",
        };
        let grounds = Grounds::unless(way.doubt, format!("{estimate}: {check}."));
        Way {
            steps: way.steps,
            strategy: way.strategy,
            grounds,
            error: way.steps.map(|_| way.error),
        }
    };
    let of_map = Grounds::unless(
        (!checked.crisis.is_complete()).then_some(Doubt::Capped),
        format!("{estimate}."),
    );
    let ways: Vec<Way> = checked.starts.iter().map(way).collect();
    let mut report = describe(&setting, &checked.crisis, &ways, of_map, context).await;
    // A start that needs no way back is shown on the policy that its check played.
    if let Some((start, judged)) = scenario
        .chosen_start()
        .zip(checked.kernel.states.get(scenario.view.start))
        && report.starts[scenario.view.start].years == Some(0)
        && report
            .run
            .as_ref()
            .is_some_and(|run| run.broken_step.is_some())
        && let Some(path) = steering::played(&setting, &start.state, judged, &context.pace).await
    {
        report.verdict.detail = path_words(&setting, &path);
        report.run = Some(steering::describe(&setting, &start.state, &path));
    }
    let problem = checked.kernel.mended(&setting);
    report.warnings = window::warnings(&setting, &problem, context).await;
    window::merge(
        &mut report.warnings,
        window::warnings(&setting, &problem.unconstrained(), context).await,
    );
    report
        .warnings
        .extend(check::kernel::warnings(&checked.kernel));
    if let Some(&most) = checked
        .crisis
        .counts()
        .last()
        .filter(|_| !checked.crisis.is_complete())
    {
        report.warnings.push(format!(
            "The search stopped at {} of crisis. Some states shown with no way back may have a longer one.",
            setting.duration(most)
        ));
    }
    if scenario.thresholds.is_empty() {
        report.warnings.push(
            "No indicator has a threshold. The states' ranges can never be left, so there is nothing to break and recover \
             from."
                .into(),
        );
    }
    Ok(Report::Crisis(Box::new(report)))
}

fn cells(crisis: &Crisis) -> usize {
    crisis.kernel().problem().grid().size()
}

async fn draft(setting: &Setting<'_>, crisis: &Crisis, context: &Context) -> Report {
    let grounds = Grounds::first_look(&cells(crisis).to_string());
    let way = |start: &format::Start| Way {
        steps: crisis.steps(&start.state),
        strategy: Strategy::Deepest,
        grounds: grounds.clone(),
        error: None,
    };
    let ways: Vec<Way> = setting.scenario.starts.iter().map(way).collect();
    Report::Crisis(Box::new(
        describe(setting, crisis, &ways, grounds.clone(), context).await,
    ))
}

/// The map, in the model's own time.
fn map(setting: &Setting<'_>, crisis: &Crisis) -> Map {
    let (clock, sets) = (setting.scenario.clock(), crisis.sets());
    let quantity = Quantity {
        label: format!("{} of crisis", clock.units()),
        ..Quantity::default()
    };
    let mut map = setting.map(quantity, &|state| {
        crisis.steps(state).map(|steps| clock.time(steps))
    });
    let is_drawn = |position: &usize| {
        position.is_multiple_of(sets.len().div_ceil(BANDS)) || position + 1 == sets.len()
    };
    for position in (0..sets.len()).rev().filter(is_drawn) {
        let time = crate::text::rounded_up(clock.time(crisis.counts()[position]), 3);
        map.bands.push(Region::new(
            if position == 0 {
                "Kernel".into()
            } else {
                format!("≤ {time}")
            },
            &sets[position],
        ));
    }
    map
}

/// The report without its warnings. `of_map` are the grounds where there is no start.
async fn describe(
    setting: &Setting<'_>,
    crisis: &Crisis,
    ways: &[Way],
    of_map: Grounds,
    context: &Context,
) -> CrisisReport {
    let scenario = setting.scenario;
    let mut report = CrisisReport {
        map: map(setting, crisis),
        ..CrisisReport::default()
    };
    for (start, way) in scenario.starts.iter().zip(ways) {
        report.starts.push(CrisisStart {
            label: start.label.clone(),
            years: way.steps,
            certainty: way.grounds.certainty(),
        });
    }
    let Some((start, way)) = scenario.chosen_start().zip(ways.get(scenario.view.start)) else {
        report.verdict = of_map.verdict(Claim::open("Click the chart to try a start."), None);
        return report;
    };
    let luck = if setting.problem.is_disturbed() {
        ", under the worst disturbances,"
    } else {
        ""
    };
    let about = if way.error.is_some_and(|error| error > 0) {
        "about "
    } else {
        ""
    };
    let outcome = match way.steps {
        _ if way.grounds.certainty() == Certainty::Undecided => {
            "it is not known for how long a threshold must be broken".into()
        }
        Some(0) => "no threshold need ever be broken".into(),
        Some(steps) => {
            format!(
                "there is a way back, but{luck} it breaks a threshold for {about}{}",
                setting.duration(steps)
            )
        }
        None => format!(
            "there is no way back: whatever is done{luck} thresholds keep being broken or a state leaves its range"
        ),
    };
    let mut claim = Claim {
        answer: yes_or_no(way.steps.is_some()),
        ..Claim::open(format!("From {}, {outcome}.", start.label))
    };
    if let Some(steps) = way.steps {
        let length = steering::length(setting)
            .max(steps.saturating_add(10.max(steps / 5)))
            .min(limits::HORIZON);
        let path = crisis
            .path_by(
                way.strategy,
                &start.state,
                steering::luck(setting),
                length,
                &context.pace,
            )
            .await;
        claim.detail = path_words(setting, &path);
        report.run = Some(steering::describe(setting, &start.state, &path));
    }
    report.verdict = way.grounds.clone().verdict(
        claim,
        way.error.map(|error| (Estimated::Steps, error as f64)),
    );
    report
}

fn path_words(setting: &Setting<'_>, path: &[RunStep]) -> String {
    let length = setting.duration(path.len());
    match path
        .iter()
        .filter(|stride| stride.failure.is_some())
        .count()
    {
        0 => format!("The path shown keeps them all for its {length}."),
        broken => {
            let time = crate::text::rounded(setting.scenario.clock().time(broken), 12);
            format!("The path shown breaks a threshold in {time} of its {length}.")
        }
    }
}
