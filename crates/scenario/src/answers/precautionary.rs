//! The `precautionary` question: can the usual ICES advice be followed for ever?

use leeway_core::age::Precaution;

use super::context::Context;
use super::limits_on_spawners::{Blim, LimitedFishery, WorstYear};
use super::monotone_problem::MonotoneProblem;
use super::reference::is_kernel_empty;
use crate::edit::{set_recruitment_kind, unfished_state};
use crate::findings::precautionary::{
    Advice, AdviceFindings, AdviceOutcome, AdviceTest, Extension, FailingStock, Inequality,
    TestedCurve,
};
use crate::findings::refusal::Refusal;
use crate::format::{AgeModel, Recruitment, RecruitmentKind, Scenario};

/// Under Ricker's curve, the multiples of a worst case that are tried for one that no effort saves.
const LARGER: [f64; 5] = [1.0, 4.0, 32.0, 1e3, 1e6];

/// The years for which a counterexample is followed.
const YEARS_SHOWN: usize = 9;

/// The charts reach this many times Blim.
const CHART_SPAN: u32 = 4;

/// The points in each Blim of that span: on the curve of the worst next year, and on those of the
/// advice, which take longer.
const WORST_POINTS: u32 = 25;
const ADVICE_POINTS: u32 = 16;

/// The scenario with only its Blims and Flims as thresholds, and what the test needs of it.
struct LimitsTest<'a> {
    problem: MonotoneProblem<'a>,
    limited: LimitedFishery,
    /// The worst next year among the states that meet every Blim.
    worst: Option<WorstYear>,
    /// The position of the Blim that the findings are about: the one that fares worst.
    binding: usize,
    /// The greatest effort that the model and Flim allow.
    most_effort: f64,
}

pub(super) async fn solve(
    scenario: &Scenario,
    model: &AgeModel,
    context: &Context,
) -> Result<AdviceFindings, Refusal> {
    let own = LimitsTest::new(scenario, model, context)?;
    let mut tests = vec![own.under(TestedCurve::Own, model).await];
    let counterexample = own.counterexample();
    for (curve, other) in other_curves(scenario, model) {
        // An alternative that makes no valid model is left out of the table.
        if let Some(model) = other.age_model()
            && let Ok(test) = LimitsTest::new(&other, model, context)
        {
            tests.push(test.under(curve, model).await);
        }
    }
    let mut starts = vec![];
    for start in &scenario.starts {
        starts.push(own.advise(&start.state).await);
    }
    let shape = match scenario.chosen_start() {
        Some(start) => start.state.clone(),
        None => unfished_state(scenario).unwrap_or_else(|| vec![1.0; model.dimension()]),
    };
    let [usual_curve, viable_curve] = own.advice_curves(&shape).await;
    Ok(AdviceFindings {
        indicator: own.limited.limits[own.binding].name.clone(),
        blim: own.blim(),
        outcome: own.outcome(counterexample.is_some()),
        least_next_ssb: own.least_next_ssb(),
        least_recruitment: own.binding_test().least_recruitment(),
        tests,
        counterexample,
        usual_curve,
        viable_curve,
        starts,
        extensions: own.extensions(),
    })
}

/// Refuses a scenario with no threshold on a spawning stock.
pub(super) fn require_blim(scenario: &Scenario) -> Result<(), Refusal> {
    if scenario
        .thresholds
        .keys()
        .any(|name| name.starts_with("ssb"))
    {
        Ok(())
    } else {
        Err(Refusal::NoBlim)
    }
}

