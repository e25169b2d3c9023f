//! Times each case and prints a line of JSON for it. `scripts/bench` runs this natively and in Chromium.

mod algorithm_1;
mod appendix_b;
mod cases;
mod machine;

/// A case is repeated for about this many milliseconds, and at least three times unless it is slower than that.
const BUDGET: f64 = 1_500.0;

fn main() {
    for mut case in cases::named(&machine::filter()) {
        let ms = median(&mut case.run);
        let memory = machine::memory();
        let baseline = case.baseline.as_mut().map(median);
        machine::print(
            &serde_json::json!({"name": case.name, "ms": ms, "baseline": baseline, "memory": memory}).to_string(),
        );
    }
}

fn median(run: &mut cases::Work) -> f64 {
    let mut times = vec![];
    while times.iter().sum::<f64>() < BUDGET * if times.len() < 3 { 3.0 } else { 1.0 }
        && times.len() < 200
    {
        let started = machine::now();
        run();
        times.push(machine::now() - started);
    }
    times.sort_by(f64::total_cmp);
    times[(times.len() - 1) / 2]
}
