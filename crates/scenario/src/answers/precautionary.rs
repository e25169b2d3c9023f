//! The `precautionary` question: can the usual ICES advice be followed for ever?

use leeway_core::age::{Precaution, Recruitment};

use super::check::{Claim, Grounds, yes_or_no};
use super::limits_on_spawners::{Limit, Limits, Worst};
use super::problem::Problem;
use super::reference::kernel_empty;
use crate::edit::{RECRUITMENT_KINDS, set_recruitment_kind};
use crate::engine::Context;
use crate::format::AgeModel;
use crate::report::{AdvisedStart, Counterexample, Curve, CurveTest, PrecautionaryReport, Verdict};
use crate::text::rounded_up;
use crate::{Error, Report, Scenario};

/// Under Ricker's curve, the multiples of a worst case that are tried for one that no effort saves.
const LARGER: [f64; 5] = [1.0, 4.0, 32.0, 1e3, 1e6];

/// The scenario with only its Blims and Flims as thresholds, and what the test needs of it.
struct Case<'a> {
    problem: Problem<'a>,
    limits: Limits,
    /// The worst next year among the states that meet every Blim.
    worst: Option<Worst>,
    /// The position of the Blim that the report is about: the one that fares worst.
    binding: usize,
    /// The greatest effort that the model and Flim allow.
    most_effort: f64,
}

impl<'a> Case<'a> {
    fn new(scenario: &Scenario, model: &AgeModel, context: &'a Context) -> Result<Self, Error> {
        let fishery = model.fishery()?;
        let (mut limits, mut most_effort) = (vec![], fishery.efforts().1);
        let mut limited = scenario.clone();
        limited
            .thresholds
            .retain(|name, _| name.starts_with("ssb") || name.starts_with("fbar"));
        for (name, &level) in &limited.thresholds {
            let indicator = model
                .indicator(name)
                .map_err(|fault| Error::new("thresholds", fault))?;
            if name.starts_with("ssb") {
                limits.push(Limit {
                    name: name.clone(),
                    stock: indicator.stock,
                    level,
                });
            } else {
                most_effort = most_effort
                    .min(level / fishery.measure(indicator, &vec![0.0; fishery.dimension()], 1.0));
            }
        }
        crate::error::require(!limits.is_empty(), "thresholds.ssb", || {
            "is needed: it is Blim".into()
        })?;
        let limits = Limits { fishery, limits };
        let worst = limits.worst();
        let is_barren = |&limit: &usize| limits.test(limit).worst_case().is_none();
        let binding = worst
            .as_ref()
            .map(|worst| worst.limit)
            .or((0..limits.limits.len()).find(is_barren))
            .unwrap_or(0);
        let problem = Problem::new(&limited, &[&limits.limits[binding].name], &context.pace)?;
        Ok(Self {
            problem,
            limits,
            worst,
            binding,
            most_effort,
        })
    }

