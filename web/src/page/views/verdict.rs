//! The card that gives the answer as a sentence or, while there is none, what to fix; and the words
//! that go under the chart.

use leeway_catalogue::say;
use leeway_scenario::report::{Answer, Certainty, Verdict};
use leeway_scenario::{Error, describe};
use leptos::html;
use leptos::prelude::*;

use crate::deferred::{Loader, later};
use crate::solver::{Status, solver};
use crate::store::{is_example, store};
use crate::teach::learner;
use crate::widgets::{Dialog, Refusals, explained, follow_size};

/// What the card and the caption both tell of.
#[derive(Clone, Copy)]
pub struct Outcome {
    /// Why there is no answer to the scenario on show.
    problem: Memo<Option<Error>>,
    /// The verdict, unless a problem or a lesson stands in its place.
    verdict: Memo<Option<Verdict>>,
}

pub fn outcome() -> Outcome {
    let store = store();
    let solver = solver();
    let is_predicting = learner().is_predicting;
    let problem = Memo::new(move |_| match solver.status.get() {
        Status::Refused(error) => store.fault.get().or(Some(error)),
        Status::Current | Status::Working(_) => store.fault.get(),
    });
    let verdict = Memo::new(move |_| {
        let is_shown = problem.read().is_none() && !is_predicting.get();
        solver.verdict().filter(|_| is_shown)
    });
    Outcome { problem, verdict }
}

#[component]
pub fn VerdictCard(outcome: Outcome) -> impl IntoView {
    let solver = solver();
    let Outcome { problem, verdict } = outcome;
    let is_predicting = learner().is_predicting;
    let words = move || {
        if let Some(error) = problem.get() {
            no_answer(error)
        } else if let Some(verdict) = verdict.get() {
            answer(&verdict)
        } else if is_predicting.get() {
            waiting(say!(verdict_predict_first))
        } else {
            waiting(say!(verdict_working_it_out))
        }
    };
    let is_busy = move || matches!(*solver.status.read(), Status::Working(_)).to_string();
    let refusals: Refusals = expect_context();
    let card = NodeRef::<html::Div>::new();
    view! {
        <section class="verdict" aria-label=say!(verdict_card) style:min-height=tallest(card)>
            <div node_ref=card>
                <div class="words" aria-live="polite" aria-busy=is_busy>{words}</div>
                " " {grounds(verdict)}
                {move || refusals.first().map(|fault| warning(say!(verdict_refused, fault)))}
            </div>
            {move || progress(&solver.status.read())}
        </section>
    }
}

/// The greatest height that an element has had at its present width. A card that shrank and grew
/// with its sentence would move the chart under a dragging finger.
fn tallest(element: NodeRef<html::Div>) -> impl Fn() -> String {
    let size = RwSignal::new([0.0; 2]);
    Effect::new(move || {
        if let Some(element) = element.get() {
            follow_size(element.into(), size);
        }
    });
    let greatest = Memo::new(move |last: Option<&[f64; 2]>| match (last, size.get()) {
        (Some(last), [width, height]) if last[0] == width => [width, height.max(last[1])],
        (_, now) => now,
    });
    move || format!("{}px", greatest.get()[1])
}

fn waiting(words: String) -> AnyView {
    view! { <p class="sentence waiting">{words}</p> }.into_any()
}

fn no_answer(error: Error) -> AnyView {
    let store = store();
    let loader: Loader = expect_context();
    let scenario = store.get();
    if store.fault.read().is_none()
        && let Some(deferred) = loader.get()
        && let Some(obstacle) = (deferred.obstacle)(&scenario, scenario.question.variant())
    {
        return view! {
            <span class="badge">{say!(badge_not_asked)}</span>
            <p class="sentence">{(deferred.obstacle_words)(obstacle)}</p>
        }
        .into_any();
    }
    let place = match describe::place(&scenario, &error.place) {
        Some(place) => Some(say!(verdict_fault_in, place).into_any()),
        None if error.place.is_empty() => None,
        None => Some(view! { <code>{error.place.clone()}</code> ":" }.into_any()),
    };
    view! {
        <span class="badge no">{say!(badge_fix)}</span>
        <p class="sentence">{place} " " {error.message}</p>
    }
    .into_any()
}

fn answer(verdict: &Verdict) -> AnyView {
    // A first look gets no colour, since the check may still overturn it.
    let (class, badge) = match verdict.answer {
        Answer::Unknown => ("badge", verdict.badge.clone()),
        _ if verdict.is_first_look() => ("badge", say!(badge_perhaps, badge = verdict.badge)),
        Answer::Yes if verdict.risky => ("badge risky", verdict.badge.clone()),
        Answer::Yes => ("badge yes", verdict.badge.clone()),
        Answer::No => ("badge no", verdict.badge.clone()),
    };
    view! {
        <span class=class>{badge}</span>
        <p class="sentence">{explained(&verdict.sentence)}</p>
    }
    .into_any()
}

/// How sure the answer is, and the way to why.
fn grounds(verdict: Memo<Option<Verdict>>) -> AnyView {
    let dialog = Dialog::default();
    let is_example = store().watch(is_example);
    let certainty = move || {
        let verdict = verdict.get().filter(|verdict| !verdict.provisional)?;
        Some(match verdict.certainty {
            Certainty::Proved if verdict.risky => say!(certainty_proved_if_steady),
            Certainty::Proved => say!(certainty_proved),
            Certainty::Checked => say!(certainty_checked),
            Certainty::FirstLook => say!(certainty_first_look),
            _ => say!(certainty_undecided),
        })
    };
    view! {
        <div class="grounds" hidden=move || verdict.read().is_none()>
            <span class="example" hidden=move || !is_example.get()>{say!(verdict_example)}</span>
            " "
            <span class="certainty">{certainty}</span> " "
            <button class="link" aria-haspopup="dialog" on:click=move |_| dialog.open()>
                {say!(method_title)}
            </button>
        </div>
        {dialog.view(say!(method_title).into(), || later(|deferred| (deferred.method)()))}
    }
    .into_any()
}

fn progress(status: &Status) -> Option<AnyView> {
    let Status::Working(Some(share)) = *status else {
        return None;
    };
    // With no value, the bar shows that work goes on but not how much is left.
    let value = (share > 0.0).then_some(share);
    Some(view! { <progress aria-label=say!(verdict_working) value=value /> }.into_any())
}

/// The warnings, and what else a manager would ask.
#[component]
pub fn Caption(outcome: Outcome) -> impl IntoView {
    let solver = solver();
    let Outcome { problem, verdict } = outcome;
    let warnings = Memo::new(move |_| match solver.report.get() {
        Some(report) if verdict.read().is_some() => report.warnings().to_vec(),
        _ => vec![],
    });
    let detail = move || {
        if problem.read().is_some() {
            let has_charts = solver.report.read().is_some();
            return has_charts.then(|| say!(verdict_fix_detail).into_any());
        }
        let verdict = verdict.get()?;
        // Where there is no answer, the basis says what to change to get one.
        let is_undecided = !verdict.provisional && verdict.certainty == Certainty::Undecided;
        let advice = is_undecided.then_some(verdict.basis);
        Some((explained(&verdict.detail), " ", advice).into_any())
    };
    view! {
        <div class="caption answer">
            {move || warnings.get().into_iter().map(warning).collect_view()}
            <p class="detail">{detail}</p>
        </div>
    }
}

fn warning(text: String) -> AnyView {
    view! { <p class="warning">{explained(&text)}</p> }.into_any()
}
