//! A request as the part of an address after `#`, and back. The format is in `docs/options.md`.

use miniz_oxide::{
    DataFormat, MZFlush, MZStatus,
    deflate::compress_to_vec_zlib,
    inflate::stream::{InflateState, inflate},
};

use crate::{
    lesson::{
        Request,
        option::{TEXT, VERSUS},
    },
    message::{Message, msg},
    text::{MAX_INPUT, base64, check_expansion},
};

/// The most characters that the input may take in a link.
pub const LONGEST: usize = 64_000;
/// An input that takes more characters than this is deflated, if that makes it shorter.
const LONGEST_PLAIN: usize = 1000;

const PACKED_TEXT: &str = "textz";
const PACKED_VERSUS: &str = "versusz";
const PACKED_FILE: &str = "filez";
const FILE_NAME: &str = "name";
/// Stands in for an input that is too long.
const LEFT_OUT: &str = "leftout";

fn encode<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
}

fn pack(bytes: &[u8]) -> String {
    base64::encode(&compress_to_vec_zlib(bytes, 6))
}

/// Inflates a zlib stream a piece at a time, up to just past [`MAX_INPUT`]. Tells whether it came to a sound end.
fn inflate_in_pieces(mut deflated: &[u8], take: &mut dyn FnMut(&[u8])) -> bool {
    let (mut state, mut piece, mut length) = (InflateState::new_boxed(DataFormat::Zlib), vec![0; 1 << 15], 0);
    loop {
        let result = inflate(&mut state, deflated, &mut piece, MZFlush::None);
        take(&piece[..result.bytes_written]);
        (deflated, length) = (&deflated[result.bytes_consumed..], length + result.bytes_written);
        if result.status != Ok(MZStatus::Ok) || length > MAX_INPUT {
            return result.status == Ok(MZStatus::StreamEnd);
        }
    }
}

/// The bytes, or as many as come before any damage, and what is wrong. They are counted before they are kept.
fn unpack(packed: &str) -> (Vec<u8>, Option<Message>) {
    let sound = packed.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(byte)).count();
    // A last character on its own holds no whole byte.
    let deflated = base64::decode(&packed[..sound - usize::from(sound % 4 == 1)]).unwrap_or_default();
    let mut length = 0;
    inflate_in_pieces(&deflated, &mut |piece| length += piece.len());
    if let Err(error) = check_expansion(length) {
        return (Vec::new(), Some(error.message));
    }
    let mut bytes = Vec::with_capacity(length);
    let is_whole = inflate_in_pieces(&deflated, &mut |piece| bytes.extend_from_slice(piece));
    (bytes, (!is_whole).then(|| msg!(if length == 0 { "link.lost" } else { "link.cut" })))
}

/// The request's input as part of a link, or `None` if that would be longer than `longest`.
/// `alternative` is the option that may be given in place of the text.
pub fn input(request: &Request, alternative: Option<&str>, longest: usize) -> Option<String> {
    // Prose deflates to over a tenth of its size, and this much is not worth the attempt.
    let is_hopeless = |bytes: usize| bytes / 16 > longest;
    let typed = alternative.and_then(|name| Some((name, request.get(name)?)));
    let passage = |name: &str, packed_name: &str, text: &str| {
        let plain = Some(text).filter(|text| !is_hopeless(text.len())).map(|text| encode([(name, text)]))?;
        let packed = (plain.len() > LONGEST_PLAIN).then(|| encode([(packed_name, pack(text.as_bytes()).as_str())]));
        Some(packed.filter(|packed| packed.len() < plain.len()).unwrap_or(plain))
    };
    let mut written = match (typed, &request.file, request.get(TEXT.name).unwrap_or_default()) {
        (Some(pair), ..) => encode([pair]),
        (_, Some(file), _) if is_hopeless(file.bytes.len()) => return None,
        (_, Some(file), _) => encode([(FILE_NAME, file.name.as_str()), (PACKED_FILE, &pack(&file.bytes))]),
        (.., text) => passage(TEXT.name, PACKED_TEXT, text)?,
    };
    if let Some(versus) = request.get(VERSUS.name) {
        written = format!("{written}&{}", passage(VERSUS.name, PACKED_VERSUS, versus)?);
    }
    (written.len() <= longest).then_some(written)
}

/// The link for some options and an [`input`]. The input comes last, so that a link that is cut short loses least.
pub fn write(options: &[(&str, String)], input: Option<&str>) -> String {
    let options = encode(options.iter().map(|(name, value)| (*name, value.as_str())));
    format!("{options}&{}", input.map_or(format!("{LEFT_OUT}=1"), str::to_owned))
}

