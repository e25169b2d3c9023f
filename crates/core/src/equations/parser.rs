//! From tokens to an expression in postfix order.

use alloc::string::String;
use alloc::vec::Vec;

use super::lexer::{Token, tokens};
use super::tape::Code;
use super::wanted::Wanted;
use crate::nearest_name;

/// The most characters in an expression.
pub const MOST_CHARACTERS: usize = 4_000;
/// The deepest that brackets and operators may nest.
pub const MOST_NESTING: usize = 100;

/// What is wrong with an expression.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum Problem {
    #[error("the character “{0}” has no meaning here")]
    Character(char),
    #[error("this is not a number that can be used")]
    Number,
    #[error("expected {0}")]
    Expected(&'static str),
    #[error("unknown name “{name}”{}", suggestion(nearest))]
    UnknownName {
        name: String,
        nearest: Option<String>,
    },
    #[error(
        "unknown function “{name}”{} To multiply, write a * before the bracket.",
        suggestion(nearest)
    )]
    UnknownFunction {
        name: String,
        nearest: Option<String>,
    },
    #[error("{function} takes {wanted}")]
    Arguments {
        function: &'static str,
        wanted: &'static str,
    },
    #[error("“{0}” is defined in terms of itself")]
    Circular(String),
    #[error("is longer than the limit of {MOST_CHARACTERS} characters")]
    TooLong,
    #[error("is nested deeper than the limit of {MOST_NESTING}")]
    TooDeep,
    #[error("makes the model longer than the limit of {0} operations")]
    TooLarge(usize),
}

impl Problem {
    /// What was wanted, if this is [`Self::Expected`] or [`Self::Arguments`] as the parser raises
    /// them.
    pub fn wanted(&self) -> Option<Wanted> {
        match self {
            Self::Expected(wanted) | Self::Arguments { wanted, .. } => Wanted::from_english(wanted),
            Self::Character(_)
            | Self::Number
            | Self::UnknownName { .. }
            | Self::UnknownFunction { .. }
            | Self::Circular(_)
            | Self::TooLong
            | Self::TooDeep
            | Self::TooLarge(_) => None,
        }
    }
}

fn suggestion(nearest: &Option<String>) -> String {
    nearest.as_ref().map_or(String::new(), |name| {
        alloc::format!("; did you mean “{name}”?")
    })
}

/// One step of a postfix expression.
#[derive(Clone, Debug)]
pub(super) enum Term {
    Number(f64),
    /// A name and its position in the text.
    Name(String, usize),
    /// An operation on the values before it.
    Apply(Code),
    /// Exchanges the last two values.
    Swap,
}

const FUNCTIONS: [(&str, Code); 11] = [
    ("exp", Code::Exp),
    ("ln", Code::Ln),
    ("log", Code::Ln),
    ("sqrt", Code::Sqrt),
    ("abs", Code::Abs),
    ("sin", Code::Sin),
    ("cos", Code::Cos),
    ("tanh", Code::Tanh),
    ("min", Code::Min),
    ("max", Code::Max),
    ("pow", Code::Pow),
];

type Parsed<T = ()> = Result<T, (Problem, usize)>;

/// Parses an expression. A fault comes with the position of its character.
pub(super) fn parse(text: &str) -> Parsed<Vec<Term>> {
    if text.chars().nth(MOST_CHARACTERS).is_some() {
        return Err((Problem::TooLong, MOST_CHARACTERS));
    }
    let mut parser = Parser {
        tokens: tokens(text)?,
        next: 0,
        depth: 0,
        terms: Vec::new(),
    };
    parser.expression(0)?;
    match parser.peek() {
        Token::End => Ok(parser.terms),
        Token::Sign(")" | "]") => parser.fail(Wanted::OpeningBracket),
        _ => parser.fail_after_value(Wanted::Operator),
    }
}

struct Parser {
    tokens: Vec<(Token, usize)>,
    next: usize,
    depth: usize,
    terms: Vec<Term>,
}

const COMPARING: u8 = 3;
const NEGATING: u8 = 6;

/// How tightly an operator binds.
fn precedence(sign: &str) -> Option<u8> {
    Some(match sign {
        "or" => 1,
        "and" => 2,
        "<" | "<=" | ">" | ">=" | "==" | "!=" => COMPARING,
        "+" | "-" => 4,
        "*" | "/" => 5,
        "^" => 7,
        _ => return None,
    })
}

impl Parser {
    fn peek(&self) -> &Token {
        &self.tokens[self.next].0
    }

    fn fail<T>(&self, expected: Wanted) -> Parsed<T> {
        Err((
            Problem::Expected(expected.english()),
            self.tokens[self.next].1,
        ))
    }

    /// Fails where a value has just ended, naming the usual slips.
    fn fail_after_value<T>(&self, expected: Wanted) -> Parsed<T> {
        self.fail(match self.peek() {
            Token::Name(_) | Token::Number(_) | Token::Sign("(" | "[") => Wanted::Multiplication,
            Token::Sign(",") => Wanted::DecimalPoint,
            Token::Sign("=") => Wanted::RightHandSide,
            _ => expected,
        })
    }

    fn take(&mut self, sign: &'static str) -> bool {
        let found = *self.peek() == Token::Sign(sign);
        self.next += usize::from(found);
        found
    }

