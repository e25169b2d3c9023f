//! Keeping the keyboard's place in a row whose fields are built again.

use std::time::Duration;

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

const FOCUSABLE: &str = "input, textarea, select, button";

/// A name that follows `name` a moment later. A name changes as the focus leaves its box, and the
/// box that it is going to must first get it; the focus is then given to that box's successor.
pub(super) fn keeping_focus(name: Memo<String>, row: NodeRef<html::Li>) -> RwSignal<String> {
    let settled = RwSignal::new(name.get_untracked());
    let settle = move || {
        let Some((name, row)) = name
            .try_get_untracked()
            .zip(row.try_get_untracked().flatten())
        else {
            return;
        };
        let active = document().active_element();
        let position = parts(&row).position(|part| Some(part.into()) == active);
        settled.set(name);
        soon(move || {
            if let Some(part) = position.and_then(|position| parts(&row).nth(position)) {
                let _ = part.focus();
            }
        });
    };
    Effect::watch(
        move || name.with(|_| ()),
        move |(), _, _| soon(settle),
        false,
    );
    settled
}

/// Does something once the present event, and the changes that it makes to the page, are over.
fn soon(action: impl FnOnce() + 'static) {
    set_timeout(action, Duration::ZERO);
}

fn parts(row: &Element) -> impl Iterator<Item = HtmlElement> {
    let list = row.query_selector_all(FOCUSABLE).ok();
    (0..).map_while(move |index| Some(list.as_ref()?.get(index)?.unchecked_into()))
}
