//! Two thresholds that are a point on a view's large chart.

use leeway_charts::{Figure, Point};
use leeway_scenario::Scenario;
use leptos::prelude::*;

use crate::editors::thresholds;
use crate::store::store;
use crate::widgets::Span;

#[derive(Clone, Copy)]
pub struct Target {
    figures: Memo<Vec<Figure>>,
    names: Memo<[String; 2]>,
}

impl Target {
    /// `names` gives the indicators on the horizontal and the vertical axis of the first figure.
    pub fn new(figures: Memo<Vec<Figure>>, names: fn(&Scenario) -> [String; 2]) -> Self {
        Self {
            figures,
            names: store().watch(names),
        }
    }

    pub fn handle(self) -> (&'static str, Callback<Point>) {
        let store = store();
        (
            "Target",
            Callback::new(move |point: Point| {
                store.edit("target", |scenario| {
                    let fixed = [&scenario.view.hidden[..], &scenario.view.locked].concat();
                    let moved = self.names.get_untracked().into_iter().zip(point);
                    scenario.thresholds.extend(
                        moved.filter(|(name, _)| !fixed.contains(&format!("thresholds.{name}"))),
                    );
                })
            }),
        )
    }

    fn range(self, axis: usize) -> Option<[f64; 2]> {
        self.figures
            .read()
            .first()
            .map(|figure| figure.axes[axis].range)
    }

    /// The span of a slider that runs along an axis.
    pub fn span(self, axis: usize) -> Span {
        Span::Axis(Signal::derive(move || self.range(axis)))
    }

    /// Sliders for the two thresholds, and the others folded away.
    pub fn sliders(self) -> AnyView {
        thresholds(
            Signal::derive(move || self.names.get().to_vec()),
            move |name| self.range(self.names.read().iter().position(|other| other == name)?),
        )
    }
}
