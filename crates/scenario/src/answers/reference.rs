//! The `reference-points` question.

use leeway_core::age::{Fishery, Measure};

use super::check::{Claim, Grounds};
use super::frontier::msy;
use super::problem::Problem;
use crate::engine::Context;
use crate::format::{AgeModel, ReferencePoints};
use crate::report::{Answer, Ceilings, Equilibrium, Label, ObservedYear, ReferenceReport, Verdict};
use crate::text::{percent, rounded};
use crate::{Error, Report, Scenario};

pub(super) async fn reference_points(
    scenario: &Scenario,
    model: &AgeModel,
    question: &ReferencePoints,
    context: &Context,
) -> Result<Report, Error> {
    let fishery = model.fishery()?;
    let (ceilings, msy) = (fishery.ceilings(), msy(&fishery));
    let mut efforts = vec![
        ("MSY".to_owned(), msy.map(|msy| msy.effort)),
        ("F0.1".into(), fishery.effort_at_slope(0.1)),
        ("Fmax".into(), fishery.effort_at_slope(0.0)),
        (
            format!("F{}", percent(question.spr)),
            fishery.effort_at_spr(question.spr),
        ),
    ];
    let parents = model
        .stocks
        .iter()
        .filter(|stock| stock.spawners.is_none())
        .count();
    let crash = |name: &str| {
        if parents > 1 {
            format!("Crash of {name}")
        } else {
            "Crash".into()
        }
    };
    efforts.extend(
        model
            .stocks
            .iter()
            .enumerate()
            .map(|(index, stock)| (crash(&stock.name), fishery.crash_effort(index))),
    );
    let points: Vec<_> = efforts
        .into_iter()
        .filter_map(|(label, effort)| Some(equilibrium(&fishery, label, effort?)))
        .collect();
    let most = fishery.efforts().1;
    let last = points
        .iter()
        .map(|point| 1.1 * point.effort)
        .filter(|&effort| effort <= 4.0 * most)
        .fold(most, f64::max);
    // Under Ricker's curve the bound that is proved is that of the levelled model.
    let most_catch = fishery.levelled().msy().map(|best| best.catch);
    let observe = |(index, &year): (usize, &f64)| {
        let [ssb, catch] =
            ["ssb", "yield"].map(|name| scenario.observed.as_ref()?.value(name, index));
        let beyond = |value: Option<f64>, limit: Option<f64>| {
            value.zip(limit).is_some_and(|(value, limit)| value > limit)
        };
        ObservedYear {
            year,
            ssb,
            catch,
            ssb_too_high: beyond(ssb, ceilings.map(|c| c.ssb)),
            catch_too_high: beyond(catch, most_catch),
        }
    };
    let problem = Problem::new(scenario, &[], &context.pace)?;
    let mut is_empty = kernel_empty(&problem, &fishery).await;
    for start in &scenario.starts {
        // Under Ricker's curve a stock that swings may hold what no steady one does.
        if is_empty.is_none() && problem.is_viable(&start.state).await.0 {
            is_empty = Some(false);
        }
    }
    let mut report = ReferenceReport {
        ceilings: ceilings.map(|c| Ceilings {
            ssb: c.ssb,
            catch: c.catch,
            contraction: c.contraction,
            condition_holds: c.contraction < 1.0,
        }),
        msy,
        points,
        curve: (0..=160)
            .map(|step| equilibrium(&fishery, String::new(), last * f64::from(step) / 160.0))
            .collect(),
        kernel_empty: is_empty,
        observed: scenario
            .observed
            .iter()
            .flat_map(|observed| observed.years.iter().enumerate())
            .map(observe)
            .collect(),
        starts: scenario
            .starts
            .iter()
            .map(|start| Label {
                label: start.label.clone(),
            })
            .collect(),
        ..ReferenceReport::default()
    };
    report.verdict = verdict(scenario, &report, most_catch, fishery.is_monotone());
    Ok(Report::ReferencePoints(Box::new(report)))
}

fn equilibrium(fishery: &Fishery, label: String, effort: f64) -> Equilibrium {
    let (steady, per_recruit) = (fishery.steady(effort), fishery.per_recruit_totals(effort));
    let finite = |value: f64| value.is_finite().then_some(value);
    // At a crash effort the search stops a hair short of zero.
    let kept = if label.starts_with("Crash")
        && fishery
            .stocks()
            .iter()
            .filter(|s| s.spawners.is_none())
            .count()
            == 1
    {
        0.0
    } else {
        1.0
    };
    Equilibrium {
        label,
        effort,
        fbar: fishery.measure(Measure::Fbar, &vec![0.0; fishery.dimension()], effort),
        ssb: steady.map(|steady| kept * steady.ssb),
        catch: steady.map(|steady| kept * steady.catch),
        spawners_per_recruit: finite(per_recruit.ssb),
        yield_per_recruit: finite(per_recruit.catch),
    }
}

