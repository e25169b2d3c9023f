//! The catalogue's words for the labels that presets use.

use leeway_catalogue::messages;

/// A label of a preset's file in the current language. The file's text is the key: `the start` is
/// the message `preset_label_the_start`. Any other text is left as it is.
pub(crate) fn label(text: &str) -> String {
    let key = text.replace(' ', "_");
    messages::presets(&format!("preset_label_{key}")).unwrap_or_else(|| text.into())
}
