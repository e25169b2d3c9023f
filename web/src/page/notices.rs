//! Messages about things that happened, such as a link that was copied or could not be opened.

use std::time::Duration;

use leeway_catalogue::say;
use leptos::prelude::*;

/// How long a confirmation stays: time to notice it, and then to read it slowly.
const TIME_TO_NOTICE: Duration = Duration::from_secs(3);
const TIME_PER_LETTER: Duration = Duration::from_millis(60);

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
    pub fn tell(self, text: String) {
        let reading = TIME_TO_NOTICE + TIME_PER_LETTER * text.len() as u32;
        let notice = Some(Notice {
            text,
            is_problem: false,
        });
        self.0.set(notice.clone());
        let expire = move || {
            // A later notice is left alone.
            if self.0.get_untracked() == notice {
                self.0.set(None);
            }
        };
        set_timeout(expire, reading);
    }

    /// Reports a problem, until it is dismissed.
    pub fn warn(self, text: String) {
        self.0.set(Some(Notice {
            text,
            is_problem: true,
        }));
    }
}

/// The place where notices appear.
#[component]
pub fn NoticeBoard() -> impl IntoView {
    let Notices(notice) = notices();
    let shown = move || {
        let Notice { text, is_problem } = notice.get()?;
        Some(view! {
            <div class="notice" class:problem=is_problem>
                <p>{text}</p>
                <button aria-label=say!(button_dismiss) on:click=move |_| notice.set(None)>
                    "×"
                </button>
            </div>
        })
    };
    view! { <div class="notices" role="status">{shown}</div> }
}