    fn test(&self) -> Precaution<'_> {
        self.limits.test(self.binding)
    }

    fn blim(&self) -> f64 {
        self.limits.limits[self.binding].level
    }

    async fn curve_test(&self, label: String) -> CurveTest {
        let (test, least_next) = (self.test(), self.worst.as_ref().map(|worst| worst.next_ssb));
        let passes = self
            .worst
            .as_ref()
            .map_or(self.blim() == 0.0, |worst| !self.limits.breaks(worst));
        let (condition, left, right) = match self
            .limits
            .fishery
            .stocks()
            .iter()
            .map(|stock| stock.recruitment)
            .collect::<Vec<_>>()[..]
        {
            [Recruitment::Constant { recruits }] if test.least_recruitment().is_some() => (
                "recruits ≥ least recruitment",
                Some(recruits),
                test.least_recruitment(),
            ),
            [Recruitment::Linear { .. }] => ("Θ + γ₁w₁r ≥ 1", test.least_next(1.0), Some(1.0)),
            _ => ("least next SSB ≥ Blim", least_next, Some(self.blim())),
        };
        let mut unfished = vec![0.0; self.limits.fishery.dimension()];
        let point = |step: u32| {
            let ssb = self.blim() * f64::from(step) / 25.0;
            Some([ssb, test.least_next(ssb)?])
        };
        CurveTest {
            label,
            condition: condition.into(),
            left,
            right,
            sustainable: passes && self.most_effort >= self.limits.fishery.efforts().0,
            unfished_ssb: self
                .limits
                .fishery
                .equilibrium(0.0, &mut unfished)
                .then(|| test.ssb(&unfished, 0.0)),
            kernel_empty: kernel_empty(&self.problem, &self.limits.fishery).await,
            least_next: (0..=100).filter_map(point).collect(),
        }
    }

    async fn advise(&self, label: &str, state: &[f64]) -> AdvisedStart {
        let (viable, certainty) = self.problem.is_viable(state).await;
        AdvisedStart {
            label: label.into(),
            ssb: self.test().ssb(state, self.limits.fishery.efforts().0),
            viable,
            advice: self.limits.usual_advice(state, self.most_effort),
            viable_advice: self
                .problem
                .solver()
                .most_viable_effort(state, &self.problem.thresholds)
                .await,
            certainty,
        }
    }

    async fn advice_curves(&self, shape: &[f64]) -> Vec<Curve> {
        let ssb = self.test().ssb(shape, self.limits.fishery.efforts().0);
        let mut curves = ["Usual advice", "Viable advice"].map(|label| Curve {
            label: label.into(),
            points: vec![],
        });
        for share in (0..=48)
            .map(|step| 1.0 + f64::from(step) / 16.0)
            .filter(|_| ssb > 0.0 && self.blim() > 0.0)
        {
            let state: Vec<f64> = shape
                .iter()
                .map(|number| number * share * self.blim() / ssb)
                .collect();
            let advised = self.advise("", &state).await;
            for (curve, effort) in curves
                .iter_mut()
                .zip([advised.advice, advised.viable_advice])
            {
                curve
                    .points
                    .extend(effort.map(|effort| [advised.ssb, effort]));
            }
        }
        curves.into()
    }

    fn counterexample(&self, model: &AgeModel) -> Option<Counterexample> {
        let worst = self
            .worst
            .as_ref()
            .filter(|worst| self.limits.breaks(worst))?;
        // Under Ricker's curve fishing before spawning can save a stock that the least effort loses.
        let mut multiples = LARGER.into_iter().map(|times| {
            worst
                .state
                .iter()
                .map(|number| times * number)
                .collect::<Vec<_>>()
        });
        let state =
            multiples.find(|state| self.limits.usual_advice(state, self.most_effort).is_none())?;
        let least = self.limits.fishery.efforts().0;
        let years = std::iter::successors(Some(state.clone()), |state| {
            let mut next = state.clone();
            self.limits.fishery.step(state, least, &mut next);
            Some(next)
        });
        let ssb: Vec<f64> = years
            .take(9)
            .map(|state| self.test().ssb(&state, least))
            .collect();
        let mut parts = vec![];
        for (index, stock) in model.stocks.iter().enumerate() {
            let position = state[self.limits.fishery.span(Some(index))]
                .iter()
                .position(|number| *number > 0.0);
            parts
                .extend(position.map(|position| {
                    format!("{} of age {}", stock.name, stock.age_label(position))
                }));
        }
        let quantity = &self.problem.quantities[0];
        let (today, next) = (quantity.amount(ssb[0]), quantity.amount(ssb[1]));
        let whose = if self.test().stock.is_some() && parts.len() > 1 {
            format!(" of {}", quantity.label)
        } else {
            String::new()
        };
        let fishing = if least == 0.0 {
            "with no fishing"
        } else {
            "under the least effort"
        };
        let description = format!(
            "A stock made only of {} has {today}{whose} today, and {next} next year even {fishing}.",
            parts.join(" and ")
        );
        Some(Counterexample {
            state,
            ssb,
            description,
        })
    }
}

