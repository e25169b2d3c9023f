//! Answering scenarios, in one go or in steps.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use leeway_core::{Pace, Steps};
use serde::Serialize;

use crate::format::{Model, Question};
use crate::{Error, Report, Scenario, answers, limits};

/// Checks a scenario and answers its question.
pub fn run(scenario: &Scenario) -> Result<Report, Error> {
    let mut job = Engine::default().start(scenario.clone());
    loop {
        if let Step::Done(outcome) = job.step() {
            return outcome;
        }
    }
}

/// Answers one scenario after another, reusing recent results where their inputs have not changed.
#[derive(Default)]
pub struct Engine {
    memory: Rc<Memory>,
    drafts: bool,
}

type Memory = RefCell<Vec<(String, Rc<dyn Any>)>>;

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
        self.job(async move |context| answers::answer(&scenario, context).await)
    }

    /// Like [`start`](Self::start), if the scenario asks for the frontier of an age-structured model. A program needs
    /// none of the other solvers' code to call this, so it can load them later.
    pub fn start_age_frontier(&self, scenario: &Scenario) -> Option<Job> {
        let (Model::AgeStructured(_), Question::Frontier(question)) =
            (&scenario.model, &scenario.question)
        else {
            return None;
        };
        let (scenario, question) = (scenario.clone(), question.clone());
        Some(self.job(async move |context| {
            scenario.check()?;
            answers::age_frontier(&scenario, &question, context).await
        }))
    }

    fn job(&self, answer: impl AsyncFnOnce(&Context) -> Result<Report, Error> + 'static) -> Job {
        let memory = Rc::clone(&self.memory);
        let context = Rc::new(Context {
            pace: Pace::default(),
            memory,
            drafts: self.drafts,
            draft: RefCell::default(),
        });
        let shared = Rc::clone(&context);
        Job {
            context,
            steps: Steps::new(async move { answer(&shared).await }),
        }
    }
}

/// An answer in progress.
pub struct Job {
    context: Rc<Context>,
    steps: Steps<'static, Result<Report, Error>>,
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
            let message = "needs too much work to answer: use fewer starts, points, cells or years";
            return Step::Done(Err(Error::new("question", message)));
        }
        match self.steps.step() {
            Some(outcome) => Step::Done(outcome),
            None => self.context.draft.take().map_or(Step::Working, Step::Draft),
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
}

/// What an answer in progress can use.
pub(crate) struct Context {
    pub pace: Pace,
    /// Whether anyone wants drafts.
    pub drafts: bool,
    memory: Rc<Memory>,
    draft: RefCell<Option<Report>>,
}

impl Context {
    /// How many results are kept.
    const KEPT: usize = 24;

    /// Hands out a draft.
    pub async fn show(&self, draft: Report) {
        self.draft.replace(Some(draft));
        self.pace.pause().await;
    }

    /// The result remembered for `key`, if there is one.
    pub fn recall<T: 'static>(&self, key: &str) -> Option<Rc<T>> {
        let mut memory = self.memory.borrow_mut();
        let index = memory
            .iter()
            .position(|(known, value)| known == key && value.is::<T>())?;
        memory[..=index].rotate_right(1);
        Rc::clone(&memory[0].1).downcast().ok()
    }

    /// The result remembered for `key`, or else that of `work`.
    pub fn remember<T: 'static>(
        &self,
        key: String,
        work: impl Future<Output = T>,
    ) -> impl Future<Output = Rc<T>> {
        // A solver's state is large, and each caller's would hold copies of it, until together they overflowed the stack.
        let work = Box::pin(work);
        async move {
            if let Some(known) = self.recall(&key) {
                return known;
            }
            let result = Rc::new(work.await);
            let mut memory = self.memory.borrow_mut();
            memory.insert(0, (key, Rc::clone(&result) as Rc<dyn Any>));
            memory.truncate(Self::KEPT);
            result
        }
    }
}

/// A key that stands for the inputs of a result.
pub(crate) fn key(inputs: &impl Serialize) -> String {
    serde_json::to_string(inputs).unwrap_or_default()
}
