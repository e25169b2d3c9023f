//! Filling in a compiled message. `marks.rs` gives its form.

use crate::contraction;
use crate::language::Language;
use crate::marks::{FIRST_VALUE, KEY_END, SELECT, SELECT_END, VALUE, VARIANT};
use crate::value::Value;

/// The message at `index` in the current language, with its values.
pub fn fill(index: usize, english: &str, values: &[&dyn Value]) -> String {
    let language = Language::current();
    let template = language.template(index).unwrap_or(english);
    let mut output = String::with_capacity(template.len());
    write(template, language, values, &mut output);
    output
}

/// The message with this id, among `(id, index, English)`. None of them has values.
pub fn find(id: &str, messages: &[(&str, usize, &str)]) -> Option<String> {
    let &(_, index, english) = messages.iter().find(|(known, ..)| *known == id)?;
    Some(fill(index, english, &[]))
}

fn write(mut template: &str, language: Language, values: &[&dyn Value], output: &mut String) {
    while let Some(at) = template.find([VALUE, SELECT]) {
        let (text, marked) = template.split_at(at);
        language.write(text, output);
        // A mark and its value's letter are a byte each.
        let value = values[usize::from(marked.as_bytes()[1] - FIRST_VALUE)];
        template = &marked[2..];
        if marked.starts_with(VALUE) {
            contraction::append(language.tag(), &value.text(), output);
        } else {
            let (variants, rest) = split_choice(template);
            write(choose(&variants, value, language), language, values, output);
            template = rest;
        }
    }
    language.write(template, output);
}

/// The variants of the choice that has just been opened, and what follows it.
fn split_choice(template: &str) -> (Vec<&str>, &str) {
    let mut variants = vec![];
    let mut start = None;
    // A variant may hold choices of its own, whose marks are passed over.
    let mut depth = 0;
    for (at, mark) in template.char_indices() {
        match mark {
            SELECT => depth += 1,
            SELECT_END if depth > 0 => depth -= 1,
            VARIANT | SELECT_END if depth == 0 => {
                variants.extend(start.map(|start| &template[start..at]));
                if mark == SELECT_END {
                    return (variants, &template[at + 1..]);
                }
                start = Some(at + 1);
            }
            _ => {}
        }
    }
    (variants, "")
}

/// The text of the first variant whose key is the value itself, its plural category, or the
/// default's.
fn choose<'a>(variants: &[&'a str], value: &dyn Value, language: Language) -> &'a str {
    let written = value.text();
    let category = value.count().map(|count| language.plural_category(count));
    for (key, text) in variants
        .iter()
        .filter_map(|variant| variant.split_once(KEY_END))
    {
        if key.is_empty() || key == written || Some(key) == category {
            return text;
        }
    }
    ""
}
