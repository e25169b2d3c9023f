//! Frontiers and maximins of any `equations` model, on a grid; and the kernel and map that go beside a frontier.

use leeway_core::kernel::{Contours, Doubt, GridFrontier, Kernel, Level, Maximins};
use leeway_core::monotone::{self, FREE};

use super::check::{self, Claim, Grounds, window};
use super::frontier::published;
use super::kernel;
use super::maximin_words;
use super::setting::Setting;
use crate::engine::{Context, key};
use crate::format::{EquationsModel, Frontier, Maximin, Quantity, Start};
use crate::report::{
    Answer, Bracket, Certainty, Conditions, ErrorEstimate, Estimated, FrontierReport,
    FrontierStart, KernelReport, Map, MaximinReport, MaximinStart, Region, Verdict,
};
use crate::text::{percent, rounded};
use crate::{Error, Report, Scenario};

/// The usual cells along each axis, for one state and for two: of a maximin, a frontier, and the map beside a frontier.
const MAXIMIN_CELLS: [usize; 2] = [256, 128];
const FRONTIER_CELLS: [usize; 2] = [256, 40];
const MAP_CELLS: [usize; 2] = [128, 24];
/// The cells of the kernel beside a frontier.
const KERNEL_CELLS: usize = 96;

/// The cells, and the thresholds along each axis, of a first look at a frontier.
const FIRST_CELLS: usize = 16;
const FIRST_LEVELS: usize = 4;

/// The most points that are found on a frontier.
const MOST_POINTS: usize = 40;

/// The relative width of a maximin's bracket, unless another is asked for.
const TOLERANCE: f64 = 1e-3;

/// The contours of the map, and the least share of the greatest level between two that are drawn.
const MAP_LEVELS: usize = 8;
const LEAST_BAND: f64 = 0.11;

fn setting<'a>(
    scenario: &'a Scenario,
    model: &'a EquationsModel,
    grid: Option<usize>,
    usual: [usize; 2],
) -> Result<Setting<'a>, Error> {
    Setting::new(
        scenario,
        model,
        grid.unwrap_or(usual[model.states.len() - 1]),
        None,
    )
}

fn position(model: &EquationsModel, name: &str) -> usize {
    model
        .indicators
        .iter()
        .position(|indicator| indicator.name == name)
        .unwrap_or_default()
}

fn conditions(why: &str, setting: &Setting<'_>) -> Conditions {
    let explanation = format!(
        "{why} So the answer is an estimate, from kernels on {} cells along each axis, or more where two grids \
         disagree. A policy was played on the equations at each level that is given.",
        setting.problem.grid().size()
    );
    Conditions {
        hold: false,
        explanation,
    }
}

pub(super) async fn maximin(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Maximin,
    why: &str,
    context: &Context,
) -> Result<Report, Error> {
    let setting = setting(scenario, model, question.grid, MAXIMIN_CELLS)?.stationary()?;
    let (of, quantity) = (
        position(model, &question.of),
        scenario.quantity(&question.of),
    );
    let mut maximins = Maximins::new(&setting.problem, &context.pace);
    let mut report = MaximinReport {
        of: quantity.clone(),
        proved: false,
        conditions: conditions(why, &setting),
        starts: vec![],
        verdict: check::invitation(maximin_words::NO_START),
        warnings: vec![],
    };
    let mut at_the_edge = setting.problem.clone();
    for (index, start) in scenario.starts.iter().enumerate() {
        context.pace.begin_part(index, scenario.starts.len());
        let level = maximins
            .at(&start.state, of, question.tolerance.unwrap_or(TOLERANCE))
            .await;
        let doubt = level.and_then(|level| level.doubt);
        let signed = level.map(|Level { held, lost, .. }| monotone::Bracket {
            lower: held,
            upper: lost,
            open: doubt.is_some(),
        });
        let maximin = signed.map(|signed| Bracket::unsigned(signed, &quantity));
        report.starts.push(MaximinStart {
            label: start.label.clone(),
            maximin,
            certainty: check::certainty(doubt),
        });
        if index == scenario.view.start {
            let passed = match level {
                Some(_) => {
                    "A checked estimate: a policy was played at that level, and none was found for a slightly better one."
                }
                None => {
                    "A checked estimate: a forward search on the equations found no way to hold them."
                }
            };
            let claim = maximin_words::claim(&start.label, &quantity, signed);
            report.verdict = Grounds::unless(doubt, passed.into())
                .verdict(claim, level.map(|level| (Estimated::Level, level.error)));
            // An edge matters if it is what keeps the start from doing a little better.
            at_the_edge.floors[of] =
                level.map_or(FREE, |level| level.lost + 0.02 * level.lost.abs());
        }
    }
    report.warnings = window::warnings(&setting, &at_the_edge, context).await;
    Ok(Report::Maximin(Box::new(report)))
}

