//! The link to the scenario: to copy, to scan and to embed.

use leeway_catalogue::say;
use leeway_scenario::{Scenario, lessons};
use leptos::html;
use leptos::prelude::*;
use leptos::task::spawn_local;
use qrcode::{Color, EcLevel, QrCode};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlDocument, HtmlTextAreaElement};

use super::fault_left_out;
use crate::address::link_to;
use crate::store::store;
use crate::widgets::{Binding, folded_section, toggle};

/// The longest link that mail and chat programs can be trusted to pass on whole.
const SAFE_LINK_LENGTH: usize = 2_000;
/// The longest link whose code scans well from across a room.
const EASY_TO_SCAN: usize = 300;
/// The blank squares around a QR code that its standard asks for.
const QUIET_ZONE: usize = 4;

pub fn view() -> AnyView {
    let store = store();
    let from_first_step = Binding::local(true);
    let has_own_lesson = store.watch(|scenario| {
        let lesson = scenario.lesson.as_ref();
        lesson.is_some_and(|lesson| lesson.is_custom())
    });
    let shared = Memo::new(move |_| {
        let scenario = store.valid.get();
        let mut shared = if from_first_step.value.get() {
            lessons::from_first_step(&scenario)
        } else {
            Scenario::clone(&scenario)
        };
        // Those who get the link have phones and laptops, not projectors.
        shared.view.projector = false;
        shared
    });
    let link = Memo::new(move |_| link_to(&shared.read()));
    view! {
        <div class="share">
            <section>
                {fault_left_out()}
                {link_box(link)}
                <div hidden=move || !has_own_lesson.get()>
                    {toggle(say!(share_from_first_step), from_first_step)}
                </div>
                {folded_section(say!(share_embed), move || embed_box(shared))}
            </section>
            <div>{move || qr_code(&link.read())}</div>
        </div>
    }
    .into_any()
}

fn link_box(link: Memo<String>) -> AnyView {
    let area = NodeRef::<html::Textarea>::new();
    let outcome = RwSignal::new(String::new());
    let copy_link = move |_| {
        let Some(area) = area.get() else { return };
        spawn_local(async move {
            let is_copied = copy(&area).await;
            outcome.try_set(if is_copied {
                say!(share_copied)
            } else {
                say!(share_copy_by_hand)
            });
        });
    };
    view! {
        <div class="buttons">
            <button class="primary" on:click=copy_link>{say!(share_copy_link)}</button>
            <span role="status">{outcome}</span>
        </div>
        <label class="area">
            {say!(share_link)}
            <textarea readonly rows="2" node_ref=area prop:value=link />
        </label>
        <p class="warning" hidden=move || { link.read().len() <= SAFE_LINK_LENGTH }>
            {say!(share_long_link)}
        </p>
    }
    .into_any()
}

/// Copies all that a box holds, and tells whether the browser allowed it. If not, the text is left
/// selected.
pub async fn copy(area: &HtmlTextAreaElement) -> bool {
    // Browsers give no clipboard to a page served over plain HTTP, but still copy a selection.
    let clipboard = window().navigator().clipboard();
    if !clipboard.is_undefined() {
        let written = JsFuture::from(clipboard.write_text(&area.value())).await;
        if written.is_ok() {
            return true;
        }
    }
    let _ = area.focus();
    area.select();
    let document: HtmlDocument = document().unchecked_into();
    document.exec_command("copy") == Ok(true)
}

fn embed_box(shared: Memo<Scenario>) -> AnyView {
    view! {
        <textarea
            readonly
            rows="3"
            aria-label=say!(share_embed)
            prop:value=move || iframe(shared.get())
        />
    }
    .into_any()
}

/// The HTML that embeds a scenario in another page.
fn iframe(mut scenario: Scenario) -> String {
    scenario.view.embed = true;
    let source = link_to(&scenario).replace('&', "&amp;");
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
        <p class="hint" hidden={link.len() <= EASY_TO_SCAN}>{say!(share_come_close)}</p>
        <svg class="qr" role="img" aria-label=say!(share_qr_code) viewBox=view_box>
            <path d=squares />
        </svg>
    }
    .into_any()
}
