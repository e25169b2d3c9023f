//! The text that R's `dput` and ADMB2R write: constants, ranges, and calls of `c`, `list` and
//! `structure`. Any other call is stepped over.

use super::stop::{Memory, Stop};
use super::value::{DEEPEST, Data, Pairs, VALUE_BYTES, Value, whole};

/// The names that `structure` takes for some attributes, and their own.
const ALIASES: [(&str, &str); 4] = [
    (".Names", "names"),
    (".Dim", "dim"),
    (".Dimnames", "dimnames"),
    (".Label", "levels"),
];

const QUOTES: [char; 3] = ['"', '\'', '`'];

struct Parser<'a> {
    text: &'a str,
    /// The end of the text, which is still to be read.
    rest: &'a str,
    memory: Memory,
}

/// `None` unless the text starts as a list does.
pub(super) fn read(text: &str) -> Option<Result<Value, Stop>> {
    let mut parser = Parser {
        text,
        rest: text,
        memory: Memory::default(),
    };
    parser.skip_space();
    let is_list = parser.rest.starts_with("structure(") || parser.rest.starts_with("list(");
    is_list.then(|| parser.value(0))
}

impl<'a> Parser<'a> {
    /// Steps over white space and comments.
    fn skip_space(&mut self) {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') {
            let (_, after) = self.rest.split_once('\n').unwrap_or_default();
            self.rest = after.trim_start();
        }
    }

    /// Takes a mark, if it comes next.
    fn takes(&mut self, mark: char) -> bool {
        self.skip_space();
        let after = self.rest.strip_prefix(mark);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn fault(&self) -> Stop {
        // What is left of a cut-off text is at most part of a word.
        if !self.rest.contains([')', '(', ',']) {
            return Stop::cut_off();
        }
        let before = &self.text[..self.text.len() - self.rest.len()];
        Stop::Syntax(before.matches('\n').count() + 1)
    }

    /// A name or a number. The `#` is for the `-1.#IND` that programs on Windows write.
    fn word(&mut self) -> &'a str {
        self.skip_space();
        let is_end = |letter: char| !letter.is_alphanumeric() && !"._+-#".contains(letter);
        let end = self.rest.find(is_end).unwrap_or(self.rest.len());
        let word;
        (word, self.rest) = self.rest.split_at(end);
        word
    }

    /// The text in quotes that comes next, if any does.
    fn quoted(&mut self) -> Result<Option<String>, Stop> {
        let Some(quote) = QUOTES.into_iter().find(|&quote| self.takes(quote)) else {
            return Ok(None);
        };
        let mut text = String::new();
        let mut letters = self.rest.chars();
        while let Some(letter) = letters.next() {
            if letter == quote {
                self.rest = letters.as_str();
                self.memory.take(text.len())?;
                return Ok(Some(text));
            }
            text.extend(if letter == '\\' {
                letters.next()
            } else {
                Some(letter)
            });
        }
        Err(Stop::cut_off())
    }

    fn value(&mut self, depth: usize) -> Result<Value, Stop> {
        self.memory.take(VALUE_BYTES)?;
        if let Some(text) = self.quoted()? {
            return Ok(Data::Texts(vec![text]).into());
        }
        let word = self.word();
        if word.is_empty() || depth > DEEPEST {
            return Err(self.fault());
        }
        if self.takes('(') {
            let arguments = self.arguments(depth)?;
            return Ok(self.call(word, arguments));
        }
        if self.takes(':') {
            return self.range(word);
        }
        match (word, number(word)) {
            ("NULL", _) => Ok(Value::default()),
            (_, Some(number)) => Ok(Data::Numbers(vec![number]).into()),
            (_, None) => Err(self.fault()),
        }
    }

    /// The rest of `1990:2020`. Only ages, years and extents are needed, so other ranges are not
    /// spelled out.
    fn range(&mut self, first: &str) -> Result<Value, Stop> {
        let (Some(first), Some(last)) = (number(first), number(self.word())) else {
            return Err(self.fault());
        };
        let (Some(first), Some(last)) = (whole(first), whole(last)) else {
            return Ok(Value::default());
        };
        let range = first.min(last)..=first.max(last);
        let mut numbers: Vec<f64> = range.map(f64::from).collect();
        self.memory.take(size_of_val(&numbers[..]))?;
        if last < first {
            numbers.reverse();
        }
        Ok(Data::Numbers(numbers).into())
    }

    /// The arguments of a call, up to its closing bracket.
    fn arguments(&mut self, depth: usize) -> Result<Pairs, Stop> {
        let mut arguments = vec![];
        while !self.takes(')') {
            let name = self.name()?;
            arguments.push((name.into(), self.value(depth + 1)?));
            if !self.takes(',') && !self.rest.starts_with(')') {
                return Err(self.fault());
            }
        }
        Ok(arguments)
    }

    /// The name before an argument, which is empty if it has none.
    fn name(&mut self) -> Result<String, Stop> {
        let start = self.rest;
        let name = match self.quoted()? {
            Some(name) => name,
            None => self.word().into(),
        };
        if self.takes('=') {
            return Ok(name);
        }
        self.rest = start;
        Ok(String::new())
    }

    fn call(&mut self, function: &str, arguments: Pairs) -> Value {
        if function == "structure" {
            return structure(arguments);
        }
        let (names, items): (Vec<_>, Vec<_>) = arguments.into_iter().unzip();
        let mut value = Value::from(match function {
            "list" => Data::List(items),
            "c" => self.combine(items),
            _ => Data::Nothing,
        });
        if names.iter().any(|name| !name.is_empty()) {
            let names = names.iter().map(|name| name.to_string()).collect();
            value
                .attributes
                .push(("names".into(), Data::Texts(names).into()));
        }
        value
    }

    fn combine(&mut self, items: Vec<Value>) -> Data {
        if items.iter().any(|item| !item.texts().is_empty()) {
            let text = |item: &Value| item.texts().first().cloned().unwrap_or_default();
            return Data::Texts(items.iter().map(text).collect());
        }
        self.memory
            .give_back(items.len() * (VALUE_BYTES - size_of::<f64>()));
        Data::Numbers(items.iter().flat_map(Value::numbers).copied().collect())
    }
}

/// The first argument, with the others as its attributes.
fn structure(arguments: Pairs) -> Value {
    let mut arguments = arguments.into_iter();
    let (_, mut value) = arguments.next().unwrap_or_default();
    let mut attributes = vec![];
    for (name, attribute) in arguments {
        let alias = ALIASES.iter().find(|(alias, _)| **alias == *name);
        attributes.push((alias.map_or(name, |(_, own)| (*own).into()), attribute));
    }
    // The first of a name is the one that counts.
    attributes.append(&mut value.attributes);
    value.attributes = attributes;
    value
}

fn number(word: &str) -> Option<f64> {
    match word {
        "TRUE" | "T" => Some(1.0),
        "FALSE" | "F" => Some(0.0),
        _ if word == "NA" || word.starts_with("NA_") || word.contains(".#") => Some(f64::NAN),
        _ => word.strip_suffix('L').unwrap_or(word).parse().ok(),
    }
}
