//! Running a solver in steps, without threads or an executor.

use alloc::boxed::Box;
use core::cell::Cell;
use core::future::poll_fn;
use core::pin::{Pin, pin};
use core::task::{Context, Poll, Waker};

/// Work between two pauses: about a millisecond.
const STEP: u64 = 200_000;

/// The work that a hot loop does between looks at the pace. Such loops are plain functions: the body of an `async` one is
/// compiled with its caller, which the site builds for size.
pub(crate) const BURST: usize = 10_000;

/// Counts a solver's work, holds its progress and makes it pause now and then.
///
/// A unit of work is one elementary update, such as one age for one year. Counts are the same on every machine.
#[derive(Debug, Default)]
pub struct Pace {
    work: Cell<u64>,
    paused_at: Cell<u64>,
    progress: Cell<f64>,
    part: Cell<Option<(f64, f64)>>,
}

impl Pace {
    /// The work done so far.
    pub fn work(&self) -> u64 {
        self.work.get()
    }

    /// The share of the job that is done, from 0 to 1. It never goes back.
    pub fn progress(&self) -> f64 {
        self.progress.get()
    }

    /// Says that what follows is part `index` of `count` equal parts of the job.
    pub fn begin_part(&self, index: usize, count: usize) {
        self.part
            .set(Some((index as f64 / count as f64, 1.0 / count as f64)));
        self.reached(0.0);
    }

    /// Records the share of the current part that is done.
    pub fn reached(&self, share: f64) {
        let (from, size) = self.part.get().unwrap_or((0.0, 1.0));
        self.progress
            .set(self.progress().max(from + size * share.clamp(0.0, 1.0)));
    }

    /// Counts `work`, and pauses if enough has been done since the last pause.
    pub async fn spend(&self, work: usize) {
        self.work.set(self.work() + work as u64);
        if self.work() - self.paused_at.get() >= STEP {
            self.pause().await;
        }
    }

    /// The result of a solver that counts its work here, unless it takes more than `budget`.
    pub fn within<T>(
        &self,
        budget: u64,
        solver: impl Future<Output = T>,
    ) -> impl Future<Output = Option<T>> {
        // The solver's state is large, so it is kept off the stack.
        let mut solver = Box::pin(solver);
        async move {
            let limit = self.work().saturating_add(budget);
            poll_fn(|context| {
                if self.work() > limit {
                    Poll::Ready(None)
                } else {
                    solver.as_mut().poll(context).map(Some)
                }
            })
            .await
        }
    }

    /// Ends the current step.
    pub async fn pause(&self) {
        self.paused_at.set(self.work());
        let mut resumed = false;
        poll_fn(|context| {
            if core::mem::replace(&mut resumed, true) {
                return Poll::Ready(());
            }
            context.waker().wake_by_ref();
            Poll::Pending
        })
        .await;
    }
}

/// A solver in progress. Dropping it abandons the work.
pub struct Steps<'a, T>(Option<Pin<Box<dyn Future<Output = T> + 'a>>>);

impl<'a, T> Steps<'a, T> {
    /// Wraps a solver; nothing runs before the first [`step`](Self::step).
    pub fn new(solver: impl Future<Output = T> + 'a) -> Self {
        Self(Some(Box::pin(solver)))
    }

    /// Runs to the next pause. Gives the answer once, from the step that finds it.
    pub fn step(&mut self) -> Option<T> {
        let Poll::Ready(answer) = self
            .0
            .as_mut()?
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        else {
            return None;
        };
        self.0 = None;
        Some(answer)
    }
}

/// Runs a solver to its end.
pub fn finish<T>(solver: impl Future<Output = T>) -> T {
    let mut solver = pin!(solver);
    loop {
        if let Poll::Ready(answer) = solver
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            return answer;
        }
    }
}
