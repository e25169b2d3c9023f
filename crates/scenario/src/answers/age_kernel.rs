//! The `kernel` question for an age-structured model: a plane through its many dimensions.

use leeway_core::Pace;
use leeway_core::age::{Affine, Precaution};
use leeway_core::monotone::least_effort;
use leeway_core::plane::{Point, upper_set};

use super::problem::Problem;
use super::{sampled_set, target};
use crate::engine::{Context, key};
use crate::format::{self, AgeModel, Quantity, Recruitment, Start};
use crate::report::{Area, KernelReport, KernelStart, Region};
use crate::text::{percent, rounded_down, rounded_up};
use crate::{Error, Report, Scenario};

/// The states `base + x × across + y × up`.
struct Slice {
    base: Vec<f64>,
    directions: [Vec<f64>; 2],
    axes: [Quantity; 2],
    /// Where the start is.
    own: Point,
    /// A size for each axis.
    typical: Point,
}

impl Slice {
    fn new(
        scenario: &Scenario,
        model: &AgeModel,
        question: &format::Kernel,
        start: &Start,
    ) -> Self {
        let ages: Vec<_> = model
            .stocks
            .iter()
            .flat_map(|stock| (0..stock.weight.len()).map(move |age| (stock, age)))
            .collect();
        let axis = |label: String, unit: String| Quantity {
            name: label.clone(),
            label,
            unit,
            ceiling: false,
        };
        let masked = |keep: &dyn Fn(usize) -> Option<f64>| {
            (0..ages.len())
                .map(|position| keep(position).unwrap_or(0.0))
                .collect::<Vec<_>>()
        };
        if let Some(chosen) = question.ages {
            let unfished =
                crate::edit::unfished_state(scenario).unwrap_or_else(|| start.state.clone());
            let name = |position: usize| {
                format!(
                    "{} of age {}",
                    ages[position].0.name,
                    ages[position].0.age_label(ages[position].1)
                )
            };
            return Self {
                base: masked(&|position| {
                    (!chosen.contains(&position)).then(|| start.state[position])
                }),
                directions: chosen.map(|own| masked(&|position| (position == own).then_some(1.0))),
                axes: chosen
                    .map(|position| axis(name(position), scenario.quantity("numbers").unit)),
                own: chosen.map(|position| start.state[position]),
                typical: chosen.map(|position| {
                    Some(start.state[position].max(0.5 * unfished[position]))
                        .filter(|size| *size > 0.0)
                        .unwrap_or(1.0)
                }),
            };
        }
        let first = &model.stocks[0];
        let label =
            |position: usize| ages[position].0.first_age.unwrap_or(1) as usize + ages[position].1;
        let maturity = first.maturity.list(first.weight.len());
        let mature = maturity
            .iter()
            .position(|share| *share >= 0.5)
            .unwrap_or(maturity.len() / 2);
        let split = question.split.unwrap_or(label(0) + mature.max(1));
        let group = |is_old: bool| {
            masked(&|position| {
                ((label(position) >= split) == is_old).then(|| start.state[position])
            })
        };
        Self {
            base: vec![0.0; ages.len()],
            directions: [group(false), group(true)],
            axes: [
                format!("fish under age {split}"),
                format!("fish of age {split} and over"),
            ]
            .map(|label| axis(label, format!("× {}", start.label))),
            own: [1.0; 2],
            typical: [1.0; 2],
        }
    }

    fn state(&self, [x, y]: Point) -> Vec<f64> {
        (0..self.base.len())
            .map(|age| self.base[age] + x * self.directions[0][age] + y * self.directions[1][age])
            .collect()
    }

    /// The states that a set `contains`. It takes fewer tests if more fish are never worse, as under a rising curve.
    async fn region(
        &self,
        label: &str,
        corner: Point,
        is_monotone: bool,
        mut contains: impl AsyncFnMut(&[f64]) -> bool,
        pace: &Pace,
    ) -> Region {
        if is_monotone {
            return self.upper_region(label, corner, contains).await;
        }
        Region::new(
            label,
            &sampled_set::outline(
                corner,
                async |point| contains(&self.state(point)).await,
                pace,
            )
            .await,
        )
    }

    async fn upper_region(
        &self,
        label: &str,
        corner: Point,
        mut contains: impl AsyncFnMut(&[f64]) -> bool,
    ) -> Region {
        let ring = upper_set(corner, async |point| contains(&self.state(point)).await).await;
        let area = ring
            .windows(2)
            .map(|pair| (pair[0][0] - pair[1][0]) * (pair[0][1] + pair[1][1]) / 2.0)
            .sum::<f64>()
            + 0.0;
        Region {
            label: label.into(),
            area,
            rings: Some(ring)
                .filter(|ring| !ring.is_empty())
                .into_iter()
                .collect(),
        }
    }
}