pub(super) async fn precautionary(
    scenario: &Scenario,
    model: &AgeModel,
    context: &Context,
) -> Result<Report, Error> {
    let case = Case::new(scenario, model, context)?;
    let own = case.curve_test("This model".into()).await;
    let mut report = PrecautionaryReport {
        indicator: case.problem.quantities[0].name.clone(),
        blim: case.blim(),
        sustainable: own.sustainable,
        least_next_ssb: case.worst.as_ref().map(|worst| worst.next_ssb),
        least_recruitment: case.test().least_recruitment(),
        unfished_ssb: own.unfished_ssb,
        kernel_empty: own.kernel_empty,
        curves: vec![own],
        counterexample: case.counterexample(model),
        notes: notes(&case),
        ..PrecautionaryReport::default()
    };
    for (label, other) in other_curves(scenario, model) {
        if let Some(Ok(case)) = other
            .age_model()
            .map(|model| Case::new(&other, model, context))
        {
            report.curves.push(case.curve_test(label).await);
        }
    }
    for start in &scenario.starts {
        report
            .starts
            .push(case.advise(&start.label, &start.state).await);
    }
    let shape = scenario
        .chosen_start()
        .map(|start| start.state.clone())
        .or_else(|| crate::edit::unfished_state(scenario));
    report.advice_curves = case
        .advice_curves(&shape.unwrap_or_else(|| vec![1.0; model.dimension()]))
        .await;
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
        (0..model.stocks.len())
            .rev()
            .for_each(|stock| set_recruitment_kind(&mut other, stock, kind));
        ((*name).into(), other)
    });
    given.chain(converted).collect()
}

fn notes(case: &Case<'_>) -> Vec<String> {
    let stocks = case.limits.fishery.stocks();
    let spawns_late = stocks
        .iter()
        .any(|stock| stock.f_before_spawning + stock.m_before_spawning > 0.0);
    [
        (spawns_late, "Some mortality comes before spawning, which the paper leaves out: the spawning stock is taken under the least effort."),
        (stocks.len() > 1, "The paper has one stock. The worst case here has no more spawners in each than the limits ask for."),
        (case.limits.limits.len() > 1, "Every limit on a spawning stock is kept. The charts and the table of curves are about the one that fares worst."),
        (!case.limits.fishery.is_monotone(), "Under Ricker recruitment, fishing can raise later stocks. A start is called viable if one of several rules is seen to keep it safe, which is a simulation."),
    ]
    .into_iter()
    .filter(|(applies, _)| *applies).map(|(_, note)| note.into())
    .collect()
}

fn verdict(scenario: &Scenario, case: &Case<'_>, report: &PrecautionaryReport) -> Verdict {
    let quantity = &case.problem.quantities[0];
    let blim = quantity.with_unit(&crate::text::rounded(case.blim(), 17));
    let least_next = quantity.guaranteed(report.least_next_ssb.unwrap_or_default(), 3);
    let is_undecided = report.counterexample.is_none()
        && case
            .worst
            .as_ref()
            .is_some_and(|worst| case.limits.breaks(worst));
    let sentence = match &report.counterexample {
        _ if report.sustainable => {
            format!(
                "The usual advice can be followed for ever: a {} of {blim} or more can always be kept at {least_next} or more next year.",
                quantity.label
            )
        }
        Some(example) => {
            format!(
                "The usual advice is not safe: meeting Blim ({blim}) today is not enough. {}",
                example.description
            )
        }
        None if case.most_effort < case.limits.fishery.efforts().0 => {
            "The usual advice cannot be given: even the least effort is above Flim.".into()
        }
        None if is_undecided => "It is not known whether the usual advice is safe.".into(),
        None => "The usual advice cannot be given: no fish spawns.".into(),
    };
    let recruits = match report.least_recruitment {
        Some(recruits) => format!(
            "It takes a recruitment of at least {}.",
            scenario
                .quantity("numbers")
                .with_unit(&rounded_up(recruits, 4))
                .replace("thousands", "thousand")
        ),
        None => {
            "No recruitment is enough, because recruits do not spawn in their first year.".into()
        }
    };
    let kernel = match report.kernel_empty {
        Some(true) => " No stock at all can stay above Blim.",
        Some(false) if !report.sustainable => {
            " Some stocks can stay above Blim, with advice that looks further ahead."
        }
        _ => "",
    };
    let grounds = if is_undecided && case.most_effort >= case.limits.fishery.efforts().0 {
        Grounds::Doubt(
            "Undecided: some stocks fall below Blim if left alone, but fishing before spawning saves those that were \
             tried. Ask which states are safe instead."
                .into(),
        )
    } else {
        Grounds::Proof("Exact: the worst case over every age structure.".into())
    };
    grounds.verdict(
        Claim {
            answer: yes_or_no(report.sustainable),
            sentence,
            detail: recruits + kernel,
        },
        None,
    )
}
