//! The report's reference points, and the years whose biology and fishing they use.
//!
//! Only reports from 3.30.23 state those years. Earlier ones keep the benchmarks' own means under a
//! year before the assessment, so the years are those whose means are the same.

use std::collections::BTreeMap;

use leeway_catalogue::say;

use super::annual::{Model, Year};
use super::mortality::per_recruit;
use super::rows::Key;
use super::sections::ReportText;
use super::spawning::Spawning;
use crate::facts::Facts;

/// The benchmarks' means are kept so many years before the first.
const YEARS_BEFORE: i32 = 3;

/// Years are taken for the benchmarks' if their fishing, or their biology, differs by no more than
/// this share. The fishing is a product of two means, so no mean of years gives it exactly.
const FISHING_TOLERANCE: f64 = 0.1;
const BIOLOGY_TOLERANCE: f64 = 0.015;

/// An earlier or longer span must come nearer by this share of the tolerance.
const CLEARLY_NEARER: f64 = 0.05;

/// Some values for each year, in order.
type Yearly = Vec<(i32, Vec<f64>)>;

pub(super) fn read_reference_points(report: &ReportText, model: &Model, facts: &mut Facts) {
    facts.unfished_ssb = report.quantity(&["SSB_unfished"]);
    facts.msy_ssb = report.quantity(&["SSB_MSY"]);
    facts.msy = report.quantity(&["Dead_Catch_MSY", "TotYield_MSY"]);
    facts.msy_landings = report.quantity(&["Ret_Catch_MSY", "RetYield_MSY"]);
    let next_year = model.population.last_year().saturating_add(1);
    facts.catch_target = report.quantity(&[&format!("ForeCatch_{next_year}")]);
    facts.msy_is_proxy = report.remark_after("msy_basis:_set_").is_some();
}

/// `spawners` are the years of the fish that spawn, which have so many `recruits` when unfished.
pub(super) fn read_years(
    report: &ReportText,
    model: &Model,
    spawners: &[Year],
    spawning: Spawning,
    recruits: Option<f64>,
    facts: &mut Facts,
) {
    let years = &model.population.years;
    let within = |[first, last]: [i32; 2]| {
        let last = last.min(model.population.last_year());
        let first = first.max(years[0]).min(last);
        years.contains(&last).then_some([first, last])
    };
    let stated = report.settings("Benchmark_years");
    let stated: Vec<i32> = stated.into_iter().map(|year| year as i32).collect();
    if let [
        bio_from,
        bio_to,
        selex_from,
        selex_to,
        effort_from,
        effort_to,
        ..,
    ] = stated[..]
    {
        facts.biology_years = within([bio_from, bio_to]);
        // Fishing at age comes of both the fleets' selectivities and their shares of the effort.
        let shared = [selex_from.max(effort_from), selex_to.min(effort_to)];
        facts.selectivity_years = if shared[0] <= shared[1] {
            within(shared)
        } else {
            within([effort_from, effort_to])
        };
        return;
    }
    if facts.unfished_ssb.is_none() {
        return;
    }
    let of_forecast = report.range_after("with_meansel_from:").and_then(within);
    facts.selectivity_years = fishing_years(model).or(of_forecast);
    if let (Some(ssb), Some(recruits)) = (facts.unfished_ssb, recruits) {
        let likely = facts.selectivity_years;
        facts.biology_years = biology_years(model, spawners, spawning, ssb / recruits, likely);
    }
    if facts.selectivity_years.or(facts.biology_years).is_some() {
        facts.notes.push(say!(note_synthesis_years_found));
    }
}

fn benchmark_year(model: &Model) -> i32 {
    model.population.years[0].saturating_sub(YEARS_BEFORE)
}

