//! Running a solver in steps, without threads or an executor.

use alloc::boxed::Box;
use core::cell::Cell;
use core::future::poll_fn;
use core::pin::{Pin, pin};
use core::task::{Context, Poll, Waker};

/// Work between two pauses: about a millisecond.
const STEP: u64 = 200_000;

/// The work that a hot loop does between looks at the pace. Such loops are plain functions: the
/// body of an `async` one is compiled with its caller, which the site builds for size.
pub(crate) const BURST: usize = 10_000;

/// Counts a solver's work, holds its progress and makes it pause now and then.
///
/// A unit of work is one elementary update, such as one age for one year. Counts are the same on
/// every machine.
#[derive(Debug, Default)]
pub struct Pace {
    work: Cell<u64>,
    /// The work that had been done at the last pause.
    paused_at: Cell<u64>,
    progress: Cell<f64>,
    part: Cell<JobPart>,
}

/// The stretch of the whole job's progress that the current part covers.
#[derive(Clone, Copy, Debug)]
struct JobPart {
    from: f64,
    size: f64,
}

impl Default for JobPart {
    /// The whole job.
    fn default() -> Self {
        Self {
            from: 0.0,
            size: 1.0,
        }
    }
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
        self.part.set(JobPart {
            from: index as f64 / count as f64,
            size: 1.0 / count as f64,
        });
        self.reached(0.0);
    }

    /// Records the share of the current part that is done.
    pub fn reached(&self, share: f64) {
        let part = self.part.get();
        let progress = part.from + part.size * share.clamp(0.0, 1.0);
        self.progress.set(self.progress().max(progress));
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
        let mut has_paused = false;
        poll_fn(|context| {
            if has_paused {
                return Poll::Ready(());
            }
            has_paused = true;
            // Nothing is being waited for, so an executor should come straight back.
            context.waker().wake_by_ref();
            Poll::Pending
        })
        .await;
    }
}

/// A solver in progress. Dropping it abandons the work.
///
/// # Example
///
/// A job that adds up the numbers to 1,000 and counts its work is run a little at a time.
///
/// ```
/// use leeway_core::{Pace, Steps};
///
/// let pace = Pace::default();
/// let mut job = Steps::new(async {
///     let mut sum = 0;
///     for number in 1..=1_000 {
///         sum += number;
///         pace.spend(1_000).await;
///     }
///     sum
/// });
///
/// let mut pauses = 0;
/// let sum = loop {
///     match job.step() {
///         Some(sum) => break sum,
///         None => pauses += 1, // A page would draw a frame here.
///     }
/// };
/// assert_eq!(sum, 1_000 * 1_001 / 2);
/// assert!(pauses > 0);
/// ```
pub struct Steps<'a, T>(Option<Pin<Box<dyn Future<Output = T> + 'a>>>);

impl<'a, T> Steps<'a, T> {
    /// Wraps a solver; nothing runs before the first [`step`](Self::step).
    pub fn new(solver: impl Future<Output = T> + 'a) -> Self {
        Self(Some(Box::pin(solver)))
    }

    /// Runs to the next pause. Gives the answer once, from the step that finds it.
    pub fn step(&mut self) -> Option<T> {
        let solver = self.0.as_mut()?;
        let answer = run_to_pause(solver.as_mut())?;
        // A future must not be polled again once it is done.
        self.0 = None;
        Some(answer)
    }
}

/// Runs a solver to its end.
pub fn finish<T>(solver: impl Future<Output = T>) -> T {
    let mut solver = pin!(solver);
    loop {
        if let Some(answer) = run_to_pause(solver.as_mut()) {
            return answer;
        }
    }
}

/// Polls a solver once. It never waits for anything outside itself, so nothing need wake it.
fn run_to_pause<F: Future + ?Sized>(solver: Pin<&mut F>) -> Option<F::Output> {
    match solver.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(answer) => Some(answer),
        Poll::Pending => None,
    }
}
