//! A modal dialog whose contents exist only while it is open.

use leeway_catalogue::say;
use leptos::html;
use leptos::prelude::*;

#[derive(Clone, Copy, Default)]
pub struct Dialog {
    element: NodeRef<html::Dialog>,
    is_open: RwSignal<bool>,
}

impl Dialog {
    pub fn open(self) {
        self.is_open.set(true);
    }

    pub fn close(self) {
        // The element then reports that it has closed, as it does after Escape.
        if let Some(element) = self.element.get_untracked() {
            element.close();
        }
    }

    pub fn close_button(self) -> AnyView {
        let close = move |_| self.close();
        view! { <button class="primary" on:click=close>{say!(button_close)}</button> }.into_any()
    }

    pub fn view(
        self,
        label: Signal<String>,
        contents: impl Fn() -> AnyView + Send + 'static,
    ) -> AnyView {
        let Self { element, is_open } = self;
        Effect::new(move || {
            if let Some(element) = element.get().filter(|_| is_open.get()) {
                let _ = element.show_modal();
            }
        });
        view! {
            <dialog node_ref=element aria-label=label on:close=move |_| is_open.set(false)>
                {move || is_open.get().then(&contents)}
            </dialog>
        }
        .into_any()
    }
}
