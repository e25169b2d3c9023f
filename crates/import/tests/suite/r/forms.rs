//! The ways in which R saves objects, and the places in which stocks are found.

use leeway_import::Choices;

use super::objects::*;
use super::writer::*;
use super::*;

#[test]
fn a_stock_is_read_however_it_was_saved() {
    for object in [flstock(), Sam::new().fit()] {
        for version in [2, 3] {
            let objects = [("f", function()), ("cod", object.clone())];
            for bytes in [rds(&object, version), workspace(&objects, version)] {
                let packed = PACKERS.map(|(_, pack)| pack(&bytes));
                for bytes in packed.iter().chain([&bytes]) {
                    assert_is_the_stock(&read("a", bytes).review(&Choices::default()));
                }
            }
        }
    }
}

#[test]
fn compact_vectors_are_read() {
    let numbers = flstock().slot("stock.n");
    let mut labels = vec![
        deferred(sequence(1.0, 3.0)),
        deferred(reals([2001.0, 2002.0])),
    ];
    labels.extend(vec![texts(["all"]); 4]);
    let numbers = wrapped(numbers.with("dimnames", list(labels)));
    let stock = flstock()
        .with("stock.n", numbers)
        .with("desc", sequence(1.0, 4e15));
    assert_is_the_stock(&review(&stock));
}

#[test]
fn several_stocks_are_told_apart() {
    let times = |factor: f64| flstock().changed("stock.n", |_, numbers| factor * numbers);
    let runs = named([
        ("base", times(2.0)),
        ("twin", times(3.0)),
        ("twin", times(4.0)),
    ]);
    let objects = [
        ("cod", times(1.0).with("class", texts(["FLStockR"]))),
        ("runs", runs.with("class", texts(["FLStocks"]))),
        ("old", named([("base", times(5.0))])),
        ("retro", list([times(6.0)]).with("fit", Sam::new().fit())),
    ];
    let sources = read("a.RData", &workspace(&objects, 3));
    for (name, factor) in [
        ("cod", 1.0),
        ("runs/base", 2.0),
        ("runs/twin", 3.0),
        ("runs/twin-2", 4.0),
        ("old/base", 5.0),
        ("retro-1", 6.0),
        ("fit", 1.0),
    ] {
        assert_near(
            &ssb(&review_of(&sources, name)),
            &SSB.map(|ssb| factor * ssb),
        );
    }
    let unchosen = sources.review(&Choices::default()).into_scenario();
    assert!(unchosen.unwrap_err().contains("runs/base"));
    let lone = read("out/plaice.rds.gz", &gzip(&rds(&flstock(), 3)));
    assert_is_the_stock(&review_of(&lone, "plaice"));
}

#[test]
fn a_file_without_a_stock_says_what_it_holds() {
    let objects = [("fit", s4("FLSAM")), ("x", reals([1.0]))];
    let said = refusal("a.RData", &gzip(&workspace(&objects, 3)));
    assert!(said.contains("fit (FLSAM), x (numeric)"), "{said}");
    assert!(said.contains("saveRDS"));
    assert!(refusal("bam.rdat", b"list(a = 1)").contains("bam (list)"));
}

#[test]
fn rare_forms_say_what_to_do() {
    for start in [&b"RDA3\nA\n3\n"[..], b"A\n2\n262400\n", b"B\n\x03\0\0\0"] {
        assert!(refusal("a", start).contains("save it again"));
        assert!(refusal("a", &gzip(start)).contains("save it again"));
    }
}

#[test]
fn plain_matrices_and_data_frames_are_tables() {
    let across = |name| {
        let labels = list([texts(1..=3), texts([2001, 2002])]);
        array(&[3, 2], quantity(name)).with("dimnames", labels)
    };
    let down = |name| {
        let labels = list([texts([2001, 2002]), texts(1..=3)]);
        array(&[2, 3], years_down(&quantity(name))).with("dimnames", labels)
    };
    let frame = named([
        ("age", integers([3, 2, 1]).with("levels", texts([3, 2, 1]))),
        ("stock weight", reals([0.25, 1.5, 3.125])),
        ("catch weight", reals([0.5, 1.75, 3.5])),
    ])
    .with("row.names", integers([i32::MIN, -3]))
    .with("class", texts(["data.frame"]));
    let objects = [
        ("natage", across("n")),
        ("fatage", down("f")),
        (
            "input",
            named([("natmort", across("m")), ("maturity", down("mat"))]),
        ),
        ("weights", frame),
    ];
    assert_is_the_stock(&read("a.RData", &workspace(&objects, 3)).review(&Choices::default()));
}
