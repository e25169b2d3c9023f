//! The thresholds.

use leeway_scenario::text::capitalised;
use leptos::prelude::*;

use crate::store::store;
use crate::widgets::{Number, Span, each, section, slider};

/// Sliders for the `main` thresholds and, folded away unless one is set, for the others.
///
/// `range` gives the values that a threshold's slider runs over, where a chart shows it.
pub fn thresholds(
    main: Signal<Vec<String>>,
    range: impl Fn(&str) -> Option<[f64; 2]> + Copy + Send + Sync + 'static,
) -> AnyView {
    let store = store();
    let labelled = move |names: Vec<String>| {
        let scenario = store.get();
        let label = |name: String| {
            let quantity = scenario.quantity(&name);
            let side = if quantity.ceiling {
                "at most"
            } else {
                "at least"
            };
            let unit = if quantity.unit.is_empty() {
                String::new()
            } else {
                format!(" ({})", quantity.unit)
            };
            (
                format!("{} {side}{unit}", capitalised(&quantity.label)),
                name,
            )
        };
        names.into_iter().map(label).collect::<Vec<_>>()
    };
    let others = Memo::new(move |_| {
        let mut names = store.get().indicator_names();
        names.extend(
            store
                .get()
                .thresholds
                .keys()
                .filter(|name| !names.contains(name))
                .cloned()
                .collect::<Vec<_>>(),
        );
        names.retain(|name| !main.read().contains(name));
        labelled(names)
    });
    let main = Memo::new(move |_| labelled(main.get()));
    let sliders = move |list: Memo<Vec<(String, String)>>| {
        let one = move |(label, name): (String, String)| {
            let number = Number::at(format!("thresholds.{name}"), None);
            slider(
                &label,
                number,
                Span::Axis(Signal::derive(move || range(&name))),
                true,
            )
        };
        each(list, one)
    };
    let has_others = Memo::new(move |_| !others.read().is_empty());
    let more = move || {
        let any_set = untrack(|| {
            others
                .read()
                .iter()
                .any(|(_, name)| store.get().thresholds.contains_key(name))
        });
        has_others
            .get()
            .then(|| section("More thresholds", any_set, move || sliders(others)))
    };
    (sliders(main), more).into_any()
}

/// Every indicator's threshold, under a heading, if there are any.
pub fn all_thresholds() -> AnyView {
    let names = store().watch(|scenario| scenario.indicator_names());
    let any = Memo::new(move |_| !names.read().is_empty());
    (move || {
        any.get().then(|| {
            section("Thresholds", true, move || {
                thresholds(names.into(), |_| None)
            })
        })
    })
    .into_any()
}
