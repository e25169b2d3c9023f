//! What Leeway does, how to use it, and its terms.

use leeway_catalogue::say;
use leeway_scenario::glossary;
use leeway_scenario::text::capitalised;
use leptos::prelude::*;

use crate::language;
use crate::teach::Guide;
use crate::widgets::{Dialog, folded_section, hint};

pub fn view(dialog: Dialog) -> AnyView {
    let guide = Guide::new();
    let begin = move |_| {
        dialog.close();
        guide.begin_first();
    };
    let steps = [
        say!(help_drag),
        say!(help_read),
        say!(help_tabs),
        say!(help_own),
        say!(help_share),
    ];
    view! {
        <p>{say!(help_purpose)}</p>
        <ol>{steps.map(|step| view! { <li>{step}</li> })}</ol>
        <button class="primary" on:click=begin>{say!(help_first_lesson)}</button>
        <h3>{say!(help_sure_heading)}</h3>
        <p>{say!(help_sure)}</p>
        {folded_section(say!(help_terms), terms)}
        {hint(say!(help_privacy))}
        {language::note().map(hint)}
    }
    .into_any()
}

fn terms() -> AnyView {
    let entries = glossary::terms().iter().map(|(term, meaning)| {
        view! { <dt>{capitalised(term)}</dt><dd>{meaning.as_str()}</dd> }
    });
    view! { <dl>{entries.collect_view()}</dl> }.into_any()
}
