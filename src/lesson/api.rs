//! What the library and the script API offer.

use std::sync::Arc;

use serde::Serialize;

use super::{
    Request, Settings, coded::Totals, compare, entropy, huffman, kmeans, lz77, lz78, lzw, markov, messages,
    option::THEME, partition, search,
};
use crate::{
    codec::{deflate::gzip, file},
    error::{Error, Result},
    message::msg,
    scene::{self, View},
    text::symbols::{Alphabet, Symbol, Unit},
};

/// A lesson's result. It serialises to the object that the script API's `bitwalk.run` gives.
#[derive(Debug, Serialize)]
pub struct Outcome {
    steps: usize,
    #[serde(flatten)]
    findings: Findings,
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub(super) enum Findings {
    Huffman(huffman::Findings),
    Lz77(lz77::Findings),
    Lz78(lz78::Findings),
    KMeans(kmeans::Findings),
    Entropy(entropy::Findings),
    Totals(Totals),
    Compare(compare::Findings),
    Lzw(lzw::Findings),
    Search(search::Findings),
    Partition(partition::Findings),
    Messages(messages::Findings),
    Markov(Box<markov::Findings>),
}

impl Outcome {
    pub(super) fn new(steps: usize, findings: Findings) -> Self {
        Self { steps, findings }
    }

    /// How many steps the lesson has. The option `step` counts them from 0.
    pub fn steps(&self) -> usize {
        self.steps
    }
}

/// A symbol as a result gives it.
#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub(super) enum Spelling {
    Chars(Arc<str>),
    Byte(u8),
}

impl Spelling {
    /// One for each symbol.
    pub fn all(alphabet: &Alphabet) -> Vec<Self> {
        let spell = |spelling: &[u8]| match alphabet.unit {
            Unit::Bytes => Self::Byte(spelling[0]),
            _ => Self::Chars(String::from_utf8_lossy(spelling).into()),
        };
        (0..alphabet.len() as Symbol).map(|symbol| spell(alphabet.spelling(symbol))).collect()
    }
}

/// Runs a lesson to its end.
///
/// ```
/// let request = bitwalk::Request::new("huffman").option("weights", "a:2 b:1 c:1");
/// let result = serde_json::to_value(bitwalk::run(&request)?)?;
/// assert_eq!(result["averageLength"], 1.5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the lesson or an option is unknown, or if a value or the input is not accepted.
pub fn run(request: &Request) -> std::result::Result<Outcome, Error> {
    answer(request, |settings| {
        let lesson = (settings.kind.start)(settings)?;
        settings.step(&*lesson).map(|_| lesson.outcome())
    })
}

/// Draws the step that the option `step` names, with its narration, as a self-contained SVG document.
///
/// ```
/// let request = bitwalk::Request::new("lz77").text("abab").option("step", 2).option("theme", "dark");
/// assert!(bitwalk::svg(&request)?.ends_with("</svg>\n"));
/// # Ok::<(), bitwalk::Error>(())
/// ```
///
/// # Errors
///
/// As [`run`], and if the text is empty.
pub fn svg(request: &Request) -> std::result::Result<String, Error> {
    svg_with_fonts(request, "")
}

/// Like [`svg`], with CSS that embeds the fonts.
pub fn svg_with_fonts(request: &Request, font_faces: &str) -> Result<String> {
    answer(request, |settings| {
        let lesson = settings.open()?;
        let view = View { lang: request.lang().unwrap_or_default(), ..View::STANDARD };
        let scene = lesson.scene(settings.step(&*lesson)?, &view);
        Ok(scene::svg::document(&scene, view.lang, settings.pick(&THEME, &[false, false, true]), font_faces))
    })
}

/// Writes the file that a codec's lesson shows.
///
/// ```
/// let file = bitwalk::compress(&bitwalk::Request::new("lzw").text("abababa"))?;
/// assert_eq!(bitwalk::decompress(&file)?, b"abababa");
/// # Ok::<(), bitwalk::Error>(())
/// ```
///
/// # Errors
///
/// As [`run`], and if the lesson is not about a codec.
pub fn compress(request: &Request) -> std::result::Result<Vec<u8>, Error> {
    answer(request, |settings| {
        if let Some(write) = settings.kind.write {
            return write(settings);
        }
        let file = (settings.kind.start)(settings)?.file().map(<[u8]>::to_vec);
        file.ok_or_else(|| Error::bad_option(msg!("error.no-codec", lesson = settings.kind.name)))
    })
}

/// Restores what [`compress`] was given, in this release or an earlier one: the bytes, or the text as UTF-8.
/// It also reads anyone's gzip file.
///
/// ```
/// assert_eq!(bitwalk::decompress(b"plain text").unwrap_err().code(), "foreign-file");
/// ```
///
/// # Errors
///
/// If the file is neither bitwalk's nor gzip's, is cut short or altered, or comes from a newer release.
pub fn decompress(bytes: &[u8]) -> std::result::Result<Vec<u8>, Error> {
    if gzip::is_gzip(bytes) { gzip::read(bytes, &mut |_| {}) } else { Ok(file::read(bytes)?.bytes) }
}

/// Checks a request and answers it. A refusal is in the request's language.
fn answer<T>(request: &Request, with: impl FnOnce(&Settings) -> Result<T>) -> Result<T> {
    let answered = Settings::check(request).and_then(|settings| with(&settings));
    answered.map_err(|error| error.in_language(request.lang().unwrap_or_default()))
}