/// The years whose fishing is shared among ages and among fleets as the benchmarks' is.
fn fishing_years(model: &Model) -> Option<[i32; 2]> {
    /// Any further fleets are counted as one.
    const MOST_FLEETS: usize = 100;
    let ages = model.population.ages.end;
    let mut by_year: BTreeMap<i32, Vec<f64>> = BTreeMap::new();
    for (key, rates) in &model.biology.fleets.fishing.0 {
        if key.year != benchmark_year(model) && !model.population.years.contains(&key.year) {
            continue;
        }
        let sums = by_year
            .entry(key.year)
            .or_insert_with(|| vec![0.0; ages + MOST_FLEETS + 1]);
        let fleet = ages + (key.fleet.unsigned_abs() as usize).min(MOST_FLEETS);
        for (age, rate) in rates.iter().enumerate().take(ages) {
            sums[age] += rate.unwrap_or(0.0);
            sums[fleet] += rate.unwrap_or(0.0);
        }
    }
    let own = by_year.remove(&benchmark_year(model))?;
    let own_total: f64 = own.iter().sum();
    let distance = |means: &[f64]| {
        let scale = own_total / means.iter().sum::<f64>();
        relative_gap(means, scale, &own)
    };
    nearest_span(&Vec::from_iter(by_year), FISHING_TOLERANCE, None, distance)
}

/// The years whose biology gives the benchmarks' fecundity, and their spawners per recruit.
fn biology_years(
    model: &Model,
    spawners: &[Year],
    spawning: Spawning,
    per_recruit: f64,
    likely: Option<[i32; 2]>,
) -> Option<[i32; 2]> {
    let ages = model.population.ages.len();
    let morph = model.population.morphs_of(false).first()?.index;
    let fecundity = &model.biology.fecundity;
    let fecundity_in = |year: i32| {
        let row = fecundity.latest_row(Key::new(morph, 1, year));
        Vec::from_iter(row.iter().map(|value| value.unwrap_or(0.0)))
    };
    let mut yearly = Yearly::new();
    for year in spawners {
        let mut values = Vec::from_iter(year.classes.iter().map(|class| class.natural));
        values.extend(year.classes.iter().map(|class| spawning.output(class)));
        values.extend(fecundity_in(year.year));
        yearly.push((year.year, values));
    }
    let is_given = fecundity
        .0
        .contains_key(&Key::new(morph, 1, benchmark_year(model)));
    let own_fecundity = is_given.then(|| fecundity_in(benchmark_year(model)));
    nearest_span(&yearly, BIOLOGY_TOLERANCE, likely, |means| {
        let (natural, rest) = means.split_at(ages);
        let (output, fecundity) = rest.split_at(ages);
        let found = unfished_per_recruit(natural, output, spawning.m_before);
        let gap = own_fecundity
            .as_ref()
            .map(|own| relative_gap(fecundity, 1.0, own));
        (found / per_recruit - 1.0).abs() + gap.unwrap_or(0.0)
    })
}

fn unfished_per_recruit(natural: &[f64], output: &[f64], m_before: f64) -> f64 {
    let mut sum = 0.0;
    for ((alive, mortality), output) in per_recruit(natural).into_iter().zip(natural).zip(output) {
        sum += alive * libm::exp(-m_before * mortality) * output;
    }
    sum
}

/// How far some values times a scale are from the report's own, as a share of those.
fn relative_gap(values: &[f64], scale: f64, own: &[f64]) -> f64 {
    let gaps = values
        .iter()
        .zip(own)
        .map(|(value, own)| (scale * value - own).abs());
    gaps.sum::<f64>() / own.iter().sum::<f64>()
}

/// The span of years whose means are at the least distance, if that is within the tolerance. A
/// `likely` span need only be within it.
fn nearest_span(
    yearly: &Yearly,
    tolerance: f64,
    likely: Option<[i32; 2]>,
    distance: impl Fn(&[f64]) -> f64,
) -> Option<[i32; 2]> {
    let mut nearest = None;
    let mut to_beat = tolerance;
    for (end, (last, values)) in yearly.iter().enumerate().rev() {
        let mut means = vec![0.0; values.len()];
        for (count, (first, values)) in (1..).zip(yearly[..=end].iter().rev()) {
            for (mean, value) in means.iter_mut().zip(values) {
                *mean += (value - *mean) / f64::from(count);
            }
            let span = Some([*first, *last]);
            let found = distance(&means);
            if span == likely && found <= tolerance {
                return span;
            } else if found < to_beat {
                nearest = span;
                to_beat = found - CLEARLY_NEARER * tolerance;
            }
        }
    }
    nearest
}
