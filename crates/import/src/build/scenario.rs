//! The scenario itself, put together from its parts.

use leeway_catalogue::say;
use leeway_scenario::format::{AgeModel, Model};
use leeway_scenario::text::shortened;
use leeway_scenario::{Error, Scenario, limits};
use serde_json::json;

use super::builder::Builder;
use crate::lists::typed;
use crate::names::file_name;
use crate::review::Review;
use crate::table::Table;

/// The most characters of a stock's or a file's name in the title.
const LONGEST_NAME: usize = 100;

impl Builder<'_> {
    /// `lead` is the table that set the ages. The notes are left for [`notes_of`].
    pub fn build(&mut self, lead: &Table) -> Result<Scenario, Error> {
        let name = typed(self.choices.name.as_ref()).or(typed(self.facts.name.as_ref()));
        let name = shortened(name.unwrap_or_default().trim(), LONGEST_NAME);
        self.review.settings.name = name.clone();
        let title = if name.is_empty() { origin(lead) } else { name };

        let averaging = self.averaging()?;
        self.note_assumptions(lead);
        let lag = self.recruit_lag(&averaging)?;
        let mut model: AgeModel = serde_json::from_value(self.model(&averaging, lag)?)
            .map_err(|cause| invalid(Error::new("model", cause.to_string())))?;
        let recruitment = self.set_recruitment(&mut model, lag)?;
        let fishery = model.fishery().map_err(invalid)?;
        let mut starts = self.starts(recruitment.curve, lag)?;
        self.add_forecasts(&mut starts, &averaging);
        let mut uncertainty = recruitment.uncertainty;
        self.add_years_to_draw(&mut uncertainty, &averaging)?;
        let keys = json!({
            "version": 1,
            "title": title,
            "model": Model::AgeStructured(model),
            "view": {"start": starts.len() - 1},
            "starts": starts,
            "question": {"kind": "frontier"},
            "uncertainty": (!uncertainty.is_empty()).then_some(uncertainty),
            "units": {
                "ssb": self.ssb_unit(),
                "yield": "t",
                "biomass": self.ssb_unit(),
                "weight": "kg",
                "numbers": "thousands",
            },
            "observed": self.observed(),
        });
        let mut scenario = Scenario::from_value(keys).map_err(invalid)?;
        self.compare_benchmarks(&fishery, &averaging);
        self.set_target(&mut scenario, &fishery)?;
        scenario.check().map_err(invalid)?;
        Ok(scenario)
    }
}

/// What a scenario carries of its review: the warnings, where it is from, and every assumption.
pub(crate) fn notes_of(review: &Review, lead: &Table) -> String {
    let mut lines = vec![];
    for warning in &review.warnings {
        lines.push(say!(import_warning_in_notes, warning));
    }
    lines.push(say!(import_origin_in_notes, origin = origin(lead)));
    lines.extend(review.notes.iter().cloned());
    let mut notes = lines.join("\n");
    // The notes travel in links, which have no need of the folders on someone's disk.
    if lead.file.starts_with(['/', '\\']) || lead.file.get(1..2) == Some(":") {
        let folders = lead
            .file
            .rmatch_indices(['/', '\\'])
            .filter(|&(end, _)| end > 2);
        for (end, _) in folders {
            notes = notes.replace(&lead.file[..=end], "");
        }
    }
    // One character is left for the mark of a cut.
    shortened(&notes, limits::NOTES - 1)
}

fn origin(lead: &Table) -> String {
    say!(
        import_title,
        file = shortened(file_name(&lead.file), LONGEST_NAME)
    )
}

pub(super) fn invalid(error: Error) -> Error {
    let message = say!(import_invalid_model, fault = error.to_string());
    error.kind.at("", message)
}
