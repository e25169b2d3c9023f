//! Changing a stock's recruit lag, and with it the classes on their way in every start.

use leeway_catalogue::say;
use leeway_core::age::{Fishery, Indicator, Measure};

use crate::error::{Error, ErrorKind};
use crate::format::{Question, Scenario};
use crate::text::round_to;
use crate::{limits, require};

/// The digits of a year class that is worked out, which a table can still show.
const DIGITS: usize = 6;

/// Changes the whole years that a stock's recruits take to arrive.
///
/// Each start keeps the classes that arrive soonest. Any that it lacks are the recruits that its
/// own spawners give.
pub fn set_recruit_lag(scenario: &mut Scenario, stock: usize, lag: f64) -> Result<(), Error> {
    require::within(Some(lag), 0.0..=limits::RECRUIT_LAG as f64, "")?;
    if lag.fract() != 0.0 {
        return Err(ErrorKind::WrongType.at("", say!(edit_lag_whole)));
    }
    let Some(model) = scenario.age_model_mut() else {
        return Ok(());
    };
    let Some(span) = model.span(stock) else {
        return Ok(());
    };
    let fishery = model.fishery().ok();
    let before = model.stocks[stock].on_their_way();
    model.stocks[stock].recruit_lag = (lag != 1.0).then_some(lag as u32);
    let after = model.stocks[stock].on_their_way();
    if after == before {
        return Ok(());
    }
    for start in &mut scenario.starts {
        // A draft may hold a start that is too short. It is left for the check to report.
        let Some(&youngest) = start.state.get(span.clone()).and_then(<[f64]>::first) else {
            continue;
        };
        let spawned = recruits(fishery.as_ref(), stock, &start.state).unwrap_or(youngest);
        let dropped = span.start..span.start + before.saturating_sub(after);
        let added = vec![spawned; after.saturating_sub(before)];
        start.state.splice(dropped, added);
    }
    // The axes of a kernel are positions in the state, which now mean other fish.
    if let Question::Kernel(kernel) = &mut scenario.question
        && kernel.ages.take().is_some()
    {
        scenario.view.probe = None;
        scenario.view.zoom = None;
    }
    Ok(())
}

/// The recruits that a state's spawners give a stock, unless the draft has a fault.
fn recruits(fishery: Option<&Fishery>, stock: usize, state: &[f64]) -> Option<f64> {
    let fishery = fishery.filter(|fishery| fishery.dimension() == state.len())?;
    let fed = &fishery.stocks()[stock];
    let spawners = Indicator {
        measure: Measure::Ssb,
        stock: fed.spawners.or(Some(stock)),
    };
    let (least, _) = fishery.efforts();
    let ssb = fishery.measure(spawners, state, least);
    Some(round_to(fed.recruitment.recruits(ssb), DIGITS))
}
