//! Frontiers and maximins of any `equations` model, on a grid; and the kernel and map that go beside a frontier.

use leeway_core::kernel::{Contours, Kernel};

use super::kernel::{self, Setting};
use crate::engine::Context;
use crate::format::{self, EquationsModel, Frontier, Maximin};
use crate::report::{
    Bracket, Conditions, FrontierReport, FrontierStart, KernelReport, Map, MaximinReport, MaximinStart, Region,
};
use crate::{Error, Report, Scenario};

/// The thresholds along each axis of a frontier at which kernels are found.
const LEVELS: usize = 12;

fn setting<'a>(scenario: &'a Scenario, model: &'a EquationsModel, grid: Option<usize>) -> Result<Setting<'a>, Error> {
    Setting::new(scenario, model, grid.unwrap_or(if model.states.len() == 1 { 512 } else { 40 }), None)?.stationary()
}

fn position(model: &EquationsModel, name: &str) -> usize {
    model.indicators.iter().position(|indicator| indicator.name == name).unwrap_or_default()
}

fn conditions(why: &str, setting: &Setting<'_>) -> Conditions {
    let cells = setting.problem.grid().size();
    Conditions {
        hold: false,
        explanation: format!(
            "{why} So the answer comes from the maximin recursion, on {cells} cells along each axis: it is an estimate."
        ),
    }
}

pub(super) async fn maximin(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Maximin,
    why: &str,
    context: &Context,
) -> Result<Report, Error> {
    let (setting, of) = (setting(scenario, model, question.grid.or(Some(256)))?, scenario.quantity(&question.of));
    let states: Vec<&[f64]> = scenario.starts.iter().map(|start| start.state.as_slice()).collect();
    let found = setting
        .problem
        .maximins(position(model, &question.of), &states, question.tolerance.unwrap_or(1e-3), &context.pace)
        .await;
    let bracket = |[low, high]: [f64; 2]| {
        let [lower, upper] = if of.ceiling { [-high, -low] } else { [low, high] }.map(Some);
        Bracket { lower, upper, open: false }
    };
    let starts = scenario
        .starts
        .iter()
        .zip(found)
        .map(|(start, found)| MaximinStart { label: start.label.clone(), maximin: found.map(bracket) })
        .collect();
    Ok(Report::Maximin(Box::new(MaximinReport { of, proved: false, conditions: conditions(why, &setting), starts })))
}

pub(super) async fn frontier(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Frontier,
    why: &str,
    context: &Context,
) -> Result<Report, Error> {
    let mut setting = setting(scenario, model, question.grid)?;
    let (of, against) = (position(model, &question.of), position(model, &question.against));
    let (kernel, map) = companions(scenario, model, question, context.drafts, context).await?;
    let verdict =
        |kernel: &Option<Box<KernelReport>>| kernel.as_ref().map(|kernel| kernel.verdict.clone()).unwrap_or_default();
    let mut report = FrontierReport {
        of: scenario.quantity(&question.of),
        against: scenario.quantity(&question.against),
        proved: false,
        conditions: conditions(why, &setting),
        starts: vec![],
        msy: None,
        reference: None,
        verdict: verdict(&kernel),
        target: None,
        kernel,
        map,
    };
    // The family of kernels depends on neither the start nor the target, so dragging either costs nothing.
    [of, against].into_iter().for_each(|index| setting.problem.floors[index] = leeway_core::monotone::FREE);
    let key = format!("{of} {against} {}", setting.key(&setting.problem));
    let signs = [report.against.sign(), report.of.sign()];
    let curves = |(alone, family): &(Contours, Vec<(f64, Contours)>)| {
        let curve = |start: &format::Start| {
            let mut points: Vec<[f64; 2]> =
                family.iter().map_while(|(level, contours)| Some([*level, contours.at(&start.state)?])).collect();
            // The curve ends where the start leaves the kernel of the horizontal threshold, on the line of its last stretch.
            if let (Some(end), [.., before, last]) = (alone.at(&start.state), points.as_slice()) {
                let height = last[1] + (last[1] - before[1]) * (end - last[0]) / (last[0] - before[0]);
                points.extend((end > last[0]).then_some([end, height.max(last[1].min(0.0))]));
            }
            (1..points.len()).for_each(|index| points[index][1] = points[index][1].min(points[index - 1][1]));
            if signs[0] < 0.0 {
                points.reverse();
            }
            let points = points.iter().map(|point| [0, 1].map(|axis| point[axis] * signs[axis] + 0.0)).collect();
            FrontierStart { label: start.label.clone(), points, outer_points: None, open: false }
        };
        scenario.starts.iter().map(curve).collect()
    };
    if context.drafts {
        let known = context.recall(&key);
        report.starts = known.as_deref().map(curves).unwrap_or_default();
        context.show(Report::Frontier(Box::new(report.clone()))).await;
        context.pace.begin_part(0, 100);
        (report.kernel, report.map) = companions(scenario, model, question, false, context).await?;
        report.verdict = verdict(&report.kernel);
        if known.is_none() {
            let coarse = setting.on(setting.problem.cells.min(16));
            report.starts = curves(&coarse.frontier_family(of, against, 4, &context.pace).await);
            context.show(Report::Frontier(Box::new(report.clone()))).await;
        }
    }
    context.pace.begin_part(0, 1);
    report.starts =
        curves(&*context.remember(key, setting.problem.frontier_family(of, against, LEVELS, &context.pace)).await);
    Ok(Report::Frontier(Box::new(report)))
}

/// The kernel of the scenario's thresholds, and the map of the maximin of the vertical axis, for one or two states.
pub(super) type Companions = (Option<Box<KernelReport>>, Option<Map>);

/// A first look has a coarse kernel and no map, unless the fine ones are remembered.
pub(super) async fn companions(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Frontier,
    is_first_look: bool,
    context: &Context,
) -> Result<Companions, Error> {
    if model.states.len() > 2 {
        return Ok((None, None));
    }
    let fine = Setting::new(scenario, model, 96, None)?;
    let is_coarse = is_first_look && fine.wants_look::<Kernel>(context);
    let solved = fine.solve(fine.on(if is_coarse { kernel::FIRST_CELLS } else { 96 }), context).await;
    let kernel = kernel::describe(&fine, &solved, None, context).await;
    let mut setting = Setting::new(scenario, model, if model.states.len() == 1 { 256 } else { 24 }, None)?;
    let (of, quantity) = (position(model, &question.of), scenario.quantity(&question.of));
    setting.problem.floors[of] = leeway_core::monotone::FREE;
    let key = format!("{of} {}", setting.key(&setting.problem));
    if is_first_look && context.recall::<Contours>(&key).is_none() {
        return Ok((Some(Box::new(kernel)), None));
    }
    let contours = context.remember(key, setting.problem.contours(of, 8, &context.pace)).await;
    let mut best = quantity.clone();
    best.label = format!("lasting {}", quantity.label);
    let mut map = setting.map(best, &|state| contours.at(state).map(|level| level * quantity.sign()));
    let top = contours.0.last().map_or(0.0, |(level, _)| level.abs());
    let mut last = f64::MIN;
    let spaced = contours.0.iter().filter(|(level, set)| {
        !set.is_empty() && *level > last + 0.11 * top && std::mem::replace(&mut last, *level) < f64::MAX
    });
    map.bands = spaced.map(|(level, set)| Region::new(crate::text::rounded(level * quantity.sign(), 2), set)).collect();
    Ok((Some(Box::new(kernel)), Some(map)))
}
