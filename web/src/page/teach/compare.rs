//! A pinned result, and how the current one differs from it.

use std::sync::Arc;

use leeway_charts::Figure;
use leeway_scenario::Scenario;
use leeway_scenario::edit::path;
use leptos::prelude::*;

use crate::solver::{Status, solver};
use crate::store::store;
use crate::views::table;

/// The most differences that are listed.
const MOST_ROWS: usize = 30;

/// The pinned scenario, its verdict and its large chart.
#[derive(Clone, Copy, Default)]
pub struct Pin(RwSignal<Option<(Arc<Scenario>, String, Figure)>>);

impl Pin {
    /// A chart with the pinned one drawn over it, if they have the same axes.
    pub fn over(self, mut figure: Figure) -> Figure {
        if let Some((_, _, pinned)) = &*self.0.read() {
            figure.compare_with(pinned);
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
        let sentence = solver.report.get().and_then(|report| Some(report.verdict()?.sentence.clone()));
        pin.set(Some((
            store.valid.get(),
            sentence.unwrap_or_default(),
            figures.read().first().cloned().unwrap_or_default(),
        )));
    };
    let pinned = move || {
        let (scenario, sentence) =
            pin.read().as_ref().map(|(scenario, sentence, _)| (Arc::clone(scenario), sentence.clone()))?;
        let rows = path::differences(&scenario, &store.valid.get());
        let more = (rows.len() > MOST_ROWS).then(|| format!("And {} more.", rows.len() - MOST_ROWS));
        let listed = if rows.is_empty() {
            view! { <p class="hint">"No input differs yet. Change something to compare."</p> }.into_any()
        } else {
            table(&["Input", "Pinned", "Now"], rows.into_iter().take(MOST_ROWS).map(Vec::from).collect())
        };
        Some(view! { <p><strong>"Pinned: "</strong> {sentence}</p> {listed} {more} })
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