/// What a link holds. Its options are not checked yet.
pub struct Opened {
    pub request: Request,
    /// Whether its input was too long for it.
    pub lacks_input: bool,
    pub damage: Vec<Message>,
}

pub fn read(link: &str) -> Opened {
    let mut opened = Opened { request: Request::blank(), lacks_input: false, damage: Vec::new() };
    let link = link.strip_prefix('#').unwrap_or(link);
    for (name, value) in form_urlencoded::parse(link.as_bytes()) {
        let mut unpacked = || {
            let (bytes, damage) = unpack(&value);
            opened.damage.extend(damage);
            bytes
        };
        opened.request = match &*name {
            PACKED_TEXT => opened.request.text(&String::from_utf8_lossy(&unpacked())),
            PACKED_VERSUS => opened.request.option(VERSUS.name, String::from_utf8_lossy(&unpacked())),
            PACKED_FILE => opened.request.file("", &unpacked()),
            LEFT_OUT => {
                opened.lacks_input = true;
                opened.request
            }
            _ => {
                if value.contains(char::REPLACEMENT_CHARACTER) && !link.to_ascii_uppercase().contains("%EF%BF%BD") {
                    opened.damage.push(msg!("link.garbled", option = crate::text::glyph::excerpt(&name, 24)));
                }
                opened.request.option(&name, value)
            }
        };
    }
    if let Some(file) = &mut opened.request.file {
        file.name = opened.request.options.remove(FILE_NAME).as_deref().unwrap_or_default().to_owned();
    }
    opened
}

/// Reads a link to a page that was saved with the link `saved` inside, which fills in for what the first lacks.
pub fn read_in_saved_page(link: &str, saved: &str) -> Opened {
    let mut opened = read(if link.is_empty() { saved } else { link });
    if opened.lacks_input && !saved.is_empty() {
        let Request { mut options, file } = read(saved).request;
        let texts = [TEXT.name, VERSUS.name].map(|name| options.remove_entry(name));
        // A short text is in any link that is about it, so it is not the one that was left out.
        let mut own = Request { file, ..Request::blank() };
        own.options.extend(texts.into_iter().flatten());
        if input(&own, None, LONGEST).is_none() {
            opened.request.options.extend(own.options);
            (opened.request.file, opened.lacks_input) = (own.file, false);
        }
    }
    opened
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn link_to(request: &Request) -> String {
        write(&[("lesson", "lz77".to_owned())], input(request, None, LONGEST).as_deref())
    }

    fn counting() -> String {
        (0..2000).map(|number| format!("{number} ")).collect()
    }

    #[test]
    fn a_short_text_is_written_as_a_browser_would() {
        assert_eq!(link_to(&Request::new("lz77").text("a b&c=é#*~")), "lesson=lz77&text=a+b%26c%3D%C3%A9%23*%7E");
    }

    #[test]
    fn a_released_link_with_a_deflated_text_still_opens() {
        let opened = read("#lesson=lz78&textz=eJxLTEoEQwANvAMN");
        assert_eq!((opened.request.get("text"), opened.damage), (Some("abababab"), vec![]));
    }

    #[test]
    fn a_link_that_is_cut_anywhere_opens_the_start_of_its_text() {
        let link = link_to(&Request::new("lz77").text(&counting()));
        for end in (link.find(PACKED_TEXT).unwrap() + 7..link.len()).step_by(97) {
            let opened = read(&link[..end]);
            let text = opened.request.get("text").unwrap();
            assert!(counting().starts_with(text) && opened.damage.len() == 1);
            assert!(end < link.len() / 2 || text.len() > 1000);
        }
    }

    #[test]
    fn too_long_a_text_is_left_out_and_said_to_be() {
        let request = Request::new("lz77").text(&counting());
        assert_eq!(input(&request, None, 500), None);
        assert!(read(&write(&[], None)).lacks_input);
    }

    #[test]
    fn a_small_link_that_would_expand_past_the_limit_is_refused() {
        let opened = read(&format!("textz={}", pack(&vec![b'a'; MAX_INPUT + 1])));
        assert_eq!((opened.request.get("text"), &*opened.damage[0].key), (Some(""), "error.expands"));
    }

    #[test]
    fn a_broken_character_is_reported() {
        assert_eq!(read("text=a%C3").damage, [msg!("link.garbled", option = "text")]);
    }

    proptest! {
        #![proptest_config(seeded(48))]

        #[test]
        fn every_input_comes_back(text in ".{0,40}", times in 1..90_usize, bytes: Vec<u8>) {
            let long = Request::new("lz77").text(&text.repeat(times));
            for request in [long.clone().option("versus", text.repeat(times)), long, Request::new("lz77").file(&text, &bytes)] {
                prop_assert_eq!(read(&link_to(&request)).request, request);
            }
        }
    }
}
