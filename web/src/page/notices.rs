//! Messages about things that happened, such as a link that was copied or could not be opened.

use std::time::Duration;

use leptos::prelude::*;

/// The message on show, if any.
#[derive(Clone, Copy, Default)]
pub struct Notices(RwSignal<Option<Notice>>);

#[derive(Clone, PartialEq)]
struct Notice {
    text: String,
    is_problem: bool,
}

/// The page's notices.
pub fn notices() -> Notices {
    expect_context()
}

impl Notices {
    /// Confirms something, for as long as it takes to read.
    pub fn tell(self, text: impl Into<String>) {
        let notice = Some(Notice {
            text: text.into(),
            is_problem: false,
        });
        let reading = Duration::from_millis(
            3_000 + 60 * notice.as_ref().map_or(0, |notice| notice.text.len() as u64),
        );
        self.0.set(notice.clone());
        let expire = move || {
            if self.0.get_untracked() == notice {
                self.0.set(None);
            }
        };
        set_timeout(expire, reading);
    }

    /// Reports a problem, until it is dismissed.
    pub fn warn(self, text: impl Into<String>) {
        self.0.set(Some(Notice {
            text: text.into(),
            is_problem: true,
        }));
    }
}

/// The place where notices appear.
#[component]
pub fn NoticeBoard() -> impl IntoView {
    let Notices(notice) = notices();
    let shown = move |Notice { text, is_problem }| {
        view! {
            <div class="notice" class:problem=is_problem>
                <p>{text}</p>
                <button aria-label="Dismiss" on:click=move |_| notice.set(None)>"×"</button>
            </div>
        }
    };
    view! { <div class="notices" role="status">{move || notice.get().map(shown)}</div> }
}
