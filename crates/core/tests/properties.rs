//! Properties of the expression parser, on generated input. The seed is fixed, so every run tries
//! the same cases.

#![cfg(not(target_arch = "wasm32"))]

use leeway_core::equations::{Fault, Range, Source};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// Compiles `text` as the next value of a state `x`, and evaluates it.
fn compiled_value(text: &str, x: f64) -> Result<f64, Fault> {
    let range = Range {
        ends: [-9.0, 9.0],
        clamps: [false; 2],
    };
    let mut source = Source::default();
    source.parameters = vec![("α", ALPHA)];
    source.states = vec![("x", range, text)];
    let system = source.compile()?;
    let mut evaluator = system.evaluator();
    Ok(evaluator.evaluate(&[x], [0.0; 3], [0.0; 4]).unclamped(0))
}

const ALPHA: f64 = 0.75;

/// An expression as a tree, which knows nothing of the parser or the tape.
#[derive(Clone, Debug)]
enum Tree {
    Number(f64),
    State,
    Parameter,
    Negate(Box<Tree>),
    Not(Box<Tree>),
    Infix(Box<Tree>, &'static str, Box<Tree>),
    Call(&'static str, Vec<Tree>),
    IfThenElse(Box<[Tree; 3]>),
}

/// How tightly the outermost part of an expression holds together, from the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    If,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Negation,
    Power,
    Atom,
}

#[derive(Clone, Copy, PartialEq)]
enum Brackets {
    /// Only where the rules of precedence call for them.
    Minimal,
    /// Around every operand.
    Full,
}

/// An operator's own binding, and the least that its left and right side need to go without
/// brackets.
fn bindings(operator: &str) -> [Binding; 3] {
    use Binding::*;
    match operator {
        "or" => [Or, Or, And],
        "and" => [And, And, Not],
        // Comparisons do not chain.
        "<" | "<=" | ">" | ">=" | "==" | "!=" => [Comparison, Sum, Sum],
        "+" | "-" => [Sum, Sum, Product],
        "*" | "/" => [Product, Product, Negation],
        // Powers group to the right.
        "^" => [Power, Atom, Negation],
        _ => unreachable!("{operator}"),
    }
}

impl Tree {
    fn binding(&self) -> Binding {
        match self {
            Self::Number(_) | Self::State | Self::Parameter | Self::Call(..) => Binding::Atom,
            Self::Negate(_) => Binding::Negation,
            Self::Not(_) => Binding::Not,
            Self::Infix(_, operator, _) => bindings(operator)[0],
            Self::IfThenElse(_) => Binding::If,
        }
    }

    /// Its text, in a place that needs at least this binding.
    fn operand(&self, needed: Binding, brackets: Brackets) -> String {
        let text = self.text(brackets);
        if brackets == Brackets::Full || self.binding() < needed {
            format!("({text})")
        } else {
            text
        }
    }

    fn text(&self, brackets: Brackets) -> String {
        match self {
            Self::Number(value) => value.to_string(),
            Self::State => "x".into(),
            Self::Parameter => "α".into(),
            Self::Negate(inner) => format!("-{}", inner.operand(Binding::Negation, brackets)),
            Self::Not(inner) => format!("not {}", inner.operand(Binding::Not, brackets)),
            Self::Infix(left, operator, right) => {
                let [_, for_left, for_right] = bindings(operator);
                let left = left.operand(for_left, brackets);
                let right = right.operand(for_right, brackets);
                format!("{left} {operator} {right}")
            }
            Self::Call(name, arguments) => {
                let texts: Vec<String> = arguments
                    .iter()
                    .map(|argument| argument.operand(Binding::If, brackets))
                    .collect();
                format!("{name}({})", texts.join(", "))
            }
            Self::IfThenElse(parts) => {
                let [test, yes, no] = parts
                    .each_ref()
                    .map(|part| part.operand(Binding::If, brackets));
                format!("if {test} then {yes} else {no}")
            }
        }
    }

