//! How likely is it? Probabilities over a horizon.

use leeway_catalogue::say;
use leeway_charts::{Figure, figures};
use leeway_scenario::format::{ModelKind, Probability, Question};
use leeway_scenario::text::{exact, read_number, round_to};
use leeway_scenario::{Error, Report, Scenario};
use leptos::prelude::*;

use super::controls::{grid_field, seed_field, start_controls, start_handle};
use super::layout::{self, Parts};
use super::target::{Target, ssb_and_yield};
use crate::editors::{all_thresholds, start_menu};
use crate::widgets::{Binding, Number, Span, note, open_section, slider, text_field};

const LEVELS: &str = "question.levels";
/// Few enough digits to hide the rounding error in turning a share into per cent.
const LEVEL_DIGITS: usize = 10;

pub fn view(model: ModelKind) -> AnyView {
    let figures = layout::figures(|report, scenario| {
        let Report::Probability(report) = report else {
            return None;
        };
        Some(figures::probability(report, scenario))
    });
    layout::page(match model {
        ModelKind::Equations => of_equations(figures),
        ModelKind::AgeStructured => of_ages(figures),
    })
}

fn of_equations(figures: Memo<Vec<Figure>>) -> Parts {
    let settings = open_section(say!(probability_settings), || {
        (horizon_and_confidence(), grid_field()).into_any()
    });
    Parts {
        figures,
        handle: Some(start_handle()),
        zooms: true,
        controls: (start_controls(), all_thresholds(), settings).into_any(),
        below: note(say!(method_lead), say!(probability_method_equations)),
        ..Parts::default()
    }
}

fn of_ages(figures: Memo<Vec<Figure>>) -> Parts {
    let target = Target::new(figures, ssb_and_yield);
    let sigma = Number::at_or("question.sigma", Probability::SIGMA);
    let worst = Number::at_or("question.worst", Probability::WORST);
    let controls = view! {
        <h2>{say!(heading_target)}</h2>
        {start_menu()}
        {target.sliders()}
        <h2>{say!(stock_recruitment)}</h2>
        {slider(say!(probability_sigma), sigma, Span::Fixed(0.0, 1.5))}
        {slider(say!(probability_worst), worst, Span::Fixed(0.0, 1.0))}
        {open_section(say!(probability_settings), horizon_and_confidence)}
    };
    Parts {
        figures,
        handle: Some(target.handle()),
        controls: controls.into_any(),
        below: note(say!(method_lead), say!(probability_method_ages)),
        ..Parts::default()
    }
}

fn horizon_and_confidence() -> AnyView {
    view! {
        {slider(say!(probability_horizon), Number::at("question.horizon"), Span::Fixed(1.0, 50.0))}
        {text_field(say!(probability_levels), Binding::new(LEVELS, levels_text, set_levels))}
        {seed_field()}
    }
    .into_any()
}

/// The confidence levels in per cent: `50; 90; 95`.
fn levels_text(scenario: &Scenario) -> String {
    let Question::Probability(question) = &scenario.question else {
        return String::new();
    };
    let mut levels = vec![];
    for level in &question.levels {
        levels.push(exact(round_to(100.0 * level, LEVEL_DIGITS)));
    }
    levels.join("; ")
}

fn set_levels(scenario: &mut Scenario, text: String) -> Result<(), Error> {
    // A comma with a space after it sets levels apart. Without one, it is a decimal mark.
    let text = text.replace(", ", ";");
    let mut levels = vec![];
    for part in text.split([';', ' ', '%']).filter(|part| !part.is_empty()) {
        let level =
            read_number(part, None).map_err(|error| error.kind.at(LEVELS, error.message))?;
        levels.push(level / 100.0);
    }
    if let Question::Probability(question) = &mut scenario.question {
        question.levels = levels;
    }
    Ok(())
}
