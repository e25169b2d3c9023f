//! The worker that answers scenarios. It works in slices, so that a newer request can replace the current one.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use js_sys::Date;
use leeway_scenario::{Engine, Error, Job, Report, Scenario, Step};
use leeway_web::{Reply, Request};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent, MessagePort};

use crate::rest::NOT_LOADED;

/// Milliseconds of work between looks at the message queue.
const SLICE: f64 = 6.0;
/// How long a job that has shown nothing may hold up a newer one. Without this, a steady drag would show no picture.
const PATIENCE: f64 = 120.0;
/// How long a job keeps its first draft back. If it ends sooner, the page paints once instead of twice.
const HOLD: f64 = 12.0;
/// Milliseconds between reports of progress.
const PROGRESS: f64 = 100.0;

struct Running {
    id: u32,
    job: Job,
    started: f64,
    reported: f64,
    /// A draft that has not been sent.
    draft: Option<Report>,
    has_shown: bool,
}

struct Solver {
    own: Weak<RefCell<Self>>,
    scope: DedicatedWorkerGlobalScope,
    /// A message to this port calls [`Solver::work`] after any waiting requests have been received.
    alarm: MessagePort,
    alarm_is_set: bool,
    engine: Engine,
    waiting: Option<JsValue>,
    /// The last request to have been taken up.
    latest: u32,
    running: Option<Running>,
}

/// Makes this worker the solver.
pub fn start(scope: &DedicatedWorkerGlobalScope) -> Result<(), JsValue> {
    let channel = MessageChannel::new()?;
    let solver = Rc::new_cyclic(|own| {
        RefCell::new(Solver {
            own: Weak::clone(own),
            scope: scope.clone(),
            alarm: channel.port1(),
            alarm_is_set: false,
            engine: Engine::with_drafts(),
            waiting: None,
            latest: 0,
            running: None,
        })
    });
    let listener = |handle: fn(&mut Solver, JsValue) -> Result<(), JsValue>| {
        let solver = Rc::clone(&solver);
        let listener = move |event: MessageEvent| handle(&mut solver.borrow_mut(), event.data());
        Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(listener).into_js_value()
    };
    scope.set_onmessage(Some(listener(Solver::receive).unchecked_ref()));
    channel
        .port2()
        .set_onmessage(Some(listener(|solver, _| solver.work()).unchecked_ref()));
    solver.borrow().send(&Reply::Ready)
}

impl Solver {
    fn send(&self, reply: &Reply) -> Result<(), JsValue> {
        self.scope
            .post_message(&serde_wasm_bindgen::to_value(reply)?)
    }

    fn receive(&mut self, request: JsValue) -> Result<(), JsValue> {
        self.waiting = Some(request);
        self.set_alarm()
    }

    fn set_alarm(&mut self) -> Result<(), JsValue> {
        let has_work = self.waiting.is_some() || self.running.is_some();
        if has_work && !std::mem::replace(&mut self.alarm_is_set, true) {
            self.alarm.post_message(&JsValue::NULL)?;
        }
        Ok(())
    }

    fn take_up(&mut self, Request { id, scenario }: Request) -> Result<(), JsValue> {
        (self.latest, self.running) = (id, None);
        let scenario = match Scenario::from_json(&scenario) {
            Ok(scenario) => scenario,
            Err(error) => return self.send(&Reply::Done(id, Err(error))),
        };
        if let Some(job) = self.engine.start_age_frontier(&scenario) {
            return self.run(id, job);
        }
        let solver = self.own.upgrade().ok_or(JsValue::NULL)?;
        spawn_local(async move {
            let fetched = crate::split::solvers().await;
            let solver = &mut *solver.borrow_mut();
            let outcome = match fetched {
                _ if solver.latest != id => Ok(()),
                Ok(start) => solver.run(id, start(&solver.engine, scenario)),
                Err(_) => solver.send(&Reply::Done(id, Err(Error::new("", NOT_LOADED)))),
            };
            outcome.unwrap_throw();
        });
        Ok(())
    }

    fn run(&mut self, id: u32, job: Job) -> Result<(), JsValue> {
        let now = Date::now();
        self.running = Some(Running {
            id,
            job,
            started: now,
            reported: now,
            draft: None,
            has_shown: false,
        });
        self.set_alarm()
    }

    fn work(&mut self) -> Result<(), JsValue> {
        self.alarm_is_set = false;
        let now = Date::now();
        let may_yield = self
            .running
            .as_ref()
            .is_none_or(|running| running.has_shown || now - running.started > PATIENCE);
        if let Some(request) = self.waiting.take_if(|_| may_yield) {
            self.take_up(serde_wasm_bindgen::from_value(request)?)?;
        }
        while let Some(running) = self
            .running
            .as_mut()
            .filter(|_| (0.0..SLICE).contains(&(Date::now() - now)))
        {
            let id = running.id;
            match running.job.step() {
                Step::Working => {}
                Step::Draft(report) => running.draft = Some(report),
                Step::Done(outcome) => {
                    self.running = None;
                    self.send(&Reply::Done(id, outcome))?;
                    break;
                }
            }
            if let Some(report) = running
                .draft
                .take_if(|_| Date::now() - running.started >= HOLD)
            {
                running.has_shown = true;
                self.send(&Reply::Draft(id, report))?;
                break;
            } else if now - running.reported > PROGRESS {
                running.reported = now;
                let share = running.job.progress();
                self.send(&Reply::Progress(id, share))?;
            }
        }
        self.set_alarm()
    }
}
