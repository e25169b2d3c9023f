//! The dialog for showing a scenario to a room, embedding it, printing it and keeping it.

use leeway_catalogue::say;
use leeway_scenario::Scenario;
use leptos::prelude::*;
use qrcode::{Color, EcLevel, QrCode};

use super::saved::saved;
use crate::address::link_to;
use crate::deferred::later;
use crate::store::store;
use crate::widgets::{Binding, Dialog, toggle};

/// The longest link whose code scans well from across a room.
const EASY_TO_SCAN: usize = 300;
/// The blank squares around a QR code that its standard asks for.
const QUIET_ZONE: usize = 4;

#[component]
pub fn MoreDialog() -> impl IntoView {
    let dialog = Dialog::default();
    let contents = move || later(move |deferred| (deferred.sharing)(dialog));
    view! {
        <button on:click=move |_| dialog.open()>{say!(share_more)}</button>
        {dialog.view(say!(share_dialog).into(), contents)}
    }
}

/// What that dialog holds.
pub fn sharing(dialog: Dialog) -> AnyView {
    let store = store();
    let print = move |_| {
        dialog.close();
        let _ = window().print();
    };
    view! {
        <div class="buttons">
            {toggle(say!(share_projector), Binding::switch("view.projector"))}
            <button on:click=print>{say!(share_print)}</button>
            {dialog.close_button()}
        </div>
        {move || qr_code(&shared_link(&store.valid.get(), false))}
        <label class="area">
            {say!(share_embed)}
            <textarea readonly rows="2" prop:value=move || iframe(&store.valid.get()) />
        </label>
        {saved(dialog)}
    }
    .into_any()
}

fn shared_link(scenario: &Scenario, is_embedded: bool) -> String {
    let mut scenario = scenario.clone();
    // Those who scan the code have phones, not projectors.
    scenario.view.projector = false;
    scenario.view.embed = is_embedded;
    link_to(&scenario)
}

/// The HTML that embeds a scenario in another page.
fn iframe(scenario: &Scenario) -> String {
    let source = shared_link(scenario, true).replace('&', "&amp;");
    format!(r#"<iframe src="{source}" title="Leeway" width="100%" height="720"></iframe>"#)
}

fn qr_code(link: &str) -> AnyView {
    // The least error correction gives the largest squares, and a screen is never torn or dirty.
    let Ok(code) = QrCode::with_error_correction_level(link, EcLevel::L) else {
        return view! { <p class="warning">{say!(share_too_long)}</p> }.into_any();
    };
    let width = code.width();
    let mut squares = String::new();
    for (index, colour) in code.into_colors().into_iter().enumerate() {
        if colour == Color::Dark {
            squares += &format!("M{} {}h1v1h-1z", index % width, index / width);
        }
    }
    let side = width + 2 * QUIET_ZONE;
    let view_box = format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}");
    view! {
        <svg class="qr" role="img" aria-label=say!(share_qr_code) viewBox=view_box>
            <path d=squares />
        </svg>
        <p class="hint" hidden={link.len() <= EASY_TO_SCAN}>{say!(share_come_close)}</p>
    }
    .into_any()
}
