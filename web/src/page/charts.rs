//! The charts of the answer on show.

use leeway_charts::{Figure, figures};
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use crate::deferred::Loader;
use crate::solver::{Solver, Status};
use crate::store::Store;

#[derive(Clone, Copy)]
pub struct Charts {
    /// The large one, and then the others in order of use. They follow the scenario at once, before
    /// the solver does.
    pub all: Memo<Vec<Figure>>,
    /// The charts of the pinned result.
    pub pinned: RwSignal<Vec<Figure>>,
    is_current: Memo<bool>,
}

/// The page's charts.
pub fn charts() -> Charts {
    expect_context()
}

impl Charts {
    pub fn new(store: Store, solver: Solver, loader: Loader) -> Self {
        let is_current = Memo::new(move |_| *solver.status.read() == Status::Current);
        let all = Memo::new(move |last: Option<&Vec<Figure>>| {
            let Some(report) = solver.report.get() else {
                return vec![];
            };
            let made = figures_of(&report, &store.valid.get(), loader);
            match last {
                Some(last) if !is_current.get() => keeping(last, made),
                _ => made,
            }
        });
        let pinned = RwSignal::new(vec![]);
        Self {
            all,
            pinned,
            is_current,
        }
    }

    /// One of them, which is drawn again only when it changes itself. The first, and any other with
    /// a handle, has the pinned one drawn over it if they have the same axes.
    pub fn nth(self, index: usize) -> Memo<Figure> {
        Memo::new(move |_| {
            let mut figure = self.all.read().get(index).cloned().unwrap_or_default();
            if (index == 0 || figure.handle.is_some())
                && let Some(pinned) = self.pinned.read().get(index)
            {
                figure.compare_with(pinned);
            }
            figure
        })
    }

    /// The same for a chart that is seldom in sight. It waits for the full answer, so that a drag
    /// does not spend time on it.
    pub fn nth_at_rest(self, index: usize) -> Memo<Figure> {
        let newest = self.nth(index);
        Memo::new(
            move |last: Option<&Figure>| match (self.is_current.get(), last) {
                (false, Some(last)) => last.clone(),
                _ => newest.get(),
            },
        )
    }
}

/// The charts of a report, or none while the code that makes them is being fetched.
pub fn figures_of(report: &Report, scenario: &Scenario, loader: Loader) -> Vec<Figure> {
    if let Report::Frontier(report) = report
        && scenario.age_model().is_some()
    {
        return figures::of_stock_frontier(report, scenario);
    }
    match loader.get() {
        Some(deferred) => (deferred.all_figures)(report, scenario),
        None => vec![],
    }
}

/// A draft may have only some of the `last` charts. The others then stay as they were, so that
/// nothing jumps.
fn keeping(last: &[Figure], made: Vec<Figure>) -> Vec<Figure> {
    let mut fresh = made.iter().peekable();
    let mut merged = vec![];
    for old in last {
        let replacement = fresh.next_if(|new| new.title == old.title);
        merged.push(replacement.unwrap_or(old).clone());
    }
    // A chart that replaces none means that the whole set has changed.
    if fresh.peek().is_none() { merged } else { made }
}
