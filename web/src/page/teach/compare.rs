//! A pinned result, and how the current one differs from it.

use std::sync::Arc;

use leeway_charts::Figure;
use leeway_scenario::Scenario;
use leeway_scenario::edit::path;
use leptos::prelude::*;

use crate::rest::later;
use crate::solver::{Status, solver};
use crate::store::store;
use crate::views::table;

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
    let (store, solver, Pin(pin)) = (store(), solver(), expect_context());
    let keep = move |_| {
        let sentence = solver
            .report
            .get()
            .and_then(|report| Some(report.verdict()?.sentence.clone()));
        let figure = figures.read().first().cloned().unwrap_or_default();
        pin.set(Some(Arc::new(Pinned {
            scenario: store.valid.get(),
            sentence: sentence.unwrap_or_default(),
            figure,
        })));
    };
    let pinned = move || {
        pin.get()
            .map(|pinned| later(move |rest| (rest.differences)(&pinned)))
    };
    view! {
        <div class="comparison">
            <div class="buttons">
                <button disabled=move || *solver.status.read() != Status::Current on:click=keep>"Pin this result to compare"</button>
                <button hidden=move || pin.read().is_none() on:click=move |_| pin.set(None)>"Unpin"</button>
            </div>
            {pinned}
        </div>
    }
}

/// The pinned verdict, and the inputs that have changed since.
pub fn differences(pinned: &Pinned) -> AnyView {
    let (store, scenario) = (store(), Arc::clone(&pinned.scenario));
    let changes = move || {
        let rows = path::differences(&scenario, &store.valid.get());
        let more =
            (rows.len() > MOST_ROWS).then(|| format!("And {} more.", rows.len() - MOST_ROWS));
        let listed = if rows.is_empty() {
            view! { <p class="hint">"No input differs yet. Change something to compare."</p> }
                .into_any()
        } else {
            table(
                &["Input", "Pinned", "Now"],
                rows.into_iter().take(MOST_ROWS).map(Vec::from).collect(),
            )
        };
        (listed, more)
    };
    view! { <p><strong>"Pinned: "</strong> {pinned.sentence.clone()}</p> {changes} }.into_any()
}
