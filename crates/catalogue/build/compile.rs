//! From Fluent to the templates that `src/template.rs` fills in.
//!
//! Text, values, selectors, string literals, and references to terms and messages are supported.
//! Anything else in Fluent is refused, with the message's id.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, Variant, VariantKey,
};
use fluent_syntax::{parser, unicode};

use crate::marks;

/// References that go deeper than this must go round in a circle.
const MOST_DEPTH: usize = 16;

/// The keys that belong to a language's grammar, and so differ between languages.
const PLURAL_KEYS: [&str; 7] = ["zero", "one", "two", "few", "many", "other", "1"];

/// The name of a value that selects, and a key that it may have.
type Choice = (String, String);

/// One Fluent file.
pub struct SourceFile {
    /// Its name, without the extension.
    pub name: String,
    pub text: String,
}

/// An English message.
pub struct Message {
    pub id: String,
    /// The name of its file.
    pub file: String,
    pub template: String,
    /// The names of its values, in the order in which the template numbers them.
    pub values: Vec<String>,
    /// Its variants, without the defaults and the plurals.
    choices: BTreeSet<Choice>,
}

/// Compiles the English, which decides what messages there are and what values each has.
pub fn original(files: &[SourceFile]) -> Result<Vec<Message>, String> {
    let entries = parse(files)?;
    let mut messages = vec![];
    for (id, (file, _)) in entries.iter().filter(|(id, _)| !is_term(id)) {
        let compiled = Compiler::run(&entries, id, vec![])?;
        messages.push(Message {
            id: id.clone(),
            file: (*file).into(),
            template: compiled.template,
            values: compiled.values,
            choices: compiled.choices,
        });
    }
    Ok(messages)
}

/// Compiles another language, to a template for each English message.
///
/// It must have every message and no other, show every value that the English shows, and have every
/// variant that the English selects by key. Its plurals are its own, and it may add variants.
pub fn translation(files: &[SourceFile], english: &[Message]) -> Result<Vec<String>, String> {
    let entries = parse(files)?;
    for id in entries.keys().filter(|id| !is_term(id)) {
        if !english.iter().any(|message| message.id == *id) {
            return Err(format!("{id} is not a message of the English catalogue"));
        }
    }
    let mut templates = vec![];
    for Message {
        id,
        template,
        values,
        choices,
        ..
    } in english
    {
        let compiled = Compiler::run(&entries, id, values.clone())?;
        if let Some(extra) = compiled.values.get(values.len()) {
            return Err(format!("{id} has no value ${extra}"));
        }
        let shown = shown_values(&compiled.template);
        if let Some(&missing) = shown_values(template).difference(&shown).next() {
            return Err(format!("{id} leaves out the value ${}", values[missing]));
        }
        if let Some((value, key)) = choices.difference(&compiled.choices).next() {
            return Err(format!("{id} lacks the variant [{key}] of ${value}"));
        }
        templates.push(compiled.template);
    }
    Ok(templates)
}

fn is_term(id: &str) -> bool {
    id.starts_with('-')
}

fn shown_values(template: &str) -> BTreeSet<usize> {
    let after_marks = template.split(marks::VALUE).skip(1);
    after_marks
        .map(|rest| usize::from(rest.as_bytes()[0] - marks::FIRST_VALUE))
        .collect()
}

/// Each message and term by id, with the name of its file.
type Entries<'a> = BTreeMap<String, (&'a str, Pattern<&'a str>)>;

fn parse(files: &[SourceFile]) -> Result<Entries<'_>, String> {
    let mut entries = Entries::new();
    for SourceFile { name, text } in files {
        let resource = parser::parse_runtime(text.as_str()).map_err(|(_, errors)| {
            let before = text.bytes().take(errors[0].pos.start);
            let line = 1 + before.filter(|&byte| byte == b'\n').count();
            format!("{name}.ftl, line {line}: {}", errors[0])
        })?;
        for entry in resource.body {
            let (id, pattern) = match entry {
                Entry::Message(message) => match message.value {
                    Some(pattern) if message.attributes.is_empty() => {
                        (message.id.name.to_owned(), pattern)
                    }
                    _ => {
                        return Err(format!(
                            "{} must have text and no attributes",
                            message.id.name
                        ));
                    }
                },
                Entry::Term(term) => (format!("-{}", term.id.name), term.value),
                Entry::Comment(_)
                | Entry::GroupComment(_)
                | Entry::ResourceComment(_)
                | Entry::Junk { .. } => continue,
            };
            if entries.insert(id.clone(), (name, pattern)).is_some() {
                return Err(format!("{id} is defined twice"));
            }
        }
    }
    Ok(entries)
}

