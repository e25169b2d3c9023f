//! The `probability` question for an age-structured model: the least-effort rule under variable
//! recruitment.

use std::rc::Rc;

use leeway_core::Pace;
use leeway_core::age::{AgeSystem, Histories, Outcome};
use leeway_core::kernel::Trials;
use leeway_core::monotone::FREE;
use leeway_core::rules::{self, Trial};

use super::chance::RUNS;
use super::context::{Context, key};
use super::exact_frontier::{FIRST_POINTS, FIRST_TOLERANCE};
use super::monotone_problem::{MonotoneProblem, age_system};
use super::percentiles;
use super::unknown::{self, Uncertain};
use crate::error::Error;
use crate::findings::certainty::Conclusion;
use crate::findings::monotone::{AGAINST, OF};
use crate::findings::probability::{
    AgeProbability, Assurance, ERRORS_FOR_95, Futures, FuturesBasis, RUNS_DRAWN, Spread,
    StartProbability, UncertainFrontier,
};
use crate::format::{AgeModel, Probability, Scenario};
use crate::report::{Certainty, Estimated, Risk};

/// The criteria at [`OF`] and [`AGAINST`].
const AXES: [&str; 2] = ["yield", "ssb"];

/// The number of histories in a first look.
const FIRST_RUNS: usize = 30;

/// The points on a frontier that holds for ever.
const POINTS: usize = 40;

/// The catches at which a simulated frontier is found, less one.
const CATCHES: u32 = 20;

/// The halvings that find the greatest of those catches, to under 1% of the most that can be
/// caught.
const HALVINGS: usize = 7;

type Frontiers = Result<Vec<UncertainFrontier>, Error>;

/// A stock under variable recruitment.
struct Variable<'a> {
    scenario: &'a Scenario,
    model: &'a AgeModel,
    question: &'a Probability,
    problem: MonotoneProblem<'a>,
    /// The problem's system, as the histories need it.
    system: AgeSystem,
    uncertain: Uncertain,
    context: &'a Context,
    pace: &'a Pace,
}

/// Seeded histories.
enum Drawn {
    /// Only the recruits vary, about the model's curve.
    Recruits(Histories),
    Resampled(Rc<rules::Futures>),
}

pub(super) async fn solve(
    scenario: &Scenario,
    model: &AgeModel,
    question: &Probability,
    context: &Context,
) -> Result<AgeProbability, Error> {
    let pace = &context.pace;
    let problem = MonotoneProblem::of_ages(scenario, model, &AXES, pace)?;
    let own = Some(scenario.variability());
    let mut uncertain = Uncertain::new(scenario, model.fishery()?, own, question.sigma);
    uncertain.leave_out_advice_error();
    let stock = Variable {
        scenario,
        model,
        question,
        problem,
        system: age_system(scenario, model, &AXES)?,
        uncertain,
        context,
        pace,
    };
    let runs = question.runs.unwrap_or(RUNS);
    let Some(start) = scenario.chosen_start() else {
        return Ok(stock.follow_starts(runs).await);
    };

    // The frontiers do not depend on the target, so dragging it does not find them again.
    let others = format!(
        "{:?}{:?}",
        &stock.problem.thresholds[AGAINST + 1..],
        stock.problem.criteria
    );
    let futures = (stock.uncertain.inputs, scenario.view.seed);
    let inputs = key(&(start, question, futures, others));
    if context.drafts && runs > 2 * FIRST_RUNS {
        let frontiers = match context.recall::<Frontiers>(&inputs) {
            Some(known) => Result::clone(&known)?,
            None => {
                stock
                    .lasting_frontiers(&start.state, FIRST_POINTS, Some(FIRST_TOLERANCE))
                    .await?
            }
        };
        let draft = as_first_look(stock.follow_starts(FIRST_RUNS).await);
        context.show(AgeProbability { frontiers, ..draft }).await;
    }
    let findings = stock.follow_starts(runs).await;
    let find_frontiers = async {
        let mut frontiers = stock.lasting_frontiers(&start.state, POINTS, None).await?;
        if context.drafts {
            context
                .show(AgeProbability {
                    frontiers: frontiers.clone(),
                    ..findings.clone()
                })
                .await;
        }
        frontiers.extend(stock.confident_frontiers(&start.state, runs).await);
        Frontiers::Ok(frontiers)
    };
    let frontiers = Result::clone(&*context.remember(inputs, find_frontiers).await)?;
    Ok(AgeProbability {
        frontiers,
        ..findings
    })
}

fn as_first_look(mut findings: AgeProbability) -> AgeProbability {
    for start in &mut findings.starts {
        start.certainty = Certainty::FirstLook;
    }
    if let Some(futures) = &mut findings.chosen {
        futures.conclusion = futures.conclusion.into_first_look();
    }
    findings
}