impl<'a> LimitsTest<'a> {
    fn new(scenario: &Scenario, model: &AgeModel, context: &'a Context) -> Result<Self, Refusal> {
        require_blim(scenario)?;
        let fishery = model.fishery()?;
        let mut only_limits = scenario.clone();
        only_limits
            .thresholds
            .retain(|name, _| name.starts_with("ssb") || name.starts_with("fbar"));
        let mut limits = vec![];
        let (_, mut most_effort) = fishery.efforts();
        for (name, &level) in &only_limits.thresholds {
            let indicator = model.indicator_at(name, "thresholds")?;
            if name.starts_with("ssb") {
                limits.push(Blim {
                    name: name.clone(),
                    stock: indicator.stock,
                    level,
                });
            } else {
                // Fishing mortality is in proportion to the effort, whatever the state.
                let per_effort = fishery.measure(indicator, &vec![0.0; fishery.dimension()], 1.0);
                most_effort = most_effort.min(level / per_effort);
            }
        }
        let limited = LimitedFishery { fishery, limits };
        let worst = limited.worst();
        let binding = match &worst {
            Some(worst) => worst.limit,
            // There is no worst case because some limited stock has no spawners.
            None => (0..limited.limits.len())
                .find(|&limit| limited.test(limit).worst_case().is_none())
                .unwrap_or(0),
        };
        let problem = MonotoneProblem::of_ages(
            &only_limits,
            model,
            &[&limited.limits[binding].name],
            &context.pace,
        )?;
        Ok(Self {
            problem,
            limited,
            worst,
            binding,
            most_effort,
        })
    }

