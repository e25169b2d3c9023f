//! The table of catch options, and its charts.

use leeway_charts::{CatchTable, Shape, figures};
use leeway_scenario::format::{CatchOption, Question};
use leeway_scenario::{Report, Scenario, link, run};

fn with_options(options: Vec<CatchOption>) -> (Scenario, Report) {
    let link = "?preset=northern-hake&question=catch-options&question.start_cv=0.2";
    let mut scenario = link::open(link).unwrap().scenario;
    if let Question::CatchOptions(question) = &mut scenario.question {
        question.options = options;
    }
    let report = run(&scenario).unwrap();
    (scenario, report)
}

#[test]
fn a_users_name_stays_one_cell_of_text() {
    let mut option = CatchOption::of_catch(31_234.0);
    option.label = "=1+1,\t\"a\"\nb".into();
    let (scenario, report) = with_options(vec![option, CatchOption::of_catch(1e9)]);
    let Report::CatchOptions(report) = report else {
        panic!()
    };
    let table = CatchTable::new(&report, &scenario);
    assert_eq!(table.cells(&report.options[0])[0], "31,234");
    assert!(table.csv().contains("\r\n\"'=1+1,\t\"\"a\"\"\nb\",31234,"));

    let tabbed = table.tabbed();
    let lines: Vec<Vec<&str>> = tabbed
        .lines()
        .map(|line| line.split('\t').collect())
        .collect();
    let rows = &lines[..=report.options.len()];
    assert!(rows.iter().all(|cells| cells.len() == rows[0].len()));
    assert_eq!(rows[1][..2], ["\"'=1+1, \"\"a\"\" b\"", "31234"]);
    assert!(rows[2].last().unwrap().starts_with("Out of reach"));
}

#[test]
fn the_charts_show_the_range_and_a_frontier_for_each_row() {
    let (scenario, report) = with_options(vec![CatchOption::of_fbar(0.1)]);
    let charts = figures::all(&report, &scenario);
    let Report::CatchOptions(report) = report else {
        panic!()
    };
    let own = &report.options[0];
    assert_eq!(
        charts[0].handle,
        Some([own.catch.unwrap(), own.next_ssb.unwrap()])
    );
    let target = ["ssb", "yield"].map(|name| scenario.thresholds[name]);
    assert_eq!(charts[1].handle, Some(target));

    let mut frontiers = 0;
    for layer in charts[1]
        .layers
        .iter()
        .filter(|layer| !layer.name.is_empty())
    {
        if let Shape::Lines(lines, _) = &layer.shape {
            frontiers += lines.len();
        }
    }
    let answered = report.options.iter().filter(|row| row.error.is_none());
    assert_eq!(frontiers, answered.count());
}