impl Variable<'_> {
    async fn histories(&self, runs: usize) -> Drawn {
        let (years, seed) = (self.question.horizon, self.scenario.view.seed.into());
        if self.uncertain.resampled.is_any_used() {
            Drawn::Resampled(
                self.uncertain
                    .futures([runs, years], seed, self.context)
                    .await,
            )
        } else {
            let law = self.scenario.variability().law();
            Drawn::Recruits(Histories::varying(runs, years, law, seed))
        }
    }

    /// Follows the least-effort rule, and watches one criterion. Recruitment never falls as the
    /// stock grows if it `is_levelled`.
    async fn follow(
        &self,
        drawn: &Drawn,
        start: &[f64],
        signed: &[f64],
        watched: usize,
        is_levelled: bool,
    ) -> Vec<Outcome> {
        match drawn {
            Drawn::Recruits(histories) => {
                let levelled = self.system.levelled().filter(|_| is_levelled);
                let system = levelled.unwrap_or(&self.system);
                histories
                    .follow(system, start, signed, watched, self.pace)
                    .await
            }
            Drawn::Resampled(futures) => {
                let indicators = self.system.indicators();
                let mut trial = Trial::new(futures, start, futures.years(), self.pace);
                trial.is_levelled = is_levelled;
                let thresholds = unknown::thresholds(indicators, signed);
                trial.outcomes(&thresholds, indicators[watched]).await
            }
        }
    }

    fn is_monotone(&self, drawn: &Drawn) -> bool {
        match drawn {
            Drawn::Recruits(_) => self.system.levelled().is_none(),
            Drawn::Resampled(futures) => futures.is_monotone(),
        }
    }

    fn blim(&self) -> f64 {
        self.problem.thresholds[AGAINST]
    }

    fn stays_above_blim(&self, outcome: &Outcome) -> bool {
        outcome.watched.iter().all(|&ssb| ssb >= self.blim())
    }

    fn succeeds(&self, outcome: &Outcome) -> bool {
        outcome.others_held && self.stays_above_blim(outcome)
    }

    fn trials(&self, outcomes: &[Outcome]) -> Trials {
        Trials::new(
            outcomes
                .iter()
                .filter(|outcome| self.succeeds(outcome))
                .count(),
            outcomes.len(),
        )
    }

    /// The findings without their frontiers. Every start meets the same histories.
    async fn follow_starts(&self, runs: usize) -> AgeProbability {
        let histories = self.histories(runs).await;
        let mut findings = AgeProbability {
            question: self.question.clone(),
            starts: vec![],
            chosen: None,
            frontiers: vec![],
            resampled: self.uncertain.resampled,
        };
        for (index, start) in self.scenario.starts.iter().enumerate() {
            let outcomes = self
                .follow(
                    &histories,
                    &start.state,
                    &self.problem.thresholds,
                    AGAINST,
                    false,
                )
                .await;
            findings.starts.push(StartProbability {
                probability: self.trials(&outcomes).share(),
                certainty: Certainty::Checked,
            });
            if index == self.scenario.view.start {
                findings.chosen = Some(self.futures(&histories, &start.state, &outcomes).await);
            }
        }
        findings
    }

    async fn futures(&self, histories: &Drawn, start: &[f64], outcomes: &[Outcome]) -> Futures {
        let aim = self.question.aim();
        let trials = self.trials(outcomes);
        let [low, high] = trials.interval(ERRORS_FOR_95);
        // No rule does better than the least effort would if recruitment never fell.
        let mut best_possible = high;
        if high < aim && !self.is_monotone(histories) {
            let outcomes = self
                .follow(histories, start, &self.problem.thresholds, AGAINST, true)
                .await;
            best_possible = self.trials(&outcomes).interval(ERRORS_FOR_95)[1];
        }
        let (basis, certainty) = if low >= aim || best_possible < aim {
            (FuturesBasis::Clear, Certainty::Checked)
        } else if high < aim {
            (FuturesBasis::OtherRuleMightReach, Certainty::Undecided)
        } else {
            (FuturesBasis::WithinSamplingError, Certainty::Undecided)
        };
        let catches = self
            .follow(histories, start, &self.problem.thresholds, OF, false)
            .await;
        let mut futures = Futures {
            trials,
            successes: vec![],
            failures: vec![],
            ssb: spread(outcomes),
            catch: spread(&catches),
            risk: self.risk(outcomes),
            basis,
            conclusion: Conclusion::yes_or_no(low >= aim, certainty)
                .with_error(Estimated::Probability, Some(0.5 * (high - low))),
        };
        for outcome in outcomes.iter().take(RUNS_DRAWN) {
            let drawn = if self.succeeds(outcome) {
                &mut futures.successes
            } else {
                &mut futures.failures
            };
            drawn.push(outcome.watched.clone());
        }
        futures
    }

    fn risk(&self, outcomes: &[Outcome]) -> Risk {
        let years = 0..self.question.horizon;
        let by_year: Vec<f64> = years
            .map(|year| share(outcomes, |outcome| outcome.watched[year] < self.blim()))
            .collect();
        Risk {
            worst_year: by_year.iter().copied().fold(0.0, f64::max),
            ever: share(outcomes, |outcome| !self.stays_above_blim(outcome)),
            by_year,
        }
    }

    /// The frontiers for ever, with the usual recruits and with the fewest.
    async fn lasting_frontiers(
        &self,
        start: &[f64],
        points: usize,
        tolerance: Option<f64>,
    ) -> Frontiers {
        let worst = self.question.worst.unwrap_or(Probability::WORST);
        let mut frontiers = vec![];
        for (share, assurance) in [
            (1.0, Assurance::NoVariability),
            (worst, Assurance::WorstCase(worst)),
        ] {
            let problem = MonotoneProblem::of_ages(
                self.scenario,
                &self.model.with_recruits(share),
                &AXES,
                self.pace,
            )?;
            let points = problem
                .with_tolerance(tolerance)
                .frontier(start, points)
                .await;
            frontiers.push(UncertainFrontier {
                assurance,
                points,
                sides: None,
            });
        }
        Ok(frontiers)
    }

    /// The frontier over the horizon at each confidence level.
    ///
    /// The least-effort rule depends only on the catch, so one set of histories at a catch gives
    /// the spawning biomass that can be kept with it at every confidence: a quantile of their
    /// lowest values.
    async fn confident_frontiers(&self, start: &[f64], runs: usize) -> Vec<UncertainFrontier> {
        let histories = self.histories(runs).await;
        let greatest = self
            .greatest_catch(
                &histories,
                start,
                rank(runs, self.question.aim(), ERRORS_FOR_95),
            )
            .await;
        let mut table = vec![];
        for step in (0..=CATCHES).rev() {
            self.pace
                .reached(1.0 - f64::from(step) / f64::from(CATCHES));
            let catch = greatest * f64::from(step) / f64::from(CATCHES);
            table.push((catch, self.lowest_ssbs(&histories, start, catch).await));
        }
        let mut frontiers = vec![];
        for &level in &self.question.levels {
            let [points, cautious, hopeful] = [0.0, -ERRORS_FOR_95, ERRORS_FOR_95]
                .map(|errors| quantile_curve(&table, rank(runs, level, errors)));
            frontiers.push(UncertainFrontier {
                assurance: Assurance::Confidence(level),
                points,
                sides: Some([cautious, hopeful]),
            });
        }
        frontiers
    }

    /// The greatest catch that the history at this rank can take in every year.
    async fn greatest_catch(&self, histories: &Drawn, start: &[f64], rank: usize) -> f64 {
        let mut taken = 0.0;
        let mut missed = self.problem.system().best(OF, start);
        for _ in 0..HALVINGS {
            let catch = f64::midpoint(taken, missed);
            if self.lowest_ssbs(histories, start, catch).await[rank] > FREE {
                taken = catch;
            } else {
                missed = catch;
            }
        }
        taken
    }

    /// Each history's lowest spawning biomass at a catch, from the worst up. It is [`FREE`] for one
    /// that breaks another threshold.
    async fn lowest_ssbs(&self, histories: &Drawn, start: &[f64], catch: f64) -> Vec<f64> {
        let mut thresholds = self.problem.thresholds.clone();
        thresholds[OF] = catch;
        thresholds[AGAINST] = FREE;
        let mut lowest = vec![];
        for outcome in self
            .follow(histories, start, &thresholds, AGAINST, false)
            .await
        {
            lowest.push(if outcome.others_held {
                outcome.watched.iter().copied().fold(f64::MAX, f64::min)
            } else {
                FREE
            });
        }
        lowest.sort_unstable_by(f64::total_cmp);
        lowest
    }
}

fn spread(outcomes: &[Outcome]) -> Spread {
    let series: Vec<&Vec<f64>> = outcomes.iter().map(|outcome| &outcome.watched).collect();
    percentiles::spread(&series)
}

fn share(outcomes: &[Outcome], test: impl Fn(&Outcome) -> bool) -> f64 {
    outcomes.iter().filter(|outcome| test(outcome)).count() as f64 / outcomes.len() as f64
}

/// The rank that leaves a confidence's share of the runs above it, moved by some standard errors of
/// a binomial count.
fn rank(runs: usize, confidence: f64, errors: f64) -> usize {
    let count = runs as f64;
    let rank =
        count * (1.0 - confidence) + errors * libm::sqrt(count * confidence * (1.0 - confidence));
    (rank.max(0.0) as usize).min(runs - 1)
}

/// `[ssb, catch]` for the history at a rank, at each catch of the table that it can take.
fn quantile_curve(table: &[(f64, Vec<f64>)], rank: usize) -> Vec<[f64; 2]> {
    let points = table.iter().map(|(catch, lowest)| [lowest[rank], *catch]);
    points.filter(|&[ssb, _]| ssb > FREE).collect()
}
