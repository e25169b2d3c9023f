//! The inputs by year that a forecast's files give.

use leeway_scenario::format::AtAge;
use leeway_scenario::{Scenario, run};
use serde_json::json;

use crate::fixtures::{files, lowestoft, review};

/// Two ages that die of nothing but fishing, with weights that change each year.
const FORECAST: &str = "\"MFDP version 1a\"\n\"Fbar age range: 1-2\"\n\"\"\n\
    2030\nAge,N,M,Mat,PF,PM,SWt,Sel,CWt\n1,100,0,0,0,0,1,.4,1\n2,80,0,1,0,0,2,.4,2\n\"\"\n\
    2031\nAge,N,M,Mat,PF,PM,SWt,Sel,CWt\n1,200,0,0,0,0,1,.2,1.5\n2,.,0,1,0,0,2.5,.2,2\n\"\"\n\
    2032\nAge,N,M,Mat,PF,PM,SWt,Sel,CWt\n1,50,0,0.5,0,0,1,.2,1\n2,.,0,1,0,0,3,.2,2\n\"\"\n\
    \"Input units are thousands and kg\"\n";

#[test]
fn catch_options_use_each_years_own_inputs() {
    let scenario = review(&files(&[("run.csv", FORECAST)])).scenario.unwrap();
    let forecast = scenario.chosen_start().unwrap().forecast.as_ref().unwrap();
    assert_eq!(forecast.fbar, Some(0.4));
    assert_eq!(
        forecast.years[1][0].exploitation,
        Some(AtAge::Each(vec![1.0; 2]))
    );

    let mut keys = scenario.to_value();
    keys["question"] =
        json!({"kind": "catch-options", "interim": {"catch": 130}, "options": [{"catch": 120}]});
    let report = run(&Scenario::from_value(keys).unwrap()).unwrap().to_json();
    // Half escape in 2030, which leaves 200 recruits and 90 in the plus group. Of their 480 t, three
    // quarters escape in 2031.
    let option = &report["options"][0];
    for (key, expected) in [("ssb", 90.0 * 2.5), ("next_ssb", 25.0 + 290.0 * 0.75 * 3.0)] {
        let found = option[key].as_f64().unwrap();
        assert!((found - expected).abs() < 1e-6, "{key}: {found}");
    }
}

#[test]
fn a_history_gives_the_present_f_and_no_years() {
    let scenario = review(&lowestoft()).scenario.unwrap();
    for start in &scenario.starts {
        let forecast = start.forecast.as_ref().unwrap();
        assert!(forecast.fbar > Some(0.0) && forecast.years.is_empty());
    }
}
