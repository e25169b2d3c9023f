//! Random recruitment has the law that it is given.

use leeway_core::Random;
use leeway_core::age::Variability;
use wasm_bindgen_test::wasm_bindgen_test;

const HISTORIES: usize = 20_000;

fn mean(histories: &[[f64; 3]], value: impl Fn(&[f64; 3]) -> f64) -> f64 {
    histories.iter().map(value).sum::<f64>() / histories.len() as f64
}

#[wasm_bindgen_test(unsupported = test)]
fn deviations_are_stationary_from_the_first_year_and_centred_as_asked() {
    let mut random = Random::new(1);
    let mut variability = Variability::new(0.5);
    variability.rho = 0.7;
    let mut histories = vec![[0.0; 3]; HISTORIES];
    for history in &mut histories {
        variability.draw(&mut random, history);
    }
    assert!((mean(&histories, |factors| factors[2]) - 1.0).abs() < 0.015);

    variability.is_curve_median = true;
    for history in &mut histories {
        variability.draw(&mut random, history);
        *history = history.map(f64::ln);
    }
    for year in 0..3 {
        assert!(mean(&histories, |d| d[year]).abs() < 0.015);
        let covariance = 0.25 * 0.7_f64.powi(year as i32);
        assert!((mean(&histories, |d| d[0] * d[year]) - covariance).abs() < 0.01);
        assert!((mean(&histories, |d| d[year] * d[year]) - 0.25).abs() < 0.01);
    }
}
