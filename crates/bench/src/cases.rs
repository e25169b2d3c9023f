//! What is timed. Each case is a whole `run` of a scenario, checks and report included.

use std::hint::black_box;

use leeway_core::age::Measure;
use leeway_import::{Choices, Sources};
use leeway_scenario::{Scenario, edit, link, run};

use crate::{algorithm_1, appendix_b};

pub type Work = Box<dyn FnMut()>;

pub struct Case {
    pub name: &'static str,
    pub run: Work,
    /// The same answer by the paper's method.
    pub baseline: Option<Work>,
}

fn open(link: &str) -> Scenario {
    link::open(link).expect("the link is valid").scenario
}

fn case(name: &'static str, scenario: Scenario) -> Case {
    Case {
        name,
        run: Box::new(move || drop(black_box(run(&scenario).expect("the case is valid")))),
        baseline: None,
    }
}

/// The cases whose names contain `wanted`.
pub fn named(wanted: &str) -> Vec<Case> {
    let mut toothfish = open("?preset=toothfish");
    toothfish.starts.truncate(1);
    let mut many_ages = toothfish.clone();
    edit::set_ages(&mut many_ages, 0, 360).expect("360 ages are allowed");
    let mut many_starts = open("?preset=toothfish");
    many_starts.starts = many_starts
        .starts
        .iter()
        .cycle()
        .take(30)
        .cloned()
        .collect();
    let mut recovering = open("?preset=toothfish&yield=4000&question=recovery&question.floor=7000");
    recovering.starts.drain(..2);
    let spread: Vec<[f64; 2]> = (0..25)
        .map(|n| {
            [
                -0.25 + 0.4475 * f64::from(n / 5),
                -0.38 + 0.117 * f64::from(n % 5),
            ]
        })
        .collect();
    let mut cases = vec![
        Case {
            baseline: Some(frontier_baseline(&toothfish)),
            ..case("frontier: toothfish, 200 points", toothfish)
        },
        case("frontier: 3 starts", open("?preset=toothfish")),
        case("frontier: 30 starts", many_starts),
        case("frontier: 360 ages", many_ages),
        Case {
            baseline: Some(Box::new(appendix_b::two_extremes)),
            ..case("kernel: two extremes, 512", open("?preset=anchovy-hake"))
        },
        case(
            "kernel: two extremes, 2048",
            open("?preset=anchovy-hake&question.grid=2048"),
        ),
        case(
            "kernel: whole rectangle, 512",
            open(
                "?preset=anchovy-hake&model.disturbances.values=&model.disturbances.box=[[-0.25,1.54],[-0.38,0.088]]",
            ),
        ),
        case("kernel: lake, 512", open("?preset=lake")),
        case(
            "kernel: population growth, 512",
            open("?preset=population-growth"),
        ),
        case(
            "proof: two extremes, 1024",
            open("?preset=anchovy-hake&question.grid=1024&question.prove=true"),
        ),
        case(
            "probability: 256, 25 disturbances, 10 steps",
            open(&format!(
                "?preset=anchovy-hake&question=probability&question.grid=256&model.disturbances.values={spread:?}"
            )),
        ),
        case(
            "frontier on a grid: anchovy and hake",
            open(
                "?preset=anchovy-hake&question=frontier&question.of=anchovy_catch&question.against=hake_catch",
            ),
        ),
        case("recovery: toothfish, 20 years", recovering),
    ];
    cases.retain(|case| case.name.contains(wanted));
    let reports = [
        ("import: 1 MB report", 2),
        ("import: 10 MB report", 28),
        ("import: 50 MB report", 143),
    ];
    cases.extend(
        reports
            .into_iter()
            .filter(|(name, _)| name.contains(wanted))
            .map(|(name, fleets)| import(name, fleets)),
    );
    cases
}

fn frontier_baseline(scenario: &Scenario) -> Work {
    let fishery = scenario
        .age_model()
        .and_then(|model| model.fishery().ok())
        .expect("the preset is valid");
    let start = scenario.starts[0].state.clone();
    Box::new(move || {
        let today = fishery.measure(Measure::Ssb, &start, 0.0);
        for point in 0..200 {
            black_box(algorithm_1::maximin(
                &fishery.stocks()[0],
                fishery.efforts().1,
                &start,
                today * f64::from(point) / 200.0,
            ));
        }
    })
}

/// Reading and reviewing a made-up Stock Synthesis report with 100 ages, 200 years and this many fleets.
fn import(name: &'static str, fleets: usize) -> Case {
    let row = |start: String, value: fn(f64) -> f64| {
        (0..100).fold(start, |row, age| {
            row + &format!(" {:.6}", value(age.into()))
        }) + "\n"
    };
    let header =
        |start: &str| (0..100).fold(start.to_owned(), |row, age| row + &format!(" {age}")) + "\n";
    let each = move |fleets: usize| {
        (1..=fleets).flat_map(|fleet| (1820..2020).map(move |year| (fleet, year)))
    };
    let mut text = header("#V3.30\nNUMBERS_AT_AGE\nArea Sex Yr Seas Beg/Mid Era");
    text.extend(each(1).map(|(_, year)| {
        row(format!("1 1 {year} 1 B TIME"), |age| {
            1e3 * libm::exp(-0.1 * age)
        })
    }));
    text += &header("\nNatural_Mortality\nArea Sex Yr Seas Era");
    text.extend(each(1).map(|(_, year)| row(format!("1 1 {year} 1 TIME"), |_| 0.08)));
    text += &header("\nF_AT_AGE\nArea Fleet Sex Yr Seas Era");
    text.extend(
        each(fleets)
            .map(|(fleet, year)| row(format!("1 {fleet} 1 {year} 1 TIME"), |age| 1e-5 * age)),
    );
    text += &header("\nAGE_SELEX\nFactor Fleet Yr Seas Sex Label");
    text += &row("Fecund NA 1820 1 1 x".into(), |age| 0.1 * age);
    text.extend(
        each(fleets)
            .map(|(fleet, year)| row(format!("bodywt {fleet} {year} 1 1 x"), |age| 0.1 * age)),
    );
    let report = [("Report.sso".to_owned(), text.into_bytes())];
    let run = move || {
        assert!(
            Sources::read(&report)
                .expect("the report is valid")
                .review(&Choices::default())
                .scenario
                .is_some()
        )
    };
    Case {
        name,
        run: Box::new(run),
        baseline: None,
    }
}
