//! From a start's inputs by year to the first years of a forecast.

use leeway_core::age::ForecastYear;

use crate::error::Error;
use crate::format::{AgeModel, AtAge, Stock, YearInputs};
use crate::require;

/// The years of the start at position `start`, or the first place at which they do not fit the
/// model.
pub(super) fn forecast_years(
    model: &AgeModel,
    years: &[Vec<YearInputs>],
    start: usize,
) -> Result<Vec<ForecastYear>, Error> {
    let mut found = vec![];
    for (index, stocks) in years.iter().enumerate() {
        let place = format!("starts[{start}].forecast.years[{index}]");
        require::length(stocks.len(), model.stocks.len(), &place, "stock")?;
        let mut changed = model.clone();
        for (position, (stock, inputs)) in changed.stocks.iter_mut().zip(stocks).enumerate() {
            replace_inputs(stock, inputs, &format!("{place}[{position}]"))?;
        }
        let fishery = changed.fishery().map_err(|error| {
            let place = error.place.replacen("model.stocks", &place, 1);
            error.moved_to(&place)
        })?;
        let mut year = ForecastYear::new(fishery);
        year.recruits = stocks.iter().map(|inputs| inputs.recruits).collect();
        found.push(year);
    }
    Ok(found)
}

fn replace_inputs(stock: &mut Stock, inputs: &YearInputs, place: &str) -> Result<(), Error> {
    let recruits = inputs.recruits.unwrap_or_default();
    require::at_least(recruits, 0.0, &format!("{place}.recruits"))?;
    if let Some(weight) = &inputs.weight {
        let ages = stock.weight.len();
        stock.weight = weight.list(ages);
        require::length(stock.weight.len(), ages, &format!("{place}.weight"), "age")?;
    }
    for (own, given) in [
        (&mut stock.natural_mortality, &inputs.natural_mortality),
        (&mut stock.exploitation, &inputs.exploitation),
        (&mut stock.maturity, &inputs.maturity),
    ] {
        if let Some(given) = given {
            own.clone_from(given);
        }
    }
    replace(&mut stock.catch_weight, &inputs.catch_weight);
    // A model whose discards were switched off has none in these years either.
    if stock.has_discards() {
        replace(&mut stock.landed_share, &inputs.landed_share);
        replace(&mut stock.landings_weight, &inputs.landings_weight);
    }
    Ok(())
}

fn replace(own: &mut Option<AtAge>, given: &Option<AtAge>) {
    if given.is_some() {
        own.clone_from(given);
    }
}