pub(super) async fn kernel(
    scenario: &Scenario,
    model: &AgeModel,
    question: &format::Kernel,
    context: &Context,
) -> Result<Report, Error> {
    let problem = Problem::new(scenario, &["yield", "ssb"], &context.pace)?;
    let (solver, thresholds) = (problem.solver(), &problem.thresholds);
    let fallback = Start::new(
        "the unfished stock",
        crate::edit::unfished_state(scenario).unwrap_or_else(|| vec![1.0; model.dimension()]),
    );
    let start = scenario.chosen_start().unwrap_or(&fallback);
    let slice = Slice::new(scenario, model, question, start);
    let is_viable = async |state: &[f64]| solver.lasting_rule(state, thresholds).await.is_ok();
    let (is_monotone, pace) = (problem.conditions.hold, &context.pace);
    let mut scale = 1.0;
    for larger in [1.0, 2.0, 4.0, 8.0, 16.0] {
        if is_viable(&slice.state(slice.typical.map(|size| 1.25 * larger * size))).await {
            scale = larger;
            break;
        }
    }
    let corner = slice.typical.map(|size| 2.0 * scale * size);
    let mut report = KernelReport {
        axes: slice.axes.to_vec(),
        window: corner.map(|end| [0.0, end]).to_vec(),
        position: Some(
            scenario
                .view
                .probe
                .unwrap_or(slice.own)
                .map(|value| value.max(0.0)),
        ),
        constraints: affine_constraints(scenario, model),
        ..KernelReport::default()
    };
    for start in &scenario.starts {
        let (viable, certainty) = problem.is_viable(&start.state).await;
        report.starts.push(KernelStart {
            label: start.label.clone(),
            viable,
            proof: None,
            certainty,
        });
    }
    let probed = report
        .position
        .filter(|position| *position != slice.own)
        .map(|position| Start::new("the chosen point", slice.state(position)));
    (report.verdict, report.target) =
        target::judge(&problem, Some(probed.as_ref().unwrap_or(start))).await;
    if !problem.conditions.hold {
        report.warnings.push(
            "Under Ricker recruitment a larger stock can be less safe. The shaded states are those that one of several \
             rules was seen to keep safe. Others within the outer estimate may be safe too."
                .into(),
        );
    }

    let inputs = key(&(&scenario.model, start, &scenario.thresholds, question));
    let find_kernel = async {
        // Trying other rules takes a while, and the verdict need not wait for it.
        if context.drafts && !is_monotone {
            context.show(Report::Kernel(Box::new(report.clone()))).await;
        }
        slice
            .region("Kernel", corner, is_monotone, is_viable, pace)
            .await
    };
    let kernel = context
        .remember(format!("kernel{inputs}"), find_kernel)
        .await;
    (report.area, report.kernel) = (
        Area {
            estimate: kernel.area,
            ..Area::default()
        },
        Region::clone(&kernel),
    );
    let estimates = async {
        if context.drafts {
            context.show(Report::Kernel(Box::new(report.clone()))).await;
        }
        let outer = problem.outer_solver().unwrap_or(solver);
        let meets_today =
            async |state: &[f64]| least_effort(solver.system, state, thresholds).is_ok();
        let lasts = async |state: &[f64]| solver.lasts_at_constant_effort(state, thresholds).await;
        let might_last = async |state: &[f64]| outer.lasts_if_unharmed(state, thresholds).await;
        vec![
            slice
                .upper_region("Meets them today", corner, meets_today)
                .await,
            slice
                .region("Inner estimate", corner, is_monotone, lasts, pace)
                .await,
            slice
                .upper_region("Outer estimate", corner, might_last)
                .await,
        ]
    };
    report.overlays = context
        .remember(format!("estimates{inputs}"), estimates)
        .await
        .to_vec();
    if let Some(share) = scenario.view.caution {
        let cautious = Problem::new(
            &with_recruits(scenario, share),
            &["yield", "ssb"],
            &context.pace,
        )?;
        let label = format!("With {} of the recruits", percent(share));
        let holds = async |state: &[f64]| {
            cautious
                .solver()
                .lasting_rule(state, thresholds)
                .await
                .is_ok()
        };
        report.overlays.push(Region::clone(
            &*context
                .remember(
                    format!("{share}{inputs}"),
                    slice.region(&label, corner, is_monotone, holds, pace),
                )
                .await,
        ));
    }
    Ok(Report::Kernel(Box::new(report)))
}

/// The scenario with every recruitment curve multiplied by `share`.
pub(super) fn with_recruits(scenario: &Scenario, share: f64) -> Scenario {
    let mut lower = scenario.clone();
    for stock in lower
        .age_model_mut()
        .into_iter()
        .flat_map(|model| &mut model.stocks)
    {
        stock.recruitment = Recruitment::from_curve(stock.recruitment.curve().scaled(share))
            .unwrap_or(stock.recruitment.clone());
    }
    lower
}

/// The kernel of the limits on spawning biomass as inequalities, where it has that form and they are few enough to read.
/// They are rounded so that a state which meets them is in the kernel.
fn affine_constraints(scenario: &Scenario, model: &AgeModel) -> Vec<String> {
    let constraints = |name: &str, blim: f64| -> Option<Vec<String>> {
        let fishery = model.fishery().ok().filter(|_| model.dimension() <= 60)?;
        let names = model.stocks.iter().flat_map(|stock| {
            let owner = if model.stocks.len() > 1 {
                format!(" ({})", stock.name)
            } else {
                String::new()
            };
            (0..stock.weight.len()).map(move |age| format!("N{}{owner}", stock.age_label(age)))
        });
        let write = |affine: Affine| {
            let terms = affine
                .weights
                .iter()
                .zip(names.clone())
                .filter(|(weight, _)| **weight > 0.0);
            let terms =
                terms.map(|(weight, name)| format!("{} × {name}", rounded_down(*weight, 4)));
            let constant = (affine.constant > 0.0
                || affine.weights.iter().all(|weight| *weight == 0.0))
            .then(|| rounded_down(affine.constant, 4));
            format!(
                "{} ≥ {}",
                terms.chain(constant).collect::<Vec<_>>().join(" + "),
                rounded_up(blim, 4)
            )
        };
        Some(
            Precaution {
                fishery: &fishery,
                stock: model.indicator(name).ok()?.stock,
                blim,
            }
            .affine_constraints()?
            .into_iter()
            .map(write)
            .collect(),
        )
    };
    let limits = scenario
        .thresholds
        .iter()
        .filter(|(name, _)| name.starts_with("ssb"));
    limits
        .map(|(name, blim)| constraints(name, *blim))
        .collect::<Option<Vec<_>>>()
        .unwrap_or_default()
        .concat()
}
