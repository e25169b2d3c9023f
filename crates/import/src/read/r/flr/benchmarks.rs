//! The reference points that are kept with an FLStock, or beside it.

use leeway_catalogue::say;

use crate::facts::Facts;
use crate::read::r::tables::Matrix;
use crate::read::r::value::Value;

/// The slots, attributes and objects in which reference points are usually kept.
const NAMES: [&str; 4] = ["refpts", "refpoints", "benchmark", "benchmarks"];

/// Whether an object may hold reference points.
pub(in crate::read::r) fn is_holder(name: &str, value: &Value) -> bool {
    value.is_a("FLPar") || value.is_a("FLBRP") || NAMES.contains(&name.to_lowercase().as_str())
}

/// Takes the reference points of a stock, or else those that the objects beside it agree on.
/// `factor` brings them to the units of its tables.
pub(super) fn add(stock: &Value, beside: &[&Value], factor: f64, facts: &mut Facts) {
    let mut own = vec![];
    for (name, value) in &stock.attributes {
        if is_holder(name, value) {
            own.push(value);
        }
    }
    let find = |point: &dyn Fn(&Value) -> Option<f64>| {
        let value = agreed(&own, point).or(agreed(beside, point))?;
        Some(value * factor)
    };
    facts.blim = find(&|holder| named(holder, &["blim", "sblim", "ssblim"]));
    facts.msy = find(&|holder| named(holder, &["msy"]));
    // The yield of an FLBRP is what is landed.
    facts.msy_landings = find(&|holder| equilibrium(holder, "msy", "yield"));
    facts.msy_ssb =
        find(&|holder| named(holder, &["sbmsy", "ssbmsy"]).or(equilibrium(holder, "msy", "ssb")));
    facts.unfished_ssb =
        find(&|holder| named(holder, &["sb0", "ssb0"]).or(equilibrium(holder, "virgin", "ssb")));
    if facts.blim.is_some() {
        facts.notes.push(say!(note_r_blim));
    }
}

/// A point's value, if all the holders that have it give the same.
fn agreed(holders: &[&Value], point: &dyn Fn(&Value) -> Option<f64>) -> Option<f64> {
    let mut values = holders.iter().filter_map(|holder| point(holder));
    let first = values
        .next()
        .filter(|first| first.is_normal() && *first > 0.0)?;
    values.all(|value| value == first).then_some(first)
}

/// The entry of an FLPar, a named vector, or a list of single numbers.
fn named(holder: &Value, names: &[&str]) -> Option<f64> {
    let is_wanted = |name: &String| names.contains(&name.to_lowercase().as_str());
    let labels = match holder.extents().len() {
        0 => holder.texts_of("names"),
        // Parameters by iterations.
        2 if holder.is_a("FLPar") => holder.labels(0),
        _ => return None,
    };
    let index = labels.iter().position(is_wanted)?;
    match holder.items().get(index).map(Value::numbers) {
        Some(&[only]) => Some(only),
        _ => holder.numbers().get(index).copied(),
    }
}

/// An entry of an FLBRP's table of reference points by quantities, or of that table on its own.
fn equilibrium(holder: &Value, point: &str, quantity: &str) -> Option<f64> {
    let table = holder.attribute("refpts").unwrap_or(holder);
    let row = table.labels(0).iter().position(|label| label == point)?;
    let entry = |quantity: &str| {
        let column = table.labels(1).iter().position(|label| label == quantity)?;
        Some(Matrix::of(Some(table)).at(row, column))
    };
    // Without a curve, the table is for one recruit.
    let is_per_recruit = (entry("rec")? - 1.0).abs() < 1e-6;
    entry(quantity).filter(|_| !is_per_recruit)
}
