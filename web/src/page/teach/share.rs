//! The dialog for showing a scenario to a room, embedding it, printing it and keeping it.

use leeway_scenario::Scenario;
use leptos::html;
use leptos::prelude::*;
use qrcode::{Color, EcLevel, QrCode};

use super::saved::Saved;
use crate::address::link_to;
use crate::rest::later;
use crate::store::store;
use crate::widgets::{Binding, toggle};

/// The longest link whose code scans well from across a room.
const EASY_TO_SCAN: usize = 300;

#[component]
pub fn MoreDialog() -> impl IntoView {
    let (dialog, is_open) = (NodeRef::<html::Dialog>::new(), RwSignal::new(false));
    let contents = move || later(move |rest| (rest.sharing)(dialog));
    Effect::new(move |_| {
        dialog
            .get()
            .filter(|_| is_open.get())
            .map(|dialog| dialog.show_modal().is_ok())
    });
    view! {
        <button on:click=move |_| is_open.set(true)>"More"</button>
        <dialog node_ref=dialog aria-label="Show, print and keep" on:close=move |_| is_open.set(false)>{move || is_open.get().then(contents)}</dialog>
    }
}

/// What that dialog holds.
pub fn sharing(dialog: NodeRef<html::Dialog>) -> AnyView {
    let store = store();
    let close = move || {
        dialog
            .get_untracked()
            .iter()
            .for_each(|dialog| dialog.close())
    };
    let link = move |embed: bool| {
        let mut scenario = Scenario::clone(&store.valid.get());
        // Those who scan the code have phones, not projectors.
        (scenario.view.projector, scenario.view.embed) = (false, embed);
        link_to(&scenario)
    };
    let print = move |_| {
        close();
        let _ = window().print();
    };
    let frame = move || {
        format!(
            r#"<iframe src="{}" title="Leeway" width="100%" height="720"></iframe>"#,
            link(true).replace('&', "&amp;")
        )
    };
    view! {
        <div class="buttons">
            {toggle("Projector: large type and thick lines", Binding::switch("view.projector"))}
            <button on:click=print>"Print a report"</button>
            <button class="primary" on:click=move |_| close()>"Close"</button>
        </div>
        {move || code(&link(false))}
        <label class="area">"To embed this in a page" <textarea readonly rows="2" prop:value=frame /></label>
        <Saved opened=Callback::new(move |()| close()) />
    }
    .into_any()
}

fn code(link: &str) -> AnyView {
    let Ok(code) = QrCode::with_error_correction_level(link, EcLevel::L) else {
        return view! { <p class="warning">"This link is too long for a QR code. Share it as a link or a file."</p> }
            .into_any();
    };
    let width = code.width();
    let dark = code
        .into_colors()
        .into_iter()
        .enumerate()
        .filter(|(_, colour)| *colour == Color::Dark);
    let squares: String = dark
        .map(|(index, _)| format!("M{} {}h1v1h-1z", index % width, index / width))
        .collect();
    view! {
        <svg class="qr" role="img" aria-label="A QR code of the link" viewBox=format!("-4 -4 {0} {0}", width + 8)><path d=squares /></svg>
        <p class="hint" hidden={link.len() <= EASY_TO_SCAN}>"The link is long, so phones must come close to scan it."</p>
    }
    .into_any()
}
