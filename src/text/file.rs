//! Reads a file as text: detects its encoding, drops a byte-order mark and makes line ends LF.

use crate::{
    error::{Code, Error, Result},
    message::{Message, msg},
};

const LEGACY: &str = "Windows-1252";

/// The encodings that a user may pick, by names that a browser knows. Only the first four are ever detected.
pub const ENCODINGS: [&str; 19] = [
    "UTF-8",
    "UTF-16LE",
    "UTF-16BE",
    LEGACY,
    "ISO-8859-15",
    "Macintosh",
    "Windows-1250",
    "ISO-8859-2",
    "Windows-1251",
    "KOI8-R",
    "Windows-1253",
    "Windows-1254",
    "Windows-1255",
    "Windows-1256",
    "Shift_JIS",
    "EUC-JP",
    "GB18030",
    "Big5",
    "EUC-KR",
];

/// A file's text, with what was done to read it.
#[derive(Debug)]
pub struct FileText {
    pub text: String,
    pub encoding: &'static str,
    had_mark: bool,
    changed_line_ends: bool,
}

impl FileText {
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self> {
        let refuse = |key: &'static str| Error::new(Code::NotText, msg!(key, name = name));
        let is_named_as_word = [".doc", ".docx"].iter().any(|ending| name.to_ascii_lowercase().ends_with(ending));
        if let Some(key) = document_format(bytes) {
            let key = if key == "error.file.office" && is_named_as_word { "error.file.word" } else { key };
            return Err(refuse(key));
        }
        let (encoding, decoded) = decode(bytes).ok_or_else(|| refuse("error.file.damaged"))?;
        if looks_binary(&decoded) {
            return Err(refuse("error.file.binary"));
        }
        if encoding == LEGACY {
            doubt_of_legacy(bytes).map_or(Ok(()), |key| Err(refuse(key)))?;
        }
        Ok(Self::decoded(encoding, &decoded))
    }

    /// Takes a text that is decoded already.
    pub fn decoded(encoding: &'static str, decoded: &str) -> Self {
        let unmarked = decoded.strip_prefix('\u{feff}');
        Self {
            text: unmarked.unwrap_or(decoded).replace("\r\n", "\n").replace('\r', "\n"),
            encoding,
            had_mark: unmarked.is_some(),
            changed_line_ends: decoded.contains('\r'),
        }
    }

    /// Tells the user how the file was read.
    pub fn account(&self, name: &str) -> Message {
        msg!("file.read", name = name, encoding = self.encoding)
            .and(self.had_mark.then(|| msg!("file.mark")))
            .and(self.changed_line_ends.then(|| msg!("file.line-ends")))
    }
}

/// Why a file is no plain text, if its first bytes tell.
pub fn document_format(bytes: &[u8]) -> Option<&'static str> {
    let holds = |name: &[u8]| bytes.windows(name.len()).any(|part| part == name);
    match bytes {
        [b'%', b'P', b'D', b'F', b'-', ..] => Some("error.file.pdf"),
        [b'P', b'K', 3, 4, ..] if holds(b"word/") => Some("error.file.word"),
        [0xd0, 0xcf, 0x11, 0xe0, ..] if holds(b"W\0o\0r\0d\0D\0o\0c\0") => Some("error.file.word"),
        [b'{', b'\\', b'r', b't', b'f', b'1', ..] => Some("error.file.word"),
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => Some("error.file.office"),
        _ => None,
    }
}

/// `None` if the bytes break the rules of the encoding that they announce.
fn decode(bytes: &[u8]) -> Option<(&'static str, String)> {
    // With no byte-order mark, UTF-16 shows in the zero that is one half of each Latin letter.
    let zeros = |offset| bytes.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let is_high_half = |offset: usize| zeros(offset) > bytes.len() / 8 + 8 * zeros(1 - offset);
    if bytes.starts_with(&[0xff, 0xfe]) || is_high_half(1) {
        return Some(("UTF-16LE", utf16(bytes, u16::from_le_bytes)?));
    }
    if bytes.starts_with(&[0xfe, 0xff]) || is_high_half(0) {
        return Some(("UTF-16BE", utf16(bytes, u16::from_be_bytes)?));
    }
    match std::str::from_utf8(bytes) {
        Ok(text) => Some(("UTF-8", text.to_owned())),
        Err(_) if bytes.starts_with("\u{feff}".as_bytes()) => None,
        Err(_) => Some((LEGACY, windows_1252(bytes))),
    }
}

