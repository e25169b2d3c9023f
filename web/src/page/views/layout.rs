//! The layout that all views share: the verdict, the charts, the controls beside them and the data
//! below.

use leeway_charts::Figure;
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use super::verdict::VerdictCard;
use crate::editors;
use crate::solver::{Status, solver};
use crate::store::store;
use crate::teach::{Comparison, Pin};
use crate::widgets::{Binding, Chart, Handle, Zoom, governed};

/// What a view is made of.
pub struct Parts {
    /// The charts: a large one first, then small ones.
    pub figures: Memo<Vec<Figure>>,
    /// The large chart's handle.
    pub handle: Option<Handle>,
    /// Whether the large chart can be zoomed.
    pub zooms: bool,
    /// The second chart's handle. If that chart has one, it is as large as the first.
    pub twin: Option<Handle>,
    /// The controls of the question.
    pub controls: AnyView,
    /// What goes under the charts.
    pub below: AnyView,
}

impl Default for Parts {
    fn default() -> Self {
        Self {
            figures: Memo::new(|_| vec![]),
            handle: None,
            zooms: false,
            twin: None,
            controls: ().into_any(),
            below: ().into_any(),
        }
    }
}

/// Charts made from the newest report that `make` can use. They follow the scenario at once, before
/// the solver does.
pub fn figures(
    make: impl Fn(&Report, &Scenario) -> Option<Vec<Figure>> + Send + Sync + 'static,
) -> Memo<Vec<Figure>> {
    let store = store();
    let solver = solver();
    let is_current = Memo::new(move |_| *solver.status.read() == Status::Current);
    Memo::new(move |last: Option<&Vec<Figure>>| {
        let report = solver.report.get();
        match report.and_then(|report| make(&report, &store.valid.get())) {
            Some(made) if is_current.get() => made,
            made => keeping(last.map_or(&[], Vec::as_slice), made.unwrap_or_default()),
        }
    })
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

/// Words or a table made from the newest report.
pub fn from_report<V: IntoView + 'static>(
    make: impl Fn(&Report) -> Option<V> + Send + Sync + 'static,
) -> AnyView {
    let solver = solver();
    let shown = move || {
        let report = solver.report.get()?;
        make(&report).map(IntoAny::into_any)
    };
    shown.into_any()
}

pub fn page(parts: Parts) -> AnyView {
    let store = store();
    let solver = solver();
    let pin: Pin = expect_context();
    let figures = parts.figures;
    let handle = parts.handle.map(unless_governed);
    let twin = parts.twin.map(unless_governed);
    let zoom = parts.zooms.then(zoom);

    let count = Memo::new(move |_| figures.read().len());
    let has_charts = Memo::new(move |_| count.get() > 0);
    let first = Memo::new(move |_| pin.over(figures.read().first().cloned().unwrap_or_default()));
    // This must not read `count`: Leptos would then hide a change of `count` from the list below,
    // which reads both.
    let has_twin = Memo::new(move |_| {
        let figures = figures.read();
        twin.is_some() && figures.get(1).is_some_and(|second| second.handle.is_some())
    });
    let large = move || {
        view! {
            <Chart figure=first handle zoom />
            {move || has_twin.get().then(|| view! { <Chart figure=nth(figures, 1) handle=twin /> })}
        }
    };
    let small = move || {
        let first_small = if has_twin.get() { 2 } else { 1 };
        first_small..count.get()
    };
    let state = move || match solver.status.get() {
        _ if store.fault.read().is_some() => "fault",
        Status::Refused(_) => "fault",
        Status::Working(_) => "working",
        Status::Current => "current",
    };
    view! {
        <main data-state=state>
            <VerdictCard />
            <div class="large answer" class:twins=has_twin>
                {move || has_charts.get().then(large)}
            </div>
            <div class="controls">
                {governed("question", parts.controls)} {governed("model", editors::beside())}
            </div>
            <div class="small answer">
                <For each=small key=|index| *index let:index>
                    <Chart figure=nth(figures, index) />
                </For>
            </div>
            <div class="below">
                <Comparison figures />
                <div class="answer">{parts.below}</div>
                {editors::below()}
            </div>
        </main>
    }
    .into_any()
}

/// One of the figures, which is drawn again only when it changes itself.
fn nth(figures: Memo<Vec<Figure>>, index: usize) -> Memo<Figure> {
    Memo::new(move |_| figures.read().get(index).cloned().unwrap_or_default())
}

/// The same handle, which stays still while the teacher has hidden or locked the question's
/// controls.
fn unless_governed(handle: Handle) -> Handle {
    let access = store().access("question".into());
    Handle::new(handle.name, move |point| {
        if access.get_untracked().is_free() {
            handle.moved.run(point);
        }
    })
}

fn zoom() -> Zoom {
    Binding::new(
        "view.zoom",
        |scenario| scenario.view.zoom,
        |scenario, ranges| {
            scenario.view.zoom = ranges;
            Ok(())
        },
    )
}