pub(super) async fn frontier(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Frontier,
    why: &str,
    context: &Context,
) -> Result<Report, Error> {
    let mut setting = setting(scenario, model, question.grid, FRONTIER_CELLS)?.stationary()?;
    let (of, against) = (
        position(model, &question.of),
        position(model, &question.against),
    );
    let mut report = FrontierReport {
        of: scenario.quantity(&question.of),
        against: scenario.quantity(&question.against),
        proved: false,
        conditions: conditions(why, &setting),
        starts: vec![],
        msy: None,
        reference: None,
        verdict: Verdict::default(),
        target: None,
        kernel: None,
        map: None,
        warnings: vec![],
    };
    let signs = [report.against.sign(), report.of.sign()];
    // The curves do not depend on the target, so dragging it does not find them again.
    let target =
        [against, of].map(|index| std::mem::replace(&mut setting.problem.floors[index], FREE));
    let problem_key = format!("{of} {against} {}", setting.key(&setting.problem));
    let curves_key = key(&(&problem_key, &scenario.starts, question.points));
    let publish = |curves: &Vec<GridFrontier>| {
        let one = |(start, curve): (&Start, &GridFrontier)| FrontierStart {
            label: start.label.clone(),
            points: published(
                monotone::Frontier {
                    points: curve.points.clone(),
                    open: false,
                },
                curve.points.len() + 1,
                signs,
            ),
            outer_points: None,
            open: curve.doubt.is_some(),
            certainty: check::certainty(curve.doubt),
        };
        scenario.starts.iter().zip(curves).map(one).collect()
    };
    if context.drafts {
        let known = context.recall(&curves_key);
        let sketch = |family: &Family| {
            scenario
                .starts
                .iter()
                .map(|start| sketch(family, start, signs))
                .collect()
        };
        report.starts = known
            .as_deref()
            .map(publish)
            .or(context.recall(&problem_key).as_deref().map(sketch))
            .unwrap_or_default();
        report.add(companions(scenario, model, question, true, context).await?);
        context
            .show(Report::Frontier(Box::new(report.clone())))
            .await;
        context.pace.begin_part(0, 100);
        if known.is_none() {
            let coarse = setting.on(setting.problem.cells.min(FIRST_CELLS));
            report.starts = sketch(
                &*context
                    .remember(
                        problem_key,
                        coarse.frontier_family(of, against, FIRST_LEVELS, &context.pace),
                    )
                    .await,
            );
            context
                .show(Report::Frontier(Box::new(report.clone())))
                .await;
        }
    }
    report.add(companions(scenario, model, question, false, context).await?);
    if context.drafts {
        context
            .show(Report::Frontier(Box::new(report.clone())))
            .await;
    }
    let find_curves = async {
        let (mut maximins, mut curves) = (Maximins::new(&setting.problem, &context.pace), vec![]);
        for (index, start) in scenario.starts.iter().enumerate() {
            context.pace.begin_part(index, scenario.starts.len());
            curves.push(
                maximins
                    .frontier(&start.state, of, against, question.points.min(MOST_POINTS))
                    .await,
            );
        }
        curves
    };
    let curves = context.remember(curves_key, find_curves).await;
    report.starts = publish(&curves);
    if let Some(curve) = curves.get(scenario.view.start) {
        hold_against_curve(&mut report, curve, target, scenario.view.start);
    }
    for (start, curve) in scenario
        .starts
        .iter()
        .zip(curves.iter())
        .filter(|(_, curve)| curve.doubt.is_some())
    {
        report.warnings.push(format!(
            "The curve from {} can be held, but the true frontier may lie beyond it: in places, two grids or a grid and the \
             paths differ by {}. Try more cells, or narrower ranges.",
            start.label,
            percent(curve.error.clamp(0.02, 1.0))
        ));
    }
    Ok(Report::Frontier(Box::new(report)))
}

impl FrontierReport {
    /// Adds the kernel and the map, and takes the verdict from that kernel.
    fn add(&mut self, (kernel, map): Companions) {
        if let Some(kernel) = &kernel {
            (self.verdict, self.warnings) = (kernel.verdict.clone(), kernel.warnings.clone());
        }
        (self.kernel, self.map) = (kernel, map);
    }
}

