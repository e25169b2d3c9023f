//! How likely is it? Probabilities over a horizon.

use leeway_catalogue::say;
use leeway_scenario::format::{ModelKind, Probability, Question};
use leeway_scenario::text::{read_typed, round_to, typed};
use leeway_scenario::{Error, Scenario, edit};
use leptos::prelude::*;

use super::controls::{grid_field, horizon_slider, seed_field, start_controls, start_handle};
use super::layout::{self, Parts};
use super::target::{Target, ssb_and_yield};
use crate::editors::{all_thresholds, start_menu};
use crate::store::store;
use crate::widgets::{Binding, Number, Span, folded_section, note, slider, text_field};

const SIGMA: &str = "uncertainty.recruitment.sigma";
const RHO: &str = "uncertainty.recruitment.rho";
const LEVELS: &str = "question.levels";
/// Few enough digits to hide the rounding error in turning a share into per cent.
const LEVEL_DIGITS: usize = 10;

pub fn view(model: ModelKind) -> AnyView {
    layout::page(match model {
        ModelKind::Equations => of_equations(),
        ModelKind::AgeStructured => of_ages(),
    })
}

pub fn method(model: ModelKind) -> AnyView {
    let words = match model {
        ModelKind::Equations => say!(probability_method_equations),
        ModelKind::AgeStructured => say!(probability_method_ages),
    };
    note(say!(method_lead), words)
}

fn of_equations() -> Parts {
    Parts {
        handle: Some(start_handle()),
        zooms: true,
        controls: (start_controls(), all_thresholds(), horizon_slider()).into_any(),
        settings: folded_section(say!(section_settings), || {
            (levels_field(), seed_field(), grid_field()).into_any()
        }),
        ..Parts::default()
    }
}

fn of_ages() -> Parts {
    let target = Target::new(ssb_and_yield);
    let is_known = untrack(|| store().get().known_variability().is_some());
    let sigma = Number::new(
        if is_known { SIGMA } else { "question.sigma" },
        |scenario| Some(scenario.variability().sigma),
        |scenario, sigma| {
            edit::set_sigma(scenario, sigma.unwrap_or_default());
            Ok(())
        },
    );
    let controls = view! {
        <h2>{say!(heading_target)}</h2>
        {start_menu()}
        {target.sliders()}
        {horizon_slider()}
        {slider(say!(probability_sigma), sigma, Span::Fixed(0.0, 1.5))}
    };
    Parts {
        handle: Some(target.handle()),
        controls: controls.into_any(),
        settings: folded_section(say!(section_settings), move || {
            let rho = is_known.then(|| {
                slider(
                    say!(probability_rho),
                    Number::at_or(RHO, 0.0),
                    Span::Fixed(0.0, 0.9),
                )
            });
            let worst = Number::at_or("question.worst", Probability::WORST);
            let worst = slider(say!(probability_worst), worst, Span::Fixed(0.0, 1.0));
            (rho, worst, levels_field(), seed_field()).into_any()
        }),
        ..Parts::default()
    }
}

fn levels_field() -> AnyView {
    text_field(
        say!(probability_levels),
        Binding::new(LEVELS, levels_text, set_levels),
    )
}

/// The confidence levels in per cent: `50; 90; 95`.
fn levels_text(scenario: &Scenario) -> String {
    let Question::Probability(question) = &scenario.question else {
        return String::new();
    };
    let mut levels = vec![];
    for level in &question.levels {
        levels.push(typed(round_to(100.0 * level, LEVEL_DIGITS)));
    }
    levels.join("; ")
}

fn set_levels(scenario: &mut Scenario, text: String) -> Result<(), Error> {
    // A comma with a space after it sets levels apart. Without one, it is a decimal mark.
    let text = text.replace(", ", ";");
    let mut levels = vec![];
    for part in text.split([';', ' ', '%']).filter(|part| !part.is_empty()) {
        let level = read_typed(part).map_err(|error| error.kind.at(LEVELS, error.message))?;
        levels.push(level / 100.0);
    }
    if let Question::Probability(question) = &mut scenario.question {
        question.levels = levels;
    }
    Ok(())
}