    fn binding_test(&self) -> Precaution<'_> {
        self.limited.test(self.binding)
    }

    fn blim(&self) -> f64 {
        self.limited.limits[self.binding].level
    }

    /// The spawning biomass that the binding limit is on, under the least effort.
    fn ssb(&self, state: &[f64]) -> f64 {
        self.binding_test().ssb(state, self.limited.least_effort())
    }

    fn least_next_ssb(&self) -> Option<f64> {
        self.worst.as_ref().map(|worst| worst.next_ssb)
    }

    fn is_effort_allowed(&self) -> bool {
        self.most_effort >= self.limited.least_effort()
    }

    fn is_sustainable(&self) -> bool {
        let passes = match &self.worst {
            Some(worst) => !self.limited.breaks(worst),
            None => self.blim() == 0.0,
        };
        passes && self.is_effort_allowed()
    }

    fn outcome(&self, has_counterexample: bool) -> AdviceOutcome {
        if self.is_sustainable() {
            AdviceOutcome::Sustainable
        } else if has_counterexample {
            AdviceOutcome::Unsafe
        } else if !self.is_effort_allowed() {
            AdviceOutcome::AboveFlim
        } else if self.worst.is_some() {
            AdviceOutcome::Undecided
        } else {
            AdviceOutcome::NoSpawners
        }
    }

    /// The form of the test that suits the model's curve, and its left and right side.
    fn inequality(&self, model: &AgeModel) -> (Inequality, Option<f64>, Option<f64>) {
        let test = self.binding_test();
        let general = (
            Inequality::NextSsb,
            self.least_next_ssb(),
            Some(self.blim()),
        );
        let [stock] = model.stocks.as_slice() else {
            return general;
        };
        match &stock.recruitment {
            Recruitment::Constant(curve) => match test.least_recruitment() {
                Some(least) => (Inequality::Recruits, Some(curve.recruits), Some(least)),
                None => general,
            },
            Recruitment::Linear(_) => (Inequality::Replacement, test.least_next(1.0), Some(1.0)),
            Recruitment::BevertonHolt(_) | Recruitment::Ricker(_) | Recruitment::HockeyStick(_) => {
                general
            }
        }
    }

    /// The test as a column of the table of curves. `model` is the one that it was made from.
    async fn under(&self, curve: TestedCurve, model: &AgeModel) -> AdviceTest {
        let test = self.binding_test();
        let fishery = &self.limited.fishery;
        let (inequality, left, right) = self.inequality(model);
        let mut unfished = vec![0.0; fishery.dimension()];
        let is_bounded = fishery.equilibrium(0.0, &mut unfished);
        let mut least_next = vec![];
        for step in 0..=CHART_SPAN * WORST_POINTS {
            let ssb = self.blim() * f64::from(step) / f64::from(WORST_POINTS);
            least_next.extend(test.least_next(ssb).map(|next| [ssb, next]));
        }
        AdviceTest {
            curve,
            inequality,
            left,
            right,
            is_sustainable: self.is_sustainable(),
            unfished_ssb: is_bounded.then(|| test.ssb(&unfished, 0.0)),
            is_kernel_empty: is_kernel_empty(&self.problem, fishery).await,
            least_next,
        }
    }

    async fn advise(&self, state: &[f64]) -> Advice {
        let membership = self.problem.membership(state).await;
        Advice {
            ssb: self.ssb(state),
            is_viable: membership.is_viable,
            certainty: membership.certainty,
            usual: self.limited.usual_advice(state, self.most_effort),
            viable: self
                .problem
                .solver()
                .most_viable_effort(state, &self.problem.thresholds)
                .await,
        }
    }

    /// The usual and the viable advice for multiples of a state, from the one that is at Blim up.
    async fn advice_curves(&self, shape: &[f64]) -> [Vec<[f64; 2]>; 2] {
        let mut usual = vec![];
        let mut viable = vec![];
        let ssb = self.ssb(shape);
        if ssb > 0.0 && self.blim() > 0.0 {
            for step in ADVICE_POINTS..=CHART_SPAN * ADVICE_POINTS {
                let times_blim = f64::from(step) / f64::from(ADVICE_POINTS);
                let state: Vec<f64> = shape
                    .iter()
                    .map(|number| number * times_blim * self.blim() / ssb)
                    .collect();
                let advice = self.advise(&state).await;
                usual.extend(advice.usual.map(|effort| [advice.ssb, effort]));
                viable.extend(advice.viable.map(|effort| [advice.ssb, effort]));
            }
        }
        [usual, viable]
    }

    fn counterexample(&self) -> Option<FailingStock> {
        let fishery = &self.limited.fishery;
        let worst = self
            .worst
            .as_ref()
            .filter(|worst| self.limited.breaks(worst))?;
        // Under Ricker's curve fishing before spawning can save a stock that the least effort
        // loses.
        let mut multiples = LARGER.iter().map(|times| {
            worst
                .state
                .iter()
                .map(|number| times * number)
                .collect::<Vec<f64>>()
        });
        let state =
            multiples.find(|state| self.limited.usual_advice(state, self.most_effort).is_none())?;
        let years =
            std::iter::successors(Some(state.clone()), |state| Some(self.limited.next(state)));
        let mut ages = vec![];
        for stock in 0..fishery.stocks().len() {
            let age = state[fishery.age_span(stock)]
                .iter()
                .position(|number| *number > 0.0);
            ages.extend(age.map(|age| (stock, age)));
        }
        Some(FailingStock {
            ssb: years
                .take(YEARS_SHOWN)
                .map(|state| self.ssb(&state))
                .collect(),
            state,
            ages,
            is_limit_on_one_stock: self.binding_test().stock.is_some(),
            is_unfished: self.limited.least_effort() == 0.0,
        })
    }

    fn extensions(&self) -> Vec<Extension> {
        let stocks = self.limited.fishery.stocks();
        let mut extensions = vec![];
        if stocks
            .iter()
            .any(|stock| stock.f_before_spawning + stock.m_before_spawning > 0.0)
        {
            extensions.push(Extension::MortalityBeforeSpawning);
        }
        if stocks.iter().any(|stock| stock.recruit_lag != 1) {
            extensions.push(Extension::RecruitLag);
        }
        if stocks.len() > 1 {
            extensions.push(Extension::SeveralStocks);
        }
        if self.limited.limits.len() > 1 {
            extensions.push(Extension::SeveralLimits);
        }
        if !self.limited.fishery.is_monotone() {
            extensions.push(Extension::DomedRecruitment);
        }
        extensions
    }
}

/// The scenario under each of the first stock's alternative curves or, if it has none, under each
/// other kind.
fn other_curves(scenario: &Scenario, model: &AgeModel) -> Vec<(TestedCurve, Scenario)> {
    let first = &model.stocks[0];
    let mut others = vec![];
    for (index, alternative) in first.alternatives.iter().enumerate() {
        let mut other = scenario.clone();
        if let Some(model) = other.age_model_mut() {
            model.stocks[0].recruitment = alternative.recruitment.clone();
        }
        others.push((TestedCurve::Alternative(index), other));
    }
    if !others.is_empty() {
        return others;
    }
    for kind in RecruitmentKind::ALL
        .into_iter()
        .filter(|kind| *kind != first.recruitment.variant())
    {
        let mut other = scenario.clone();
        for stock in (0..model.stocks.len()).rev() {
            set_recruitment_kind(&mut other, stock, kind.key());
        }
        others.push((TestedCurve::Converted(kind), other));
    }
    others
}
