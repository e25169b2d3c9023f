//! What the editor offers to do about names: define those that are unknown, and remove those that
//! nothing uses.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leeway_scenario::edit::{self, Part};
use leeway_scenario::text::and_list;
use leptos::prelude::*;

use super::{has_room, part_names};
use crate::notices::notices;
use crate::store::store;
use crate::widgets::each;

/// What an unknown name can become, with the variant of each message.
const KINDS: [(Part, &str); 2] = [(Part::Parameter, "parameter"), (Part::Control, "control")];

/// An offer for each name in an expression that nothing defines.
pub(super) fn unknown_names(expression: Memo<String>) -> AnyView {
    let names = store().watch(move |scenario| {
        let expression = expression.read();
        let words: Vec<&str> = expression
            .split(|letter: char| !letter.is_alphanumeric() && letter != '_')
            .collect();
        let mut names = edit::unknown_names(scenario);
        names.retain(|name| words.contains(&name.as_str()));
        names
    });
    each(names, |name| {
        let buttons = KINDS.map(|(part, kind)| define_button(part, kind, name.clone()));
        view! { <div class="offer">{say!(equations_unknown, name)} {buttons}</div> }.into_any()
    })
}

fn define_button(part: Part, kind: &'static str, name: String) -> AnyView {
    let store = store();
    let notices = notices();
    let has_room = store.watch(move |scenario| has_room(scenario, part));
    let label = say!(equations_define_named, name, kind);
    let define = move |_| {
        if let Err(error) = store.try_edit(|scenario| part.add_named(scenario, &name)) {
            notices.warn(error.to_string());
        }
    };
    view! {
        <button
            class:primary={part == Part::Parameter}
            aria-label=label
            hidden=move || !has_room.get()
            on:click=define
        >
            {say!(equations_define, kind)}
        </button>
    }
    .into_any()
}

/// A button that removes the parameters that no expression uses, such as a template's.
pub(super) fn unused_parameters() -> AnyView {
    let store = store();
    let unused = store.watch(|scenario| Part::Parameter.unused(scenario));
    view! {
        <button hidden=move || unused.read().is_empty() on:click=move |_| store.edit(remove_unused)>
            {move || say!(equations_remove_unused, names = and_list(&unused.read()))}
        </button>
    }
    .into_any()
}

fn remove_unused(scenario: &mut Scenario) {
    for unused in Part::Parameter.unused(scenario) {
        let names = part_names(scenario, Part::Parameter);
        if let Some(index) = names.iter().position(|name| *name == unused) {
            Part::Parameter.remove(scenario, index);
        }
    }
}
