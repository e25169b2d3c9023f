//! R's files, and compressed files of any kind.

mod compressed;
mod damaged;
mod fits;
mod flr;
mod forms;
mod objects;
mod two_stocks;
mod writer;

use leeway_import::{Choices, Review, Sources};
use leeway_scenario::format::{AtAge, Stock};

use crate::fixtures::SSB;
use writer::{R, rds};

fn read(name: &str, bytes: &[u8]) -> Sources {
    Sources::read(&[(name.into(), bytes.into())]).unwrap()
}

fn refusal(name: &str, bytes: &[u8]) -> String {
    let outcome = Sources::read(&[(name.into(), bytes.into())]);
    outcome.map(drop).unwrap_err().to_string()
}

fn review(object: &R) -> Review {
    read("a.rds", &rds(object, 3)).review(&Choices::default())
}

fn review_of(sources: &Sources, stock: &str) -> Review {
    let mut choices = Choices::default();
    choices.stock = Some(stock.into());
    sources.review(&choices)
}

#[track_caller]
fn stock(review: &Review) -> Stock {
    let scenario = review.clone().into_scenario().unwrap();
    scenario.age_model().unwrap().stocks[0].clone()
}

fn at_ages(values: &AtAge) -> Vec<f64> {
    match values {
        AtAge::Each(values) => values.clone(),
        AtAge::All(value) => vec![*value; 3],
    }
}

fn ssb(review: &Review) -> Vec<f64> {
    review.ssb.iter().map(|(_, ssb)| *ssb).collect()
}

#[track_caller]
fn assert_near(found: &[f64], expected: &[f64]) {
    let is_near = |(found, expected): (&f64, &f64)| (found - expected).abs() <= 1e-5 * expected;
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(is_near),
        "{found:?} is not {expected:?}"
    );
}

#[track_caller]
fn assert_says(sentences: &[String], words: &str) {
    let is_said = sentences.iter().any(|sentence| sentence.contains(words));
    assert!(is_said, "no “{words}” in {sentences:?}");
}

#[track_caller]
fn assert_is_the_stock(review: &Review) {
    let stock = stock(review);
    assert_eq!(review.ages, [1, 2, 3]);
    assert_eq!(review.ssb[0].0, Some(2001));
    assert_near(&ssb(review), &SSB);
    assert_near(&stock.weight, &[0.25, 1.5, 3.125]);
    assert_near(&at_ages(&stock.catch_weight.unwrap()), &[0.5, 1.75, 3.5]);
    assert_near(&at_ages(&stock.natural_mortality), &[0.5, 0.2, 0.2]);
    assert_near(&at_ages(&stock.exploitation), &[0.25, 1.0, 1.0]);
    assert_eq!(stock.fbar_ages, Some([2, 3]));
}
