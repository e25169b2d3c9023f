//! Words that merge with the value after them. A translator cannot write these, since the value is
//! not known: `de { $start }` must give `del stock`, `du stock` or `d’un stock`.

/// A word, the article that the value starts with, and what the two become.
type Contraction = [&'static str; 3];

const SPANISH: &[Contraction] = &[
    ["de ", "el ", "del "],
    ["De ", "el ", "Del "],
    ["a ", "el ", "al "],
    ["A ", "el ", "Al "],
];

const FRENCH: &[Contraction] = &[
    ["de ", "le ", "du "],
    ["De ", "le ", "Du "],
    ["de ", "les ", "des "],
    ["De ", "les ", "Des "],
    ["à ", "le ", "au "],
    ["À ", "le ", "Au "],
    ["à ", "les ", "aux "],
    ["À ", "les ", "Aux "],
];

/// The French words that lose their last letter before a vowel.
const ELIDED: [&str; 7] = ["de ", "De ", "le ", "Le ", "la ", "La ", "que "];

/// `h` and `y` are left out, since only a dictionary knows which of their words elide.
const VOWELS: &str = "aeiouâéèêîôœAEIOUÂÉÈ";

/// Adds a value to a message in the language with this tag.
pub(crate) fn append(tag: &str, value: &str, message: &mut String) {
    let contractions = match tag {
        "es" => SPANISH,
        "fr" => FRENCH,
        _ => &[],
    };
    for [word, article, merged] in contractions {
        if let Some(rest) = value.strip_prefix(article)
            && ends_with_word(message, word)
        {
            message.truncate(message.len() - word.len());
            message.push_str(merged);
            return message.push_str(rest);
        }
    }
    if tag == "fr"
        && starts_with_vowel(value)
        && ELIDED.iter().any(|word| ends_with_word(message, word))
    {
        message.truncate(message.len() - "e ".len());
        message.push('’');
    }
    message.push_str(value);
}

fn ends_with_word(message: &str, word: &str) -> bool {
    let before = message.strip_suffix(word);
    before.is_some_and(|before| !before.ends_with(char::is_alphabetic))
}

/// A symbol, such as `u` or `E_max`, does not count.
fn starts_with_vowel(value: &str) -> bool {
    let mut letters = value.chars();
    letters.next().is_some_and(|first| VOWELS.contains(first))
        && letters.next().is_some_and(char::is_alphabetic)
        && letters.next().is_some()
}

#[cfg(test)]
mod tests {
    use super::append;

    #[test]
    fn a_word_merges_with_the_value_only_where_the_language_asks() {
        for (tag, before, value, expected) in [
            ("es", "A partir de ", "el inicio", "A partir del inicio"),
            ("es", "Desde ", "el inicio", "Desde el inicio"),
            ("es", "para ", "el inicio", "para el inicio"),
            ("es", "nivel de ", "esfuerzo", "nivel de esfuerzo"),
            ("fr", "À partir de ", "le départ", "À partir du départ"),
            ("fr", "jusqu’à ", "les âges", "jusqu’aux âges"),
            ("fr", "À partir de ", "un stock", "À partir d’un stock"),
            ("fr", "La ", "économie", "L’économie"),
            ("fr", "valeur de ", "u", "valeur de u"),
            ("fr", "valeur de ", "E_max", "valeur de E_max"),
            ("fr", "grande ", "année", "grande année"),
            ("en", "de ", "le effort", "de le effort"),
        ] {
            let mut message = before.to_owned();
            append(tag, value, &mut message);
            assert_eq!(message, expected);
        }
    }
}
