//! A modal dialog whose contents exist only while it is open.

use leeway_catalogue::say;
use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::Element;

use super::shown_while;

#[derive(Clone, Copy, Default)]
pub struct Dialog {
    element: NodeRef<html::Dialog>,
    pub is_open: RwSignal<bool>,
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

    pub fn view(
        self,
        title: Signal<String>,
        contents: impl Fn() -> AnyView + Send + 'static,
    ) -> AnyView {
        // Boxing keeps one copy of the rest in the module, not one for each caller.
        self.boxed_view(title, Box::new(contents))
    }

    fn boxed_view(
        self,
        title: Signal<String>,
        contents: Box<dyn Fn() -> AnyView + Send>,
    ) -> AnyView {
        let Self { element, is_open } = self;
        Effect::new(move || {
            if let Some(element) = element.get().filter(|_| is_open.get()) {
                let _ = element.show_modal();
            }
        });
        // What it shows belongs to the scenario that Back or Forward has left.
        let travel = window_event_listener(ev::popstate, move |_| self.close());
        on_cleanup(move || travel.remove());
        // The dialog's own box is covered by its parts, so only its backdrop can be pressed.
        let close_from_backdrop = move |event: ev::PointerEvent| {
            if event_target::<Element>(&event).tag_name() == "DIALOG" {
                self.close();
            }
        };
        view! {
            <dialog
                node_ref=element
                aria-label=title
                on:close=move |_| is_open.set(false)
                on:pointerdown=close_from_backdrop
            >
                <div class="dialog-head">
                    <h2>{move || is_open.get().then(|| title.get())}</h2>
                    <button on:click=move |_| self.close()>{say!(button_close)}</button>
                </div>
                <div class="dialog-body" tabindex="0">
                    {shown_while(Memo::new(move |_| is_open.get()), contents)}
                </div>
            </dialog>
        }
        .into_any()
    }
}
