//! The `precautionary` question: can the usual ICES advice be followed for ever?

use leeway_core::age::{Fishery, Precaution, Recruitment};

use super::problem::Problem;
use super::reference::kernel_empty;
use crate::edit::{RECRUITMENT_KINDS, set_recruitment_kind};
use crate::engine::Context;
use crate::format::AgeModel;
use crate::report::{AdvisedStart, Answer, Counterexample, Curve, CurveTest, PrecautionaryReport, Verdict};
use crate::text::rounded;
use crate::{Error, Report, Scenario};

/// The scenario's limit on spawning biomass: the name of its threshold, and its level.
pub(super) fn blim(scenario: &Scenario) -> Option<(&str, f64)> {
    scenario.thresholds.iter().find(|(name, _)| name.starts_with("ssb")).map(|(name, level)| (name.as_str(), *level))
}

/// The scenario with only Blim and Flim as thresholds, and what the test needs of it.
struct Case<'a> {
    problem: Problem<'a>,
    fishery: Fishery,
    stock: Option<usize>,
    blim: f64,
    /// The greatest effort that the model and Flim allow.
    most_effort: f64,
}

impl<'a> Case<'a> {
    fn new(scenario: &Scenario, model: &AgeModel, context: &'a Context) -> Result<Self, Error> {
        let (name, blim) = blim(scenario).ok_or_else(|| Error::new("thresholds.ssb", "is needed: it is Blim"))?;
        let indicator = |name: &str| model.indicator(name).map_err(|fault| Error::new("thresholds", fault));
        let mut limits = scenario.clone();
        limits.thresholds.retain(|other, _| other == name || other.starts_with("fbar"));
        let fishery = model.fishery()?;
        let mut most_effort = fishery.efforts().1;
        for (name, flim) in limits.thresholds.iter().filter(|(name, _)| name.starts_with("fbar")) {
            most_effort =
                most_effort.min(flim / fishery.measure(indicator(name)?, &vec![0.0; fishery.dimension()], 1.0));
        }
        Ok(Self {
            problem: Problem::new(&limits, &[name], &context.pace)?,
            fishery,
            stock: indicator(name)?.stock,
            blim,
            most_effort,
        })
    }

