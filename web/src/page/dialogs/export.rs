//! Taking work away: a chart for a paper, a printed report, or the scenario itself.

use leeway_catalogue::say;
use leeway_scenario::{Scenario, lessons};
use leptos::prelude::*;

use super::fault_left_out;
use super::saved::saved;
use crate::charts::charts;
use crate::files;
use crate::store::store;
use crate::widgets::{Binding, Dialog, hint, numbered, picture_export, select};

pub fn view(dialog: Dialog) -> AnyView {
    let store = store();
    let print = move |_| {
        dialog.close();
        let _ = window().print();
    };
    let outcome = RwSignal::new(String::new());
    let save = move |_| outcome.set(save_scenario(&store.valid.get()));
    view! {
        {fault_left_out()}
        <div class="buttons">
            <button on:click=print>{say!(export_print)}</button>
            <button on:click=save>{say!(export_scenario)}</button>
            <span role="status">{outcome}</span>
        </div>
        {hint(say!(export_hint))}
        {chart_export()}
        {saved(dialog)}
    }
    .into_any()
}

fn chart_export() -> AnyView {
    let charts = charts();
    let chosen = Binding::local("0".to_owned());
    let titles = Memo::new(move |_| {
        let all = charts.all.read();
        numbered(all.iter().map(|figure| figure.title.clone()))
    });
    let export = move || {
        let index = chosen.value.read().parse().unwrap_or_default();
        untrack(|| picture_export(charts.nth(index).into()))
    };
    view! {
        <section hidden=move || titles.read().is_empty()>
            <h3>{say!(export_figure)}</h3>
            {select(say!(export_chart), chosen, titles)}
            {export}
        </section>
    }
    .into_any()
}

/// Offers the scenario as a file, and tells how that went.
fn save_scenario(scenario: &Scenario) -> String {
    // A lesson's file opens at its first step, unless that would lose changes that no step holds.
    let text = if lessons::is_recorded(scenario) {
        lessons::from_first_step(scenario).to_json()
    } else {
        scenario.to_json()
    };
    match files::save_text(&scenario.title, "json", "application/json", &text) {
        Ok(()) => say!(export_saved),
        Err(_) => say!(file_not_saved),
    }
}
