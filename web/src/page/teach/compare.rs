//! A pinned result, and how the current one differs from it.

use std::sync::Arc;

use leeway_catalogue::say;
use leeway_charts::Figure;
use leeway_scenario::Scenario;
use leeway_scenario::edit::path;
use leptos::prelude::*;

use crate::deferred::later;
use crate::solver::{Status, solver};
use crate::store::store;
use crate::widgets::{hint, table};

/// The most differences that are listed.
const MOST_ROWS: usize = 30;

/// A scenario, its verdict and its large chart.
pub struct Pinned {
    scenario: Arc<Scenario>,
    sentence: String,
    figure: Figure,
}

/// What is pinned, if anything.
#[derive(Clone, Copy, Default)]
pub struct Pin(RwSignal<Option<Arc<Pinned>>>);

impl Pin {
    /// A chart with the pinned one drawn over it, if they have the same axes.
    pub fn over(self, mut figure: Figure) -> Figure {
        if let Some(pinned) = &*self.0.read() {
            figure.compare_with(&pinned.figure);
        }
        figure
    }
}

#[component]
pub fn Comparison(
    /// The view's charts.
    figures: Memo<Vec<Figure>>,
) -> impl IntoView {
    let store = store();
    let solver = solver();
    let Pin(pin) = expect_context();
    let pin_current = move |_| {
        let sentence = solver.verdict().map(|verdict| verdict.sentence);
        pin.set(Some(Arc::new(Pinned {
            scenario: store.valid.get(),
            sentence: sentence.unwrap_or_default(),
            figure: figures.read().first().cloned().unwrap_or_default(),
        })));
    };
    let pinned = move || {
        let pinned = pin.get()?;
        Some(later(move |deferred| (deferred.differences)(&pinned)))
    };
    view! {
        <div class="comparison">
            <div class="buttons">
                <button
                    disabled=move || *solver.status.read() != Status::Current
                    on:click=pin_current
                >
                    {say!(compare_pin)}
                </button>
                <button hidden=move || pin.read().is_none() on:click=move |_| pin.set(None)>
                    {say!(compare_unpin)}
                </button>
            </div>
            {pinned}
        </div>
    }
}

/// The pinned verdict, and the inputs that have changed since.
pub fn differences(pinned: &Pinned) -> AnyView {
    let store = store();
    let scenario = Arc::clone(&pinned.scenario);
    view! {
        <p><strong>{say!(compare_pinned_lead)}</strong> " " {pinned.sentence.clone()}</p>
        {move || changed_inputs(&scenario, &store.valid.get())}
    }
    .into_any()
}

fn changed_inputs(pinned: &Scenario, now: &Scenario) -> AnyView {
    let changes = path::differences(pinned, now);
    if changes.is_empty() {
        return hint(say!(compare_no_change));
    }
    let count = changes.len().saturating_sub(MOST_ROWS);
    let more = (count > 0).then(|| say!(compare_more, count));
    let headers = [say!(table_input), say!(compare_pinned), say!(compare_now)];
    let rows = changes.into_iter().take(MOST_ROWS).map(Vec::from);
    (table(&headers, rows.collect()), more).into_any()
}