    /// Its value, or `None` if some part is so large or small that the language promises nothing.
    fn value(&self, x: f64) -> Option<f64> {
        let value = match self {
            Self::Number(value) => *value,
            Self::State => x,
            Self::Parameter => ALPHA,
            Self::Negate(inner) => -inner.value(x)?,
            Self::Not(inner) => infix(inner.value(x)?, "==", 0.0),
            Self::Infix(left, operator, right) => infix(left.value(x)?, operator, right.value(x)?),
            Self::Call(name, arguments) => call(name, &values(arguments, x)?),
            Self::IfThenElse(parts) => call("if", &values(&parts[..], x)?),
        };
        let is_moderate = value == 0.0 || (1e-100..1e100).contains(&value.abs());
        (is_moderate || value.is_nan()).then_some(value)
    }
}

fn values(trees: &[Tree], x: f64) -> Option<Vec<f64>> {
    trees.iter().map(|tree| tree.value(x)).collect()
}

fn truth(holds: bool) -> f64 {
    if holds { 1.0 } else { 0.0 }
}

fn infix(a: f64, operator: &str, b: f64) -> f64 {
    // What is undefined makes everything that uses it undefined.
    if a.is_nan() || b.is_nan() {
        return f64::NAN;
    }
    match operator {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" => a / b,
        "^" => libm::pow(a, b),
        "<" => truth(a < b),
        "<=" => truth(a <= b),
        ">" => truth(a > b),
        ">=" => truth(a >= b),
        "==" => truth(a == b),
        "!=" => truth(a != b),
        "and" => truth(a != 0.0 && b != 0.0),
        "or" => truth(a != 0.0 || b != 0.0),
        _ => unreachable!("{operator}"),
    }
}

fn call(name: &str, arguments: &[f64]) -> f64 {
    match (name, arguments) {
        ("if", [test, ..]) if test.is_nan() => f64::NAN,
        ("if", &[test, yes, no]) => {
            if test == 0.0 {
                no
            } else {
                yes
            }
        }
        _ if arguments.iter().any(|argument| argument.is_nan()) => f64::NAN,
        ("min", _) => arguments.iter().copied().fold(f64::INFINITY, f64::min),
        ("max", _) => arguments.iter().copied().fold(f64::NEG_INFINITY, f64::max),
        ("pow", &[base, exponent]) => libm::pow(base, exponent),
        ("abs", &[a]) => a.abs(),
        ("sqrt", &[a]) => a.sqrt(),
        ("exp", &[a]) => libm::exp(a),
        ("ln" | "log", &[a]) => libm::log(a),
        ("sin", &[a]) => libm::sin(a),
        ("cos", &[a]) => libm::cos(a),
        ("tanh", &[a]) => libm::tanh(a),
        _ => unreachable!("{name}"),
    }
}

const OPERATORS: &[&str] = &[
    "+", "-", "*", "/", "^", "<", "<=", ">", ">=", "==", "!=", "and", "or",
];
const FUNCTIONS_OF_ONE: &[&str] = &["abs", "sqrt", "exp", "ln", "log", "sin", "cos", "tanh"];

/// The compiler turns a power whose exponent is written as 0.5 or as a whole number into other
/// operations, which round differently. These avoid that, so values can be compared exactly. Whole
/// powers have a test of their own.
const NUMBERS: &[f64] = &[0.0, 0.25, 1.5, 2.5, 0.1];

fn tree() -> impl Strategy<Value = Tree> {
    let leaf = prop_oneof![
        select(NUMBERS).prop_map(Tree::Number),
        Just(Tree::State),
        Just(Tree::Parameter),
    ];
    leaf.prop_recursive(5, 40, 2, |inner| {
        let list = prop::collection::vec;
        prop_oneof![
            8 => (inner.clone(), select(OPERATORS), inner.clone())
                .prop_map(|(a, operator, b)| Tree::Infix(a.into(), operator, b.into())),
            2 => inner.clone().prop_map(|a| Tree::Negate(a.into())),
            1 => inner.clone().prop_map(|a| Tree::Not(a.into())),
            2 => (select(FUNCTIONS_OF_ONE), inner.clone())
                .prop_map(|(name, a)| Tree::Call(name, vec![a])),
            1 => (select(&["min", "max"][..]), list(inner.clone(), 2..5))
                .prop_map(|(name, arguments)| Tree::Call(name, arguments)),
            1 => list(inner.clone(), 2..3).prop_map(|arguments| Tree::Call("pow", arguments)),
            1 => list(inner.clone(), 3..4).prop_map(|arguments| Tree::Call("if", arguments)),
            1 => prop::array::uniform3(inner).prop_map(|parts| Tree::IfThenElse(parts.into())),
        ]
    })
}

/// Pieces of the language and things that are nearly so, which reach deeper into the parser than
/// random characters do.
const PIECES: &str = "x|x|α|2|1e3|.|e|(|(|)|)|[|]|,|+|-|*|^|/|<|>=|=|if|then|else|and|or|not|\
                      min(|exp(| | |²|⁻|é|\u{301}|😀|\0";

fn text() -> impl Strategy<Value = String> {
    let pieces: Vec<&str> = PIECES.split('|').collect();
    prop_oneof![
        4 => prop::collection::vec(select(pieces.clone()), 0..9).prop_map(|parts| parts.concat()),
        1 => any::<String>(),
        2 => (tree(), any::<prop::sample::Index>(), select(pieces))
            .prop_map(|(tree, place, piece)| with_a_slip(&tree, place, piece)),
    ]
}

/// A sound expression with one character replaced.
fn with_a_slip(tree: &Tree, place: prop::sample::Index, piece: &str) -> String {
    let mut characters: Vec<char> = tree.text(Brackets::Minimal).chars().collect();
    let place = place.index(characters.len());
    characters.splice(place..=place, piece.chars());
    characters.into_iter().collect()
}

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        max_global_rejects: cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config(4_000))]

    #[test]
    fn a_printed_tree_has_the_value_of_the_tree(tree in tree(), quarters in -12..=12) {
        let x = f64::from(quarters) / 4.0;
        let expected = tree.value(x);
        prop_assume!(expected.is_some());
        let expected = expected.unwrap();
        for brackets in [Brackets::Minimal, Brackets::Full] {
            let text = tree.text(brackets);
            let found = compiled_value(&text, x)?;
            let is_same = found == expected || (found.is_nan() && expected.is_nan());
            prop_assert!(is_same, "{text} at x = {x} is {expected}, not {found}");
        }
    }

    #[test]
    fn a_whole_power_is_the_power(x in 0.5..2.0_f64, is_negative: bool, power in -70..=70) {
        let x = if is_negative { -x } else { x };
        let found = compiled_value(&format!("x ^ {power}"), x)?;
        let expected = libm::pow(x, f64::from(power));
        prop_assert!((found / expected - 1.0).abs() < 1e-13, "{found} {expected}");
    }
}

proptest! {
    #![proptest_config(config(20_000))]

    /// A fault at the end of the text, where something is missing, is one past its last character.
    #[test]
    fn any_text_compiles_or_has_a_fault_within_it(text in text()) {
        if let Err(fault) = compiled_value(&text, 3.0) {
            prop_assert!(fault.position <= text.chars().count(), "{fault}");
        }
    }
}
