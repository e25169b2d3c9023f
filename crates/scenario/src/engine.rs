//! Answering scenarios, in one go or in steps.

use std::rc::Rc;

use leeway_catalogue::{Language, say};
use leeway_core::Steps;

use crate::answers::{self, Context, Memory};
use crate::error::{Error, ErrorKind};
use crate::findings::Findings;
use crate::format::{Model, Question, Scenario};
use crate::report::Report;
use crate::{lessons, limits, link, wording};

/// Checks a scenario and answers its question, in the current language.
///
/// ```
/// use leeway_scenario::report::{Answer, Certainty};
///
/// let scenario = leeway_scenario::link::open("?preset=toothfish&yield=9000")?.scenario;
/// let report = leeway_scenario::run(&scenario)?;
/// let verdict = report.verdict().unwrap();
/// assert_eq!((verdict.answer, verdict.certainty), (Answer::No, Certainty::Proved));
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
pub fn run(scenario: &Scenario) -> Result<Report, Error> {
    let mut job = Engine::default().start(scenario.clone());
    loop {
        if let Step::Done(outcome) = job.step() {
            return outcome;
        }
    }
}

/// Answers one scenario after another, reusing recent results where their inputs have not changed.
///
/// ```
/// use leeway_scenario::{Engine, Step, presets};
///
/// let engine = Engine::with_drafts();
/// let mut job = engine.start(presets::preset("toothfish")?);
/// let mut drafts = 0;
/// let report = loop {
///     match job.step() {
///         Step::Working => {}
///         Step::Draft(_) => drafts += 1,
///         Step::Done(outcome) => break outcome?,
///     }
/// };
/// assert!(drafts > 0 && !report.verdict().unwrap().is_first_look());
/// # Ok::<(), leeway_scenario::Error>(())
/// ```
#[derive(Default)]
pub struct Engine {
    memory: Rc<Memory>,
    drafts: bool,
}

type Solved = Result<Box<dyn Findings>, Error>;

impl Engine {
    /// An engine whose jobs also give coarse answers on the way.
    pub fn with_drafts() -> Self {
        Self {
            drafts: true,
            ..Self::default()
        }
    }

    /// Prepares the answer to a scenario. Dropping the job abandons it.
    pub fn start(&self, scenario: Scenario) -> Job {
        self.job(scenario, async |scenario, context| {
            let solved = answers::solve(scenario, context).await;
            solved.map_err(|refusal| wording::refusal(scenario, refusal))
        })
    }

    /// Like [`start`](Self::start), if the scenario asks for the frontier of an age-structured
    /// model and [resamples](Scenario::resamples) nothing. A program needs none of the other
    /// solvers' code to call this, so it can load them later.
    pub fn start_age_frontier(&self, scenario: &Scenario) -> Option<Job> {
        let (Model::AgeStructured(model), Question::Frontier(question)) =
            (scenario.model.clone(), scenario.question.clone())
        else {
            return None;
        };
        if scenario.resamples() {
            return None;
        }
        Some(self.job(scenario.clone(), async move |scenario, context| {
            let findings =
                answers::age_frontier(scenario, &model, &question, None, context).await?;
            Ok(Box::new(findings) as Box<dyn Findings>)
        }))
    }

    fn job(
        &self,
        scenario: Scenario,
        solve: impl AsyncFnOnce(&Scenario, &Context) -> Solved + 'static,
    ) -> Job {
        let scenario = Rc::new(scenario);
        let context = Rc::new(Context::new(Rc::clone(&self.memory), self.drafts));
        let steps = Steps::new({
            let scenario = Rc::clone(&scenario);
            let context = Rc::clone(&context);
            async move {
                scenario.check()?;
                solve(&scenario, &context).await
            }
        });
        Job {
            scenario,
            context,
            steps,
        }
    }
}

/// An answer in progress.
pub struct Job {
    scenario: Rc<Scenario>,
    context: Rc<Context>,
    steps: Steps<'static, Solved>,
}

/// Why [`Job::step`] returned.
#[derive(Debug)]
pub enum Step {
    /// There is more to do.
    Working,
    /// Here is a coarse or partial answer, and there is more to do.
    Draft(Report),
    /// The job is over.
    Done(Result<Report, Error>),
}

impl Job {
    /// Works for about a millisecond. It must not be called again after [`Step::Done`].
    pub fn step(&mut self) -> Step {
        if self.work() > limits::WORK {
            let kind = ErrorKind::TooLarge {
                found: self.work(),
                most: limits::WORK,
            };
            return Step::Done(Err(kind.at("question", say!(error_too_much_work))));
        }
        if let Some(solved) = self.steps.step() {
            Step::Done(solved.map(|findings| self.report(&*findings)))
        } else if let Some(draft) = self.context.take_draft() {
            Step::Draft(self.report(&*draft))
        } else {
            Step::Working
        }
    }

    /// The share that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.context.pace.progress()
    }

    /// The units of work done, which are the same on every machine.
    pub fn work(&self) -> u64 {
        self.context.pace.work()
    }

    fn report(&self, findings: &dyn Findings) -> Report {
        let mut report = findings.report(&self.scenario);
        wording::add_model_notes(&self.scenario, report.verdict_mut());
        wording::add_uncertainty_warning(&self.scenario, &mut report);
        if Language::current() != Language::ENGLISH && lessons::asks_for_words(&self.scenario) {
            // A preset's labels are in the reader's language too. Its link opens it in any other.
            let link = lessons::link_without_lesson(&self.scenario);
            let mut english = Language::ENGLISH.during(|| match link::open(&link) {
                Ok(opened) => findings.report(&opened.scenario),
                Err(_) => findings.report(&self.scenario),
            });
            let english = std::mem::take(english.verdict_mut());
            report.verdict_mut().in_english = vec![english.sentence, english.detail];
        }
        report
    }
}