    fn test(&self) -> Precaution<'_> {
        Precaution { fishery: &self.fishery, stock: self.stock, blim: self.blim }
    }

    async fn curve_test(&self, label: String) -> CurveTest {
        let (test, worst) = (self.test(), self.test().worst_case());
        let least_next = worst.as_ref().map(|worst| worst.next_ssb);
        let passes = least_next.map_or(self.blim == 0.0, |next| next >= self.blim * (1.0 - 1e-11));
        let (condition, left, right) =
            match self.fishery.stocks().iter().map(|stock| stock.recruitment).collect::<Vec<_>>()[..] {
                [Recruitment::Constant { recruits }] if test.least_recruitment().is_some() => {
                    ("recruits ≥ least recruitment", Some(recruits), test.least_recruitment())
                }
                [Recruitment::Linear { .. }] => ("Θ + γ₁w₁r ≥ 1", test.least_next(1.0), Some(1.0)),
                _ => ("least next SSB ≥ Blim", least_next, Some(self.blim)),
            };
        let mut unfished = vec![0.0; self.fishery.dimension()];
        let point = |step: u32| {
            let ssb = self.blim * f64::from(step) / 25.0;
            Some([ssb, test.least_next(ssb)?])
        };
        CurveTest {
            label,
            condition: condition.into(),
            left,
            right,
            sustainable: passes && self.most_effort >= self.fishery.efforts().0,
            unfished_ssb: self.fishery.equilibrium(0.0, &mut unfished).then(|| test.ssb(&unfished, 0.0)),
            kernel_empty: kernel_empty(&self.problem, &self.fishery).await,
            least_next: (0..=100).filter_map(point).collect(),
        }
    }

    async fn advise(&self, label: &str, state: &[f64]) -> AdvisedStart {
        let (solver, thresholds) = (self.problem.solver(), &self.problem.thresholds);
        AdvisedStart {
            label: label.into(),
            ssb: self.test().ssb(state, self.fishery.efforts().0),
            viable: solver.decide(state, thresholds).await.holds(),
            advice: self.test().usual_advice(state, self.most_effort),
            viable_advice: solver.most_viable_effort(state, thresholds).await,
        }
    }

    async fn advice_curves(&self, shape: &[f64]) -> Vec<Curve> {
        let ssb = self.test().ssb(shape, self.fishery.efforts().0);
        let mut curves = ["Usual advice", "Viable advice"].map(|label| Curve { label: label.into(), points: vec![] });
        for share in (0..=48).map(|step| 1.0 + f64::from(step) / 16.0).filter(|_| ssb > 0.0 && self.blim > 0.0) {
            let state: Vec<f64> = shape.iter().map(|number| number * share * self.blim / ssb).collect();
            let advised = self.advise("", &state).await;
            for (curve, effort) in curves.iter_mut().zip([advised.advice, advised.viable_advice]) {
                curve.points.extend(effort.map(|effort| [advised.ssb, effort]));
            }
        }
        curves.into()
    }

    fn counterexample(&self, scenario: &Scenario, model: &AgeModel) -> Option<Counterexample> {
        let worst = self.test().worst_case().filter(|worst| worst.next_ssb < self.blim * (1.0 - 1e-11))?;
        let least = self.fishery.efforts().0;
        let years = std::iter::successors(Some(worst.state.clone()), |state| {
            let mut next = state.clone();
            self.fishery.step(state, least, &mut next);
            Some(next)
        });
        let ssb: Vec<f64> = years.take(9).map(|state| self.test().ssb(&state, least)).collect();
        let position = worst.state.iter().position(|number| *number > 0.0)?;
        let index = (0..model.stocks.len()).find(|&stock| self.fishery.span(Some(stock)).contains(&position))?;
        let (stock, quantity) = (&model.stocks[index], scenario.quantity("ssb"));
        let age = stock.age_label(position - self.fishery.span(Some(index)).start);
        let (today, next) = (quantity.amount(ssb[0]), quantity.amount(ssb[1]));
        let fishing = if least == 0.0 { "with no fishing" } else { "under the least effort" };
        let description = format!(
            "A stock made only of {} of age {age} has {today} today, and {next} next year even {fishing}.",
            stock.name
        );
        Some(Counterexample { state: worst.state, ssb, description })
    }
}

pub(super) async fn precautionary(scenario: &Scenario, model: &AgeModel, context: &Context) -> Result<Report, Error> {
    let case = Case::new(scenario, model, context)?;
    let own = case.curve_test("This model".into()).await;
    let mut report = PrecautionaryReport {
        indicator: case.problem.quantities[0].name.clone(),
        blim: case.blim,
        sustainable: own.sustainable,
        least_next_ssb: case.test().worst_case().map(|worst| worst.next_ssb),
        least_recruitment: case.test().least_recruitment(),
        unfished_ssb: own.unfished_ssb,
        kernel_empty: own.kernel_empty,
        curves: vec![own],
        counterexample: case.counterexample(scenario, model),
        notes: notes(scenario, &case),
        ..PrecautionaryReport::default()
    };
    for (label, other) in other_curves(scenario, model) {
        if let Some(Ok(case)) = other.age_model().map(|model| Case::new(&other, model, context)) {
            report.curves.push(case.curve_test(label).await);
        }
    }
    for start in &scenario.starts {
        report.starts.push(case.advise(&start.label, &start.state).await);
    }
    let shape =
        scenario.chosen_start().map(|start| start.state.clone()).or_else(|| crate::edit::unfished_state(scenario));
    report.advice_curves = case.advice_curves(&shape.unwrap_or_else(|| vec![1.0; model.dimension()])).await;
    report.verdict = verdict(scenario, &case, &report);
    Ok(Report::Precautionary(Box::new(report)))
}