    fn close(&mut self, sign: &'static str, expected: Wanted) -> Parsed {
        if self.take(sign) {
            Ok(())
        } else {
            self.fail_after_value(expected)
        }
    }

    fn not(&mut self) {
        self.terms
            .extend([Term::Number(0.0), Term::Apply(Code::Equal)]);
    }

    /// An expression whose operators bind tighter than `above`.
    fn expression(&mut self, above: u8) -> Parsed {
        self.depth += 1;
        if self.depth > MOST_NESTING {
            return Err((Problem::TooDeep, self.tokens[self.next].1));
        }
        self.value()?;
        let mut compared = false;
        while let Token::Sign(sign) = *self.peek() {
            let Some(binding) = precedence(sign).filter(|&binding| binding > above) else {
                break;
            };
            if binding == COMPARING && core::mem::replace(&mut compared, true) {
                return self.fail(Wanted::AndBetweenComparisons);
            }
            self.next += 1;
            if sign == "or" {
                self.not();
            }
            self.expression(if sign == "^" { NEGATING } else { binding })?;
            match sign {
                ">" | ">=" => self.terms.push(Term::Swap),
                "or" => self.not(),
                _ => {}
            }
            self.terms.push(Term::Apply(match sign {
                "+" => Code::Add,
                "-" => Code::Sub,
                "/" => Code::Div,
                "^" => Code::Pow,
                "<" | ">" => Code::Less,
                "<=" | ">=" => Code::AtMost,
                "==" | "!=" => Code::Equal,
                _ => Code::Mul,
            }));
            // A product of truths is “and”; “or” is not (not a and not b).
            (0..usize::from(sign == "!=" || sign == "or") + 2 * usize::from(sign == "and"))
                .for_each(|_| self.not());
        }
        self.depth -= 1;
        Ok(())
    }

    fn value(&mut self) -> Parsed {
        let (token, position) = self.tokens[self.next].clone();
        if token != Token::End {
            self.next += 1;
        }
        match token {
            Token::Number(value) => self.terms.push(Term::Number(value)),
            Token::Name(name) if self.take("(") => self.call(name, position)?,
            Token::Name(name) => self.terms.push(Term::Name(name, position)),
            Token::Sign("+") => self.expression(NEGATING)?,
            Token::Sign("-") => self
                .expression(NEGATING)
                .map(|()| self.terms.push(Term::Apply(Code::Neg)))?,
            Token::Sign("not") => self.expression(COMPARING - 1).map(|()| self.not())?,
            Token::Sign("(") => self
                .expression(0)
                .and_then(|()| self.close(")", Wanted::ClosingRoundBracket))?,
            Token::Sign("[") => self
                .expression(0)
                .and_then(|()| self.close("]", Wanted::ClosingSquareBracket))?,
            Token::Sign("if") => self.choice(position)?,
            _ => return Err((Problem::Expected(Wanted::Value.english()), position)),
        }
        Ok(())
    }

    /// The arguments after an opening bracket, and how many there were.
    fn arguments(&mut self) -> Parsed<usize> {
        let mut count = 1;
        self.expression(0)?;
        while self.take(",") {
            count += 1;
            self.expression(0)?;
        }
        self.close(")", Wanted::CommaOrClosingBracket)
            .map(|()| count)
    }

    fn call(&mut self, name: String, position: usize) -> Parsed {
        let Some(&(function, code)) = FUNCTIONS.iter().find(|(known, _)| *known == name) else {
            let nearest = nearest_name(&name, FUNCTIONS.map(|(known, _)| known))
                .map(|(known, _)| known.into());
            return Err((Problem::UnknownFunction { name, nearest }, position));
        };
        let count = self.arguments()?;
        let (fine, wanted) = match code {
            Code::Min | Code::Max => (count >= 2, Wanted::TwoOrMoreArguments),
            Code::Pow => (count == 2, Wanted::TwoArguments),
            _ => (count == 1, Wanted::OneArgument),
        };
        self.terms
            .extend(core::iter::repeat_n(Term::Apply(code), count.max(2) - 1));
        if fine {
            Ok(())
        } else {
            let wanted = wanted.english();
            Err((Problem::Arguments { function, wanted }, position))
        }
    }

    /// `if(test, a, b)` or `if test then a else b`, after the `if`.
    fn choice(&mut self, position: usize) -> Parsed {
        // It is the first form if the opening bracket holds a comma of its own.
        let mut depth = 0;
        let inside = self.tokens[self.next..].iter().map_while(|(token, _)| {
            depth += i32::from(*token == Token::Sign("(")) - i32::from(*token == Token::Sign(")"));
            (depth > 0).then_some(depth == 1 && *token == Token::Sign(","))
        });
        if { inside }.any(|is_comma| is_comma) && self.take("(") {
            if self.arguments()? != 3 {
                return Err((
                    Problem::Arguments {
                        function: "if",
                        wanted: Wanted::TestAndTwoValues.english(),
                    },
                    position,
                ));
            }
        } else {
            self.expression(0)?;
            self.close("then", Wanted::Then)?;
            self.expression(0)?;
            self.close("else", Wanted::Else)?;
            self.expression(0)?;
        }
        self.terms.push(Term::Apply(Code::Choose));
        Ok(())
    }
}
