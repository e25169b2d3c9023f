//! The page's end of the solver: it sends each valid scenario, keeps the newest answer and restarts a dead worker.

use std::sync::Arc;

use leeway_scenario::format::{Frontier, Question};
use leeway_scenario::{Error, Report, Scenario};
use leeway_web::{Reply, Request};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent, Worker};

use crate::notices::Notices;
use crate::store::Store;

/// A worker that dies this many times without giving an answer is left until the scenario changes.
const MOST_CRASHES: u32 = 2;

/// How the report on show stands to the scenario.
#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// It is the answer.
    Current,
    /// It is coarse, or of an earlier scenario. Long work gives the share that is done.
    Working(Option<f64>),
    /// It is of an earlier scenario, and this one has no answer.
    Refused(Error),
}

/// The solver's output.
#[derive(Clone, Copy)]
pub struct Solver {
    /// The newest report.
    pub report: RwSignal<Option<Arc<Report>>>,
    pub status: RwSignal<Status>,
    /// The last scenario to have been answered in full.
    pub answered: RwSignal<Option<Arc<Scenario>>>,
    store: Store,
    notices: Notices,
    line: StoredValue<Line, LocalStorage>,
}

#[derive(Default)]
struct Line {
    worker: Option<Worker>,
    is_ready: bool,
    latest: u32,
    /// The first request since another scenario was opened. Answers to earlier ones are of no use.
    oldest: u32,
    crashes: u32,
}

/// The page's solver.
pub fn solver() -> Solver {
    expect_context()
}

impl Solver {
    pub fn start(store: Store, notices: Notices) -> Self {
        let status = RwSignal::new(Status::Working(None));
        let solver = Self {
            report: RwSignal::new(None),
            status,
            answered: RwSignal::new(None),
            store,
            notices,
            line: StoredValue::new_local(Line::default()),
        };
        solver.spawn();
        Effect::new(move |last_title: Option<String>| {
            let title = store.valid.read().title.clone();
            solver.line.update_value(|line| {
                (line.latest, line.crashes) = (line.latest + 1, 0);
                if last_title.as_ref() != Some(&title) {
                    line.oldest = line.latest;
                }
            });
            if solver.line.with_value(|line| line.worker.is_none()) {
                solver.spawn();
            }
            solver.ask();
            title
        });
        solver
    }

    fn spawn(self) {
        let Ok(worker) = start_worker("page", &wasm_bindgen::module()) else {
            return self.give_up("could not start");
        };
        let receive = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
            serde_wasm_bindgen::from_value(event.data())
                .map_or_else(|_| self.crashed(), |reply| self.receive(reply));
        });
        let crash = Closure::<dyn Fn(Event)>::new(move |event: Event| {
            event.prevent_default();
            self.crashed();
        });
        worker.set_onmessage(Some(receive.into_js_value().unchecked_ref()));
        worker.set_onerror(Some(crash.into_js_value().unchecked_ref()));
        self.line
            .update_value(|line| (line.worker, line.is_ready) = (Some(worker), false));
    }

    /// Sends the scenario, or sends it again.
    pub fn ask(self) {
        self.status.set(Status::Working(None));
        let line = self.line.read_value();
        let Some(worker) = line.worker.as_ref().filter(|_| line.is_ready) else {
            return;
        };
        let request = Request {
            id: line.latest,
            scenario: as_shown(&self.store.valid.get_untracked()).to_compact_json(),
        };
        let message = serde_wasm_bindgen::to_value(&request).map_err(JsValue::from);
        if message
            .and_then(|message| worker.post_message(&message))
            .is_err()
        {
            self.status.set(Status::Refused(Error::new(
                "",
                "The scenario could not be sent to the solver.",
            )));
        }
    }

    fn receive(self, reply: Reply) {
        let (oldest, latest) = self.line.with_value(|line| (line.oldest, line.latest));
        match reply {
            Reply::Ready => {
                self.line.write_value().is_ready = true;
                self.ask();
            }
            Reply::Progress(id, share) if id == latest => {
                self.status.set(Status::Working(Some(share)))
            }
            Reply::Draft(id, report) if id >= oldest => self.report.set(Some(Arc::new(report))),
            Reply::Done(id, Ok(report)) if id >= oldest => {
                self.line.write_value().crashes = 0;
                self.report.set(Some(Arc::new(report)));
                if id == latest {
                    self.answered.set(Some(self.store.valid.get_untracked()));
                    self.status.set(Status::Current);
                }
            }
            Reply::Done(id, Err(error)) if id == latest => self.status.set(Status::Refused(error)),
            _ => {}
        }
    }

    fn stop(self) {
        if let Some(worker) = self.line.write_value().worker.take() {
            worker.set_onmessage(None);
            worker.set_onerror(None);
            worker.terminate();
        }
    }

    fn crashed(self) {
        self.stop();
        self.line.write_value().crashes += 1;
        if self.line.read_value().crashes >= MOST_CRASHES {
            return self.give_up("keeps stopping on this scenario");
        }
        self.notices
            .warn("The solver stopped unexpectedly and was restarted. Nothing was lost.");
        self.spawn();
    }

    fn give_up(self, why: &str) {
        self.stop();
        let message = format!(
            "The solver {why}. Change something to try again, or reload: your work is in the address."
        );
        self.status.set(Status::Refused(Error::new("", message)));
    }
}

#[wasm_bindgen]
extern "C" {
    /// `start.js` defines this, since it knows which folder the build is in.
    #[wasm_bindgen(catch, js_name = newLeewayWorker)]
    fn new_worker(name: &str) -> Result<Worker, JsValue>;
}

/// Starts a worker that runs the binary of this name. It fetches that binary, unless it is given the compiled module.
pub fn start_worker(name: &str, module: &JsValue) -> Result<Worker, JsValue> {
    let worker = new_worker(name)?;
    worker.post_message(module)?;
    Ok(worker)
}

/// The scenario with a question that the page has a view for: a maximin is one point of a frontier.
pub fn as_shown(scenario: &Scenario) -> Scenario {
    let mut shown = scenario.clone();
    if let Question::Maximin(maximin) = &scenario.question {
        let mut frontier = Frontier::default();
        let mut others = scenario
            .thresholds
            .keys()
            .cloned()
            .chain(scenario.indicator_names());
        frontier.against = others.find(|name| *name != maximin.of).unwrap_or_default();
        (frontier.of, frontier.tolerance, frontier.grid) =
            (maximin.of.clone(), maximin.tolerance, maximin.grid);
        shown.question = Question::Frontier(frontier);
    }
    shown
}
