//! Groups of controls: lists that change, parts that fold, and parts that a teacher governs.

use std::hash::Hash;

use leptos::prelude::*;
use web_sys::Element;

use crate::store::store;

/// A view for each item of a list, which is kept for as long as its item is in the list.
pub fn each<T>(items: Memo<Vec<T>>, view: impl Fn(T) -> AnyView + Clone + Send + 'static) -> AnyView
where
    T: Clone + Eq + Hash + Send + Sync + 'static,
{
    let build = move |item| untrack(|| view(item));
    view! { <For each=move || items.get() key=Clone::clone children=build /> }.into_any()
}

/// Contents that exist only while a condition holds. They are built again only when it changes.
pub fn shown_while(holds: Memo<bool>, contents: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    let shown = move || holds.get().then(|| untrack(&contents));
    shown.into_any()
}

/// Whether each section that the reader has folded or unfolded is open, by its title. So a section
/// stays as it was on another tab.
#[derive(Clone, Copy, Default)]
pub struct Folds(StoredValue<Vec<(String, bool)>>);

impl Folds {
    pub fn forget(self) {
        self.0.write_value().clear();
    }

    fn is_open(self, title: &str) -> Option<bool> {
        let folds = self.0.read_value();
        let (_, is_open) = folds.iter().find(|(own, _)| own == title)?;
        Some(*is_open)
    }

    fn record(self, title: &str, is_open: bool) {
        let mut folds = self.0.write_value();
        folds.retain(|(own, _)| own != title);
        folds.push((title.into(), is_open));
    }
}

/// A part of the page that folds away. Its contents are built when it is first opened.
pub fn section(
    title: String,
    starts_open: bool,
    contents: impl Fn() -> AnyView + Send + 'static,
) -> AnyView {
    // Boxing keeps one copy of the rest in the module, not one for each caller.
    boxed_section(title, starts_open, Box::new(contents))
}

fn boxed_section(
    title: String,
    starts_open: bool,
    contents: Box<dyn Fn() -> AnyView + Send>,
) -> AnyView {
    let folds: Folds = expect_context();
    let is_open = folds.is_open(&title).unwrap_or(starts_open);
    let was_opened = RwSignal::new(is_open);
    let summary = title.clone();
    let toggled = move |event| {
        let is_open = event_target::<Element>(&event).has_attribute("open");
        folds.record(&title, is_open);
        was_opened.try_set(true);
    };
    view! {
        <details open=is_open on:toggle=toggled>
            <summary>{summary}</summary>
            {shown_while(Memo::new(move |_| was_opened.get()), contents)}
        </details>
    }
    .into_any()
}

pub fn open_section(title: String, contents: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    section(title, true, contents)
}

pub fn folded_section(title: String, contents: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    section(title, false, contents)
}

/// Controls that a teacher can hide or lock under the name `part`.
pub fn governed(part: impl Into<String>, controls: AnyView) -> AnyView {
    let access = store().access(part.into());
    view! {
        <fieldset
            role="none"
            hidden=move || access.get().is_hidden
            disabled=move || access.get().is_locked
        >
            {controls}
        </fieldset>
    }
    .into_any()
}
