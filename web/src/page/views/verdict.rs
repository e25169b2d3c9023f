//! The card that gives the answer as a sentence or, while there is none, what to fix.

use leeway_catalogue::say;
use leeway_scenario::Error;
use leeway_scenario::report::{Answer, Verdict};
use leptos::prelude::*;

use crate::solver::{Status, solver};
use crate::store::store;

#[component]
pub fn VerdictCard() -> impl IntoView {
    let store = store();
    let solver = solver();
    let verdict = Memo::new(move |_| solver.verdict());
    let problem = Memo::new(move |_| match solver.status.get() {
        Status::Refused(error) => store.fault.get().or(Some(error)),
        Status::Current | Status::Working(_) => store.fault.get(),
    });
    let warnings = Memo::new(move |_| match solver.report.get() {
        Some(report) => report.warnings().to_vec(),
        None => vec![],
    });
    let words = move || {
        if let Some(error) = problem.get() {
            what_to_fix(error)
        } else if let Some(verdict) = verdict.get() {
            answer(verdict)
        } else {
            view! { <p class="sentence">{say!(verdict_working_it_out)}</p> }.into_any()
        }
    };
    let is_busy = move || matches!(*solver.status.read(), Status::Working(_)).to_string();
    view! {
        <section class="verdict" aria-label=say!(verdict_card)>
            <div aria-live="polite" aria-busy=is_busy>{words}</div>
            {move || warnings.get().into_iter().map(warning).collect_view()}
            {move || progress(&solver.status.read())}
        </section>
    }
}

fn what_to_fix(error: Error) -> AnyView {
    let place = (!error.place.is_empty()).then(|| view! { <code>{error.place}</code> ": " });
    view! {
        <span class="badge no">{say!(badge_fix)}</span>
        <p class="sentence">{place} {error.message}</p>
        <p class="detail">{say!(verdict_fix_detail)}</p>
    }
    .into_any()
}

fn answer(verdict: Verdict) -> AnyView {
    // A first look gets no colour, since the check may still overturn it.
    let (class, word) = match verdict.answer {
        Answer::Yes if verdict.is_first_look() => ("badge", say!(badge_perhaps_yes)),
        Answer::No if verdict.is_first_look() => ("badge", say!(badge_perhaps_no)),
        Answer::Yes => ("badge yes", say!(badge_yes)),
        Answer::No => ("badge no", say!(badge_no)),
        Answer::Unknown => ("badge", say!(badge_unknown)),
    };
    view! {
        <span class=class>{word}</span>
        <p class="sentence">{verdict.sentence}</p>
        <p class="detail">{verdict.detail} " " <span class="basis">{verdict.basis}</span></p>
    }
    .into_any()
}

fn warning(text: String) -> AnyView {
    view! { <p class="warning">{text}</p> }.into_any()
}

fn progress(status: &Status) -> Option<AnyView> {
    let Status::Working(Some(share)) = *status else {
        return None;
    };
    // With no value, the bar shows that work goes on but not how much is left.
    let value = (share > 0.0).then_some(share);
    Some(view! { <progress aria-label=say!(verdict_working) value=value /> }.into_any())
}