/// Holds the verdict on the signed `target`, which came from its kernel, against the chosen start's curve.
fn hold_against_curve(
    report: &mut FrontierReport,
    curve: &GridFrontier,
    target: [f64; 2],
    chosen: usize,
) {
    report.verdict.error = Some(ErrorEstimate {
        of: Estimated::Frontier,
        size: curve.error,
    });
    let is_within = |slack: f64| {
        let reaches = |point: &[f64; 2]| {
            (0..2).all(|axis| point[axis] + slack * point[axis].abs() >= target[axis])
        };
        // Between two points the curve is no higher than the first, and no further right than the second.
        let corners = curve
            .points
            .windows(2)
            .map(|pair| [pair[1][0], pair[0][1]])
            .filter(|_| slack > 0.0);
        curve
            .points
            .iter()
            .copied()
            .chain(corners)
            .any(|point| reaches(&point))
    };
    match report.verdict.answer {
        // A policy has been played at thresholds that are harder still.
        Answer::No if is_within(0.0) => {
            let claim = Claim::open(
                "The target is too close to the frontier to tell whether it can be held.",
            );
            report.verdict =
                Grounds::unless(Some(Doubt::GridsDiffer), String::new()).verdict(claim, None);
        }
        Answer::Yes if !is_within(0.05) && curve.doubt.is_none() => {
            (report.starts[chosen].open, report.starts[chosen].certainty) =
                (true, Certainty::Undecided);
            report.warnings.push(
                "The target holds although it lies beyond the curve, so the curve is too low there. Try more cells."
                    .into(),
            );
        }
        Answer::Yes | Answer::No | Answer::Unknown => {}
    }
}

/// The contours of the horizontal axis alone, and those of the vertical axis at each of its levels.
type Family = (Contours, Vec<(f64, Contours)>);

/// A first look at a start's curve. The family serves every start, so dragging one costs nothing.
fn sketch((alone, family): &Family, start: &Start, signs: [f64; 2]) -> FrontierStart {
    let mut points: Vec<[f64; 2]> = family
        .iter()
        .map_while(|(level, contours)| Some([*level, contours.at(&start.state)?]))
        .collect();
    // The curve ends where the start leaves the kernel of the horizontal threshold, on the line of its last stretch.
    if let (Some(end), [.., before, last]) = (alone.at(&start.state), points.as_slice()) {
        let height = last[1] + (last[1] - before[1]) * (end - last[0]) / (last[0] - before[0]);
        points.extend((end > last[0]).then_some([end, height.max(last[1].min(0.0))]));
    }
    for index in 1..points.len() {
        points[index][1] = points[index][1].min(points[index - 1][1]);
    }
    let points = published(
        monotone::Frontier {
            points,
            open: false,
        },
        0,
        signs,
    );
    FrontierStart {
        label: start.label.clone(),
        points,
        outer_points: None,
        open: false,
        certainty: Certainty::FirstLook,
    }
}

/// The kernel of the scenario's thresholds, and the map of the maximin of the vertical axis, for one or two states.
pub(super) type Companions = (Option<Box<KernelReport>>, Option<Map>);

/// A draft has an unchecked kernel, which is coarse and has no map unless the fine ones are remembered.
pub(super) async fn companions(
    scenario: &Scenario,
    model: &EquationsModel,
    question: &Frontier,
    is_draft: bool,
    context: &Context,
) -> Result<Companions, Error> {
    if model.states.len() > 2 {
        return Ok((None, None));
    }
    let mut setting = Setting::new(scenario, model, KERNEL_CELLS, None)?;
    let kernel = if !is_draft {
        kernel::describe(
            &setting,
            &kernel::check_starts(&setting, context).await,
            None,
            context,
        )
        .await
    } else if setting.wants_look::<Kernel>(context) {
        kernel::draft(
            &setting,
            &kernel::first_look(setting.problem.clone())
                .solve(&context.pace)
                .await,
            context,
        )
        .await
    } else {
        kernel::draft(
            &setting,
            &*setting.solve(setting.problem.clone(), context).await,
            context,
        )
        .await
    };
    let of = position(model, &question.of);
    (setting.problem.cells, setting.problem.floors[of]) = (MAP_CELLS[model.states.len() - 1], FREE);
    let key = format!("{of} {}", setting.key(&setting.problem));
    if is_draft && context.recall::<Contours>(&key).is_none() {
        return Ok((Some(Box::new(kernel)), None));
    }
    let contours = context
        .remember(key, setting.problem.contours(of, MAP_LEVELS, &context.pace))
        .await;
    Ok((
        Some(Box::new(kernel)),
        Some(map(&setting, &scenario.quantity(&question.of), &contours)),
    ))
}

fn map(setting: &Setting<'_>, quantity: &Quantity, contours: &Contours) -> Map {
    let lasting = Quantity {
        label: format!("lasting {}", quantity.label),
        ..quantity.clone()
    };
    let mut map = setting.map(lasting, &|state| {
        contours.at(state).map(|level| level * quantity.sign())
    });
    let levels = contours.0.iter().map(|(level, _)| *level);
    let height = levels.clone().fold(f64::MIN, f64::max) - levels.fold(f64::MAX, f64::min);
    let mut last = f64::MIN;
    for (level, set) in contours.0.iter().filter(|(_, set)| !set.is_empty()) {
        if *level > last + LEAST_BAND * height {
            map.bands
                .push(Region::new(rounded(level * quantity.sign(), 2), set));
            last = *level;
        }
    }
    map
}