/// The scenario under each of the first stock's alternative curves or, if it has none, under each other kind.
fn other_curves(scenario: &Scenario, model: &AgeModel) -> Vec<(String, Scenario)> {
    let first = &model.stocks[0];
    let given = first.alternatives.iter().map(|alternative| {
        let mut other = scenario.clone();
        other
            .age_model_mut()
            .into_iter()
            .for_each(|model| model.stocks[0].recruitment = alternative.recruitment.clone());
        (alternative.label.clone(), other)
    });
    let kinds = RECRUITMENT_KINDS
        .iter()
        .filter(|(kind, ..)| first.alternatives.is_empty() && *kind != first.recruitment.kind());
    let converted = kinds.map(|(kind, name, _)| {
        let mut other = scenario.clone();
        (0..model.stocks.len()).rev().for_each(|stock| set_recruitment_kind(&mut other, stock, kind));
        ((*name).into(), other)
    });
    given.chain(converted).collect()
}

fn notes(scenario: &Scenario, case: &Case<'_>) -> Vec<String> {
    let stocks = case.fishery.stocks();
    let spawns_late = stocks.iter().any(|stock| stock.f_before_spawning + stock.m_before_spawning > 0.0);
    let limits = scenario.thresholds.keys().filter(|name| name.starts_with("ssb")).count();
    [
        (spawns_late, "Some mortality comes before spawning, which the paper leaves out: the spawning stock is taken under the least effort."),
        (stocks.len() > 1, "The paper has one stock. The worst case here has all its spawners in one of them."),
        (limits > 1, "Only the first limit on a spawning stock is tested."),
        (!case.fishery.is_monotone(), "Under Ricker recruitment, fishing can raise later stocks. A start is called viable if its least-fished run is seen to last, which is a simulation."),
    ]
    .into_iter()
    .filter(|(applies, _)| *applies).map(|(_, note)| note.into())
    .collect()
}

fn verdict(scenario: &Scenario, case: &Case<'_>, report: &PrecautionaryReport) -> Verdict {
    let quantity = &case.problem.quantities[0];
    let (blim, least_next) = (quantity.amount(case.blim), quantity.amount(report.least_next_ssb.unwrap_or_default()));
    let sentence = match &report.counterexample {
        _ if report.sustainable => {
            format!(
                "The usual advice can be followed for ever: a {} of {blim} or more can always be kept at {least_next} or more next year.",
                quantity.label
            )
        }
        Some(example) => {
            format!("The usual advice is not safe: meeting Blim ({blim}) today is not enough. {}", example.description)
        }
        None if case.most_effort < case.fishery.efforts().0 => {
            "The usual advice cannot be given: even the least effort is above Flim.".into()
        }
        None => "The usual advice cannot be given: no fish spawns.".into(),
    };
    let recruits = match report.least_recruitment {
        Some(recruits) => format!(
            "It takes a recruitment of at least {}.",
            scenario.quantity("numbers").with_unit(&rounded(recruits, 4)).replace("thousands", "thousand")
        ),
        None => "No recruitment is enough, because recruits do not spawn in their first year.".into(),
    };
    let kernel = match report.kernel_empty {
        Some(true) => " No stock at all can stay above Blim.",
        Some(false) if !report.sustainable => " Some stocks can stay above Blim, with advice that looks further ahead.",
        _ => "",
    };
    let fishes_first = case.fishery.stocks().iter().any(|stock| stock.f_before_spawning > 0.0);
    let is_exact = case.fishery.is_monotone() || !fishes_first || report.sustainable;
    let basis = if is_exact {
        "Exact: the worst case over every age structure."
    } else {
        "Exact for the least effort; more fishing before spawning might raise recruitment."
    };
    Verdict {
        answer: if report.sustainable { Answer::Yes } else { Answer::No },
        sentence,
        detail: recruits + kernel,
        basis: basis.into(),
    }
}
