//! A slider with a box to type in.

use leeway_charts::Axis;
use leptos::prelude::*;

use super::Number;
use super::inputs::{governed, number_parts};

/// The values a slider runs over. It stretches to take in a value that was typed.
#[derive(Clone, Copy)]
pub enum Span {
    /// A range that is known.
    Fixed(f64, f64),
    /// From zero to a few times the value it starts with.
    Around,
    /// The range of a chart's axis.
    Axis(Signal<Option<[f64; 2]>>),
}

/// A labelled slider. The box of an `optional` one may be emptied.
pub fn slider(label: &str, number: Number, span: Span, optional: bool) -> AnyView {
    let range = Memo::new(move |last: Option<&[f64; 2]>| {
        let value = number.value.get().unwrap_or_default();
        let around = || {
            if value == 0.0 {
                [0.0, 1.0]
            } else {
                [(3.0 * value).min(0.0), (3.0 * value).max(0.0)]
            }
        };
        let kept = last
            .copied()
            .filter(|[low, high]| (*low..=*high).contains(&value));
        let [low, high] = match span {
            Span::Fixed(low, high) => kept.unwrap_or([low, high]),
            Span::Around => kept.unwrap_or_else(around),
            Span::Axis(range) => range.get().or(kept).unwrap_or_else(around),
        };
        [low.min(value), high.max(value)]
    });
    let axis = move || Axis::new("", "", range.get());
    let grain = move || match span {
        Span::Fixed(low, high) if low.fract() == 0.0 && high - low >= 20.0 => {
            axis().grain().max(1.0)
        }
        _ => axis().grain(),
    };
    // The input counts whole grains, so that each arrow key moves it by one and its values are round.
    let grains = move |end: usize| (axis().snap(range.get()[end]) / grain()).round();
    let slide = move |event| {
        let count: f64 = event_target_value(&event).parse().unwrap_or_default();
        let _ = number.set(Some(axis().snap(count * grain())));
    };
    let (typed, fault) = number_parts(label.into(), number, optional);
    let input = NodeRef::<leptos::html::Input>::new();
    Effect::new(move || {
        let Some(input) = input.get() else { return };
        // The ends go first, or the browser would hold the value within the old ones.
        input.set_min(&grains(0).to_string());
        input.set_max(&grains(1).to_string());
        input.set_value(
            &number
                .value
                .get()
                .map_or(grains(0), |value| (value / grain()).round())
                .to_string(),
        );
    });
    let slider = view! {
        <div class="slider">
            <label class="field"><span>{label.to_owned()}</span>{typed}</label>
            <input
                type="range"
                aria-label=format!("{label}, slider")
                aria-valuetext=move || number.value.get().map_or("none".into(), leeway_scenario::text::exact)
                node_ref=input
                on:input=slide
            />
            {fault}
        </div>
    };
    governed(number.place(), slider.into_any())
}
