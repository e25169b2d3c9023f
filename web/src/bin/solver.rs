//! The worker that answers scenarios. It works in slices, so that a newer request can replace the current one.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Date;
use leeway_scenario::{Engine, Job, Step};
use leeway_web::{BUILD, Reply, Request};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent, MessagePort};

/// Milliseconds of work between looks at the message queue.
const SLICE: f64 = 6.0;
/// How long a job that has shown nothing may hold up a newer one. Without this, a steady drag would show no picture.
const PATIENCE: f64 = 120.0;
/// Milliseconds between reports of progress.
const PROGRESS: f64 = 100.0;

struct Running {
    id: u32,
    job: Job,
    started: f64,
    reported: f64,
    has_shown: bool,
}

struct Solver {
    scope: DedicatedWorkerGlobalScope,
    /// A message to this port calls [`Solver::work`] after any waiting requests have been received.
    alarm: MessagePort,
    alarm_is_set: bool,
    engine: Engine,
    waiting: Option<JsValue>,
    running: Option<Running>,
}

fn main() -> Result<(), JsValue> {
    console_error_panic_hook::set_once();
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let channel = MessageChannel::new()?;
    let solver = Rc::new(RefCell::new(Solver {
        scope: scope.clone(),
        alarm: channel.port1(),
        alarm_is_set: false,
        engine: Engine::with_drafts(),
        waiting: None,
        running: None,
    }));
    let listener = |handle: fn(&mut Solver, JsValue) -> Result<(), JsValue>| {
        let solver = Rc::clone(&solver);
        let listener = move |event: MessageEvent| handle(&mut solver.borrow_mut(), event.data());
        Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(listener).into_js_value()
    };
    scope.set_onmessage(Some(listener(Solver::receive).unchecked_ref()));
    channel.port2().set_onmessage(Some(listener(|solver, _| solver.work()).unchecked_ref()));
    solver.borrow().send(&Reply::Ready(BUILD.into()))
}

impl Solver {
    fn send(&self, reply: &Reply) -> Result<(), JsValue> {
        self.scope.post_message(&serde_wasm_bindgen::to_value(reply)?)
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

    fn work(&mut self) -> Result<(), JsValue> {
        self.alarm_is_set = false;
        let now = Date::now();
        let may_yield =
            self.running.as_ref().is_none_or(|running| running.has_shown || now - running.started > PATIENCE);
        if let Some(request) = self.waiting.take_if(|_| may_yield) {
            let Request { id, scenario } = serde_wasm_bindgen::from_value(request)?;
            self.running =
                Some(Running { id, job: self.engine.start(scenario), started: now, reported: now, has_shown: false });
        }
        while let Some(running) = self.running.as_mut().filter(|_| (0.0..SLICE).contains(&(Date::now() - now))) {
            let id = running.id;
            match running.job.step() {
                Step::Working if now - running.reported > PROGRESS => {
                    running.reported = now;
                    let share = running.job.progress();
                    self.send(&Reply::Progress(id, share))?;
                }
                Step::Working => {}
                Step::Draft(report) => {
                    running.has_shown = true;
                    self.send(&Reply::Draft(id, report))?;
                    break;
                }
                Step::Done(outcome) => {
                    self.running = None;
                    self.send(&Reply::Done(id, outcome))?;
                }
            }
        }
        self.set_alarm()
    }
}