/// Why bytes that are not UTF-8 should not be taken for Windows-1252 either, if they should not.
fn doubt_of_legacy(bytes: &[u8]) -> Option<&'static str> {
    // Western text hardly ever forms UTF-8 by chance, or has a whole word of letters beyond ASCII.
    const LONGEST_RUN: usize = 5;
    let sound: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    let broken = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let is_foreign = |run: &[u8]| run.len() > LONGEST_RUN && run.iter().any(|&byte| byte != run[0]);
    match sound > broken {
        true => Some("error.file.damaged"),
        false => bytes.split(u8::is_ascii).any(is_foreign).then_some("error.file.encoding"),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).map(|c| c.ok()).collect()
}

/// Windows-1252 is Latin-1 but for the 32 bytes from 0x80.
fn windows_1252(bytes: &[u8]) -> String {
    let from_0x80: Vec<char> = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ".chars().collect();
    let decode = |byte: u8| from_0x80.get(usize::from(byte.wrapping_sub(0x80))).copied();
    bytes.iter().map(|&byte| decode(byte).unwrap_or(byte.into())).collect()
}

/// A stray control character or two is still text; one in twenty is not.
fn looks_binary(text: &str) -> bool {
    let controls = text.chars().filter(|c| c.is_control() && !c.is_whitespace()).count();
    controls > 2 && controls * 20 > text.chars().count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::Lang;

    const CLEAN: &str = "café “já”\n€2\n";

    fn read(bytes: &[u8]) -> String {
        FileText::read("notes.txt", bytes).unwrap().text
    }

    #[test]
    fn every_way_of_saving_gives_the_clean_text() {
        for mark in ["", "\u{feff}"] {
            for line_end in ["\n", "\r\n", "\r"] {
                let saved = format!("{mark}{}", CLEAN.replace('\n', line_end));
                assert_eq!(read(saved.as_bytes()), CLEAN);
                for order in [u16::to_le_bytes, u16::to_be_bytes] {
                    assert_eq!(read(&saved.encode_utf16().flat_map(order).collect::<Vec<_>>()), CLEAN);
                }
            }
        }
        assert_eq!(read(b"caf\xe9 \x93j\xe1\x94\n\x802\n"), CLEAN);
    }

    #[test]
    fn the_account_says_what_was_done() {
        let account = FileText::read("a.txt", b"\xef\xbb\xbfa\r\n").unwrap().account("a.txt");
        assert_eq!(Lang::En.say(&account), "Read a.txt as UTF-8. Dropped its byte-order mark. Made its line ends LF.");
    }

    #[test]
    fn what_is_not_text_is_refused_by_its_kind() {
        let key = |bytes: &[u8]| FileText::read("x", bytes).unwrap_err().message.key;
        assert_eq!(key(b"%PDF-1.7"), "error.file.pdf");
        assert_eq!(key(b"PK\x03\x04"), "error.file.office");
        assert_eq!([key(b"PK\x03\x04..word/document.xml"), key(b"{\\rtf1 a}")], ["error.file.word"; 2]);
        assert_eq!(key(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0"), "error.file.binary");
        assert_eq!(key(b"\xff\xfea\0b"), "error.file.damaged");
        assert_eq!(key(b"caf\xc3\xa9 j\xc3\xa1 \xff"), "error.file.damaged");
        assert_eq!(key(b"say \xef\xf0\xe8\xe2\xe5\xf2"), "error.file.encoding");
    }
}