/// Whether no state can hold the problem's thresholds, if that can be shown either way.
pub(super) async fn kernel_empty(problem: &Problem<'_>, fishery: &Fishery) -> Option<bool> {
    let (solver, thresholds) = (problem.solver(), &problem.thresholds);
    match problem
        .outer_solver()
        .unwrap_or(solver)
        .kernel_has_states(thresholds)
        .await
    {
        Some(false) => return Some(true),
        Some(true) if problem.conditions.hold => return Some(false),
        _ => {}
    }
    let ((least, most), mut state) = (fishery.efforts(), vec![0.0; fishery.dimension()]);
    for effort in (0..=400).map(|step| least + (most - least) * f64::from(step) / 400.0) {
        let holds = |state: &[f64]| {
            (0..thresholds.len())
                .all(|index| solver.system.indicator(index, state, effort) >= thresholds[index])
        };
        if fishery.equilibrium(effort, &mut state) && holds(&state) {
            return Some(false);
        }
    }
    // A stock that can grow without bound has no greatest equilibrium, so try a very large one.
    state.fill(1e6 * thresholds.iter().copied().fold(1.0, f64::max));
    match solver.lasting_rule(&state, thresholds).await {
        Ok(_) => Some(false),
        _ if leeway_core::monotone::least_effort(solver.system, &state, thresholds).is_err() => {
            Some(true)
        }
        _ => None,
    }
}

fn verdict(
    scenario: &Scenario,
    report: &ReferenceReport,
    most_catch: Option<f64>,
    is_monotone: bool,
) -> Verdict {
    let (ssb, catch) = (scenario.quantity("ssb"), scenario.quantity("yield"));
    let (answer, outcome) = match report.kernel_empty {
        _ if scenario.thresholds.is_empty() => (Answer::Unknown, ""),
        Some(true) => (
            Answer::No,
            "No stock, however large, can hold your thresholds. ",
        ),
        Some(false) => (Answer::Yes, "Some stocks can hold your thresholds. "),
        None => (
            Answer::Unknown,
            "Whether any stock can hold your thresholds is undecided. ",
        ),
    };
    let grounds = |proof: String| match report.kernel_empty {
        None if !scenario.thresholds.is_empty() => Grounds::Doubt(format!(
            "Undecided: no steady stock was found that holds the thresholds, but one that swings might. Try easier ones. \
             The ceilings stand. {proof}"
        )),
        _ => Grounds::Proof(proof),
    };
    let Some((ceilings, most_catch)) = report.ceilings.zip(most_catch) else {
        let sentence = format!(
            "{outcome}In this model the stock can grow without limit, so it has no ceiling."
        );
        return grounds("Exact, from the model's equilibria.".into()).verdict(
            Claim {
                answer,
                sentence,
                detail: String::new(),
            },
            None,
        );
    };
    let (most_ssb, most_catch) = (ssb.at_best(ceilings.ssb, 3), catch.at_best(most_catch, 3));
    let sentence = format!(
        "{outcome}Nothing can keep the {} above {most_ssb}, or the {} above {most_catch} a year, for ever.",
        ssb.label, catch.label
    );
    let too_high = report
        .observed
        .iter()
        .filter(|year| year.ssb_too_high || year.catch_too_high)
        .count();
    let detail = if report.observed.is_empty() {
        String::new()
    } else {
        format!(
            "{too_high} of the {} observed years could not have lasted.",
            report.observed.len()
        )
    };
    let condition = if ceilings.condition_holds {
        "below 1, so the paper's proof applies too"
    } else {
        "not below 1, so the paper's own proof does not apply"
    };
    let how = if is_monotone {
        "from the equilibria"
    } else {
        "by pretending that recruitment never falls"
    };
    let basis = format!(
        "Proved {how}. The contraction constant is {}: {condition}.",
        rounded(ceilings.contraction, 4)
    );
    grounds(basis).verdict(
        Claim {
            answer,
            sentence,
            detail,
        },
        None,
    )
}
