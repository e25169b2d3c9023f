//! The layout that all views share: the verdict, the charts, the controls beside them and the data below.

use leeway_charts::{Figure, Point};
use leeway_scenario::report::Answer;
use leeway_scenario::{Report, Scenario};
use leptos::prelude::*;

use crate::editors;
use crate::solver::{Status, solver};
use crate::store::store;
use crate::teach::{Comparison, Pin};
use crate::widgets::{Binding, Chart, governed};

/// What a view is made of.
pub struct Parts {
    /// The charts: a large one first, then small ones.
    pub figures: Memo<Vec<Figure>>,
    /// The name of the large chart's handle, and what moving it does.
    pub handle: Option<(&'static str, Callback<Point>)>,
    /// Whether the large chart can be zoomed.
    pub zooms: bool,
    /// The same as `handle` for the second chart, which is then as large as the first.
    pub twin: Option<(&'static str, Callback<Point>)>,
    /// The controls of the question.
    pub controls: AnyView,
    /// What goes under the charts.
    pub below: AnyView,
}

impl Default for Parts {
    fn default() -> Self {
        let figures = Memo::new(|_| vec![]);
        Self {
            figures,
            handle: None,
            zooms: false,
            twin: None,
            controls: ().into_any(),
            below: ().into_any(),
        }
    }
}

/// Charts made from the newest report that `make` can use. They follow the scenario at once, before the solver does.
pub fn figures(
    make: impl Fn(&Report, &Scenario) -> Option<Vec<Figure>> + Send + Sync + 'static,
) -> Memo<Vec<Figure>> {
    let (store, solver) = (store(), solver());
    let is_current = Memo::new(move |_| *solver.status.read() == Status::Current);
    Memo::new(move |last: Option<&Vec<Figure>>| {
        match solver
            .report
            .get()
            .and_then(|report| make(&report, &store.valid.get()))
        {
            Some(made) if is_current.get() => made,
            made => keeping(last.map_or(&[], Vec::as_slice), made.unwrap_or_default()),
        }
    })
}

/// A draft may have only some of the `last` charts. The others then stay as they were, so that nothing jumps.
fn keeping(last: &[Figure], made: Vec<Figure>) -> Vec<Figure> {
    let mut fresh = made.iter().peekable();
    let merged = last
        .iter()
        .map(|old| {
            fresh
                .next_if(|new| new.title == old.title)
                .unwrap_or(old)
                .clone()
        })
        .collect();
    if fresh.peek().is_none() { merged } else { made }
}

/// Words or a table made from the newest report.
pub fn from_report<V: IntoView + 'static>(
    make: impl Fn(&Report) -> Option<V> + Send + Sync + 'static,
) -> AnyView {
    let solver = solver();
    (move || {
        solver
            .report
            .get()
            .and_then(|report| make(&report))
            .map(IntoAny::into_any)
    })
    .into_any()
}

/// A paragraph on the method, under the charts.
pub fn note(lead: &'static str, text: &str) -> AnyView {
    view! { <p class="method"><strong>{lead}</strong> {text.to_owned()}</p> }.into_any()
}

/// A number for a table, or some words in its place.
pub fn number(value: Option<f64>, missing: &str) -> String {
    value.map_or(missing.into(), |value| {
        leeway_scenario::text::rounded(value, 3)
    })
}

/// A table of results.
pub fn table(headers: &[&str], rows: Vec<Vec<String>>) -> AnyView {
    let row = |cells: Vec<String>| view! { <tr>{cells.into_iter().map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> };
    view! {
        <div class="scroll" tabindex="0" role="group" aria-label=headers[0].to_owned()>
            <table>
                <thead><tr>{headers.iter().map(|header| view! { <th>{header.to_string()}</th> }).collect_view()}</tr></thead>
                <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}

pub fn page(
    Parts {
        figures,
        handle,
        zooms,
        twin,
        controls,
        below,
    }: Parts,
) -> AnyView {
    let (store, solver) = (store(), solver());
    let count = Memo::new(move |_| figures.read().len());
    let has_charts = Memo::new(move |_| count.get() > 0);
    let figure = move |index: usize| {
        Memo::new(move |_| figures.read().get(index).cloned().unwrap_or_default())
    };
    let zoom = Binding::new(
        "view.zoom",
        |scenario| scenario.view.zoom,
        |scenario, ranges| {
            scenario.view.zoom = ranges;
            Ok(())
        },
    );
    let (pin, access): (Pin, _) = (expect_context(), store.access("question".into()));
    let [handle, twin] = [handle, twin].map(|handle| {
        let (name, moved) = handle?;
        Some((
            name,
            Callback::new(move |point| {
                if access.get_untracked() == (false, false) {
                    moved.run(point)
                }
            }),
        ))
    });
    let first = Memo::new(move |_| pin.over(figures.read().first().cloned().unwrap_or_default()));
    // This must not read `count`: Leptos would then hide a change of `count` from the list below, which reads both.
    let has_twin = Memo::new(move |_| {
        twin.is_some()
            && figures
                .read()
                .get(1)
                .is_some_and(|figure| figure.handle.is_some())
    });
    let large = move || {
        view! {
            <Chart figure=first handle zoom=zooms.then_some(zoom) />
            {move || has_twin.get().then(|| view! { <Chart figure=figure(1) handle=twin /> })}
        }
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
            <div class="large answer" class:twins=has_twin>{move || has_charts.get().then(large)}</div>
            <div class="controls">{governed("question", controls)} {governed("model", editors::beside())}</div>
            <div class="small answer">
                <For each=move || 1 + usize::from(has_twin.get())..count.get() key=|index| *index let:index>
                    <Chart figure=figure(index) />
                </For>
            </div>
            <div class="below"><Comparison figures /> <div class="answer">{below}</div> {editors::below()}</div>
        </main>
    }
    .into_any()
}

/// The answer as a sentence or, while there is none, what to fix.
#[component]
fn VerdictCard() -> impl IntoView {
    let (store, solver) = (store(), solver());
    let verdict = Memo::new(move |_| {
        solver
            .report
            .get()
            .and_then(|report| report.verdict().cloned())
    });
    let problem = Memo::new(move |_| match solver.status.get() {
        Status::Refused(error) => store.fault.get().or(Some(error)),
        _ => store.fault.get(),
    });
    let warnings = Memo::new(move |_| {
        solver
            .report
            .get()
            .map(|report| report.warnings().to_vec())
            .unwrap_or_default()
    });
    let progress = move || match solver.status.get() {
        Status::Working(Some(share)) => {
            Some(view! { <progress aria-label="Working" value={(share > 0.0).then_some(share)} /> })
        }
        _ => None,
    };
    let words = move || {
        if let Some(error) = problem.get() {
            let place =
                (!error.place.is_empty()).then(|| view! { <code>{error.place}</code> ": " });
            return view! {
                <span class="badge no">"Fix"</span>
                <p class="sentence">{place} {error.message}</p>
                <p class="detail">"The charts show the last answer. Correct this, or press Undo."</p>
            }
            .into_any();
        }
        let Some(verdict) = verdict.get() else {
            return view! { <p class="sentence">"Working it out…"</p> }.into_any();
        };
        let (class, word) = match verdict.answer {
            Answer::Yes if verdict.is_first_look() => ("badge", "Yes?"),
            Answer::No if verdict.is_first_look() => ("badge", "No?"),
            Answer::Yes => ("badge yes", "Yes"),
            Answer::No => ("badge no", "No"),
            Answer::Unknown => ("badge", "?"),
        };
        view! {
            <span class=class>{word}</span>
            <p class="sentence">{verdict.sentence}</p>
            <p class="detail">{verdict.detail + " "} <span class="basis">{verdict.basis}</span></p>
        }
        .into_any()
    };
    view! {
        <section class="verdict" aria-label="The answer">
            <div aria-live="polite" aria-busy=move || matches!(*solver.status.read(), Status::Working(_)).to_string()>{words}</div>
            {move || warnings.get().into_iter().map(|text| view! { <p class="warning">{text}</p> }).collect_view()}
            {progress}
        </section>
    }
}
