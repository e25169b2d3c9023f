//! Deflate with a preset dictionary, which `miniz_oxide` does not offer by name.
//!
//! Deflate shortens only what it has seen before, and a link is too short to repeat itself. So the
//! stream starts as if [`DICTIONARY`] had just been sent.

use miniz_oxide::deflate::core::{
    CompressorOxide, TDEFLFlush, compress_to_output, create_comp_flags_from_zip_params,
};
use miniz_oxide::inflate::{DecompressError, decompress_to_vec_with_limit};

/// Deflate's strongest standard level. A short link matters more than the time.
const COMPRESSION: i32 = 9;

/// Words that teachers are likely to use, and then the format's keys in the order they are written.
/// Links of form 2 point into it, so not one byte of it may change.
const DICTIONARY: &str = concat!(
    " la biomasse féconde du stock est le seuil de capture pour toujours dans les années avec une",
    " pêche durable que se passe-t-il si peut-on faites glisser jusqu'à ce que plus moins ne pas",
    " recrutement Oui Non ",
    " la biomasa desovante del stock es el umbral de captura para siempre en los años con una",
    " pesca sostenible qué pasa si se puede mantener arrastra hasta que más menos por población",
    " reclutamiento Sí ",
    " The spawning stock is the threshold of the catch for ever in the years with a fishery that",
    " can be sustained What happens if you Can we keep Will it still Drag the target until Raise",
    " Lower Move slider Find the largest more than less and not safe kernel start recruitment",
    " effort growth because when this from are does answer ",
    r#"{"effort":{"max":1.0,"min":0.0},"kind":"age-structured","stocks":[{"catch_weight":["#,
    r#"],"exploitation":[],"fbar_ages":[],"first_age":0,"maturity":[0.0,1.0,1.0],"name":""#,
    r#"","natural_mortality":0.2,"plus_group":true,"recruitment":{"alpha":"beta":"#,
    r#""kind":"beverton-holt"},"weight":["observed":{"series":{"source":"years":["#,
    r#""model":{"controls":[{"max":1.0,"min":0.0,"name":"u"}],"definitions":[{"expr":""#,
    r#""disturbances":{"box":[["names":["w"],"scale":"values":[["weights":["#,
    r#""indicators":[{"expr":"x","name":"catch","sense":"at-most"}],"kind":"equations","#,
    r#""parameters":{"r":"sliders":{"states":[{"above":"clamp","below":"next":"x + r * x * (1 - "#,
    r#"{"above":"window","max":1.0,"min":0.0,"name":"y","rate":""}],"step":0.1},"notes":""#,
    r#""question":{"against":"ssb","grid":512,"horizon":"kind":"kernel"},"frontier","of":"#,
    r#""points":200,"probability","recovery","starts":[{"label":"the start","state":["#,
    r#"]}],"thresholds":{"ssb":"yield":000.0},"title":"units":{"time":"year"},"labels":{"#,
    r#""version":1,"view":{"hidden":["locked":["model","projector":true,"start":"#,
    r#"&starts.0.state.0=&model.stocks.0.&question.horizon=&view.start=&catch=&ssb=&yield=000"#,
    r#"",{"lesson":{"steps":[{"answer":"no","explanation":"."},{"answer":"yes","explanation":""#,
    r#".","link":"?preset=tuna","options":["Yes","No"],"question":"?","right":1,"#,
    r#""solution":"?preset=toothfish","task":".","text":"."}],"title":""#,
);

pub(super) fn deflate(bytes: &[u8]) -> Vec<u8> {
    // No window size and no strategy ask for a bare stream, with no zlib header.
    let mut compressor = CompressorOxide::new(create_comp_flags_from_zip_params(COMPRESSION, 0, 0));
    // A flush ends on a whole byte and forgets nothing, so what came before it can be left out.
    let dictionary = DICTIONARY.as_bytes();
    compress_to_output(&mut compressor, dictionary, TDEFLFlush::Sync, |_| true);
    let mut deflated = vec![];
    compress_to_output(&mut compressor, bytes, TDEFLFlush::Finish, |part| {
        deflated.extend(part);
        true
    });
    deflated
}

/// The inverse of [`deflate`], which gives up past `most` bytes.
pub(super) fn inflate(deflated: &[u8], most: usize) -> Result<Vec<u8>, DecompressError> {
    // The dictionary goes first as a stored block: a header of 0, its length, and that inverted.
    let length = DICTIONARY.len() as u16;
    let stream = [
        &[0][..],
        &length.to_le_bytes(),
        &(!length).to_le_bytes(),
        DICTIONARY.as_bytes(),
        deflated,
    ];
    let mut bytes = decompress_to_vec_with_limit(&stream.concat(), DICTIONARY.len() + most)?;
    Ok(bytes.split_off(DICTIONARY.len()))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_dictionary_is_as_it_was_released() {
        assert_eq!(crc32fast::hash(super::DICTIONARY.as_bytes()), 0x1c10_602e);
    }
}