/// One message's template in the making.
struct Compiler<'a> {
    entries: &'a Entries<'a>,
    template: String,
    values: Vec<String>,
    choices: BTreeSet<Choice>,
    depth: usize,
}

impl<'a> Compiler<'a> {
    /// Compiles a message. Values that are not among `values` are added after them.
    fn run(entries: &'a Entries<'a>, id: &str, values: Vec<String>) -> Result<Self, String> {
        if !entries.contains_key(id) {
            return Err(format!("{id} is missing"));
        }
        let mut compiler = Self {
            entries,
            template: String::new(),
            values,
            choices: BTreeSet::new(),
            depth: 0,
        };
        compiler
            .reference(id)
            .map_err(|fault| format!("{id} {fault}"))?;
        Ok(compiler)
    }

    fn reference(&mut self, id: &str) -> Result<(), String> {
        let Some((_, pattern)) = self.entries.get(id) else {
            return Err(format!("refers to {id}, which is missing"));
        };
        if self.depth == MOST_DEPTH {
            return Err("refers to itself".into());
        }
        self.depth += 1;
        self.pattern(pattern)?;
        self.depth -= 1;
        Ok(())
    }

    fn pattern(&mut self, pattern: &Pattern<&str>) -> Result<(), String> {
        for element in &pattern.elements {
            match element {
                // Long messages are wrapped to be read in the file, and flow as they would in HTML.
                PatternElement::TextElement { value } => self.template += &value.replace('\n', " "),
                PatternElement::Placeable { expression } => self.expression(expression)?,
            }
        }
        Ok(())
    }

    fn expression(&mut self, expression: &Expression<&str>) -> Result<(), String> {
        use InlineExpression::{MessageReference, StringLiteral, TermReference, VariableReference};
        match expression {
            Expression::Inline(StringLiteral { value }) => {
                self.template += &unicode::unescape_unicode_to_string(value)
            }
            Expression::Inline(VariableReference { id }) => self.value(marks::VALUE, id.name),
            Expression::Inline(MessageReference {
                id,
                attribute: None,
            }) => self.reference(id.name)?,
            Expression::Inline(TermReference {
                id,
                attribute: None,
                arguments: None,
            }) => self.reference(&format!("-{}", id.name))?,
            Expression::Select {
                selector: VariableReference { id },
                variants,
            } => {
                self.value(marks::SELECT, id.name);
                self.variants(id.name, variants)?;
            }
            Expression::Inline(_) | Expression::Select { .. } => {
                return Err("uses a part of Fluent that Leeway does not support".into());
            }
        }
        Ok(())
    }

    fn value(&mut self, mark: char, name: &str) {
        let known = self.values.iter().position(|known| known == name);
        let position = known.unwrap_or(self.values.len());
        if known.is_none() {
            self.values.push(name.into());
        }
        self.template.push(mark);
        self.template
            .push(char::from(marks::FIRST_VALUE + position as u8));
    }

    fn variants(&mut self, selector: &str, variants: &[Variant<&str>]) -> Result<(), String> {
        // The first variant that matches is taken, and the default matches anything.
        let mut in_order: Vec<_> = variants.iter().collect();
        in_order.sort_by_key(|variant| variant.default);
        for variant in in_order {
            self.template.push(marks::VARIANT);
            if !variant.default {
                let (VariantKey::Identifier { name: key }
                | VariantKey::NumberLiteral { value: key }) = variant.key;
                self.template += key;
                if !PLURAL_KEYS.contains(&key) {
                    self.choices.insert((selector.into(), key.into()));
                }
            }
            self.template.push(marks::KEY_END);
            self.pattern(&variant.value)?;
        }
        self.template.push(marks::SELECT_END);
        Ok(())
    }
}
