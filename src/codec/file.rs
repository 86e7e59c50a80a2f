//! The compressed file: a header, the model, the payload and a CRC-32. The format is in `docs/format.md`.

use std::ops::Range;

use super::{Encoded, Method, bits::Bits};
use crate::{
    error::{Code, Error, Result},
    message::msg,
    text::{
        check_expansion,
        symbols::{Text, Unit},
    },
};

/// No text starts with its first byte.
const MAGIC: [u8; 4] = *b"\x89BWK";
const VERSION: u8 = 1;
/// The magic, the version, the file's length and a check on those.
const LEAD: usize = 10;
const CRC: usize = 4;

pub const EXTENSION: &str = ".bwk";

/// No file is this many times as large as the largest input.
pub const LARGEST_GROWTH: usize = 8;

pub struct File {
    pub bytes: Vec<u8>,
    /// Where the header, the model, the payload and the CRC lie.
    pub parts: [Range<usize>; 4],
}

/// What a file holds.
pub struct Restored {
    pub method: Method,
    pub model: Bits,
    pub text: Text,
    pub bytes: Vec<u8>,
}

pub fn write(method: Method, text: &Text, encoded: &Encoded) -> File {
    let sizes = [
        text.alphabet.unit as usize,
        text.bytes_in(0..text.len()),
        text.len(),
        encoded.model.len(),
        encoded.payload.len(),
    ];
    let mut fields = Vec::new();
    method.numbers().into_iter().chain(sizes).for_each(|number| push_number(&mut fields, number));

    let (model, payload) = (encoded.model.as_bytes(), encoded.payload.as_bytes());
    let mut end = 0;
    let parts = [LEAD + fields.len(), model.len(), payload.len(), CRC].map(|length| {
        end += length;
        end - length..end
    });
    File { bytes: seal(&[&fields, model, payload]), parts }
}

/// Puts the lead before the parts of a file, and the CRC after them.
pub fn seal(parts: &[&[u8]]) -> Vec<u8> {
    let length = LEAD + parts.iter().map(|part| part.len()).sum::<usize>() + CRC;
    let mut bytes = Vec::with_capacity(length);
    bytes.extend([&MAGIC[..], &[VERSION], &(length as u32).to_be_bytes()].concat());
    bytes.push(parity(&bytes));
    parts.iter().for_each(|part| bytes.extend_from_slice(part));
    bytes.extend(crc32(&bytes).to_be_bytes());
    bytes
}

/// Whether some bytes begin as one of our files does.
pub fn is_ours(bytes: &[u8]) -> bool {
    !bytes.is_empty() && (bytes.starts_with(&MAGIC) || MAGIC.starts_with(bytes))
}

/// Nothing is decoded until the CRC agrees, and nothing is reserved on a length's word alone.
pub fn read(bytes: &[u8]) -> Result<Restored> {
    let altered = || Error::new(Code::AlteredFile, msg!("error.bwk.altered"));
    let newer = || Error::new(Code::NewerFile, msg!("error.bwk.newer"));
    let truncated = || Error::new(Code::TruncatedFile, msg!("error.bwk.truncated", bytes = bytes.len()));
    if !is_ours(bytes) {
        return Err(Error::new(Code::ForeignFile, msg!("error.bwk.foreign")));
    }
    if *bytes.get(MAGIC.len()).ok_or_else(truncated)? > VERSION {
        return Err(newer());
    }
    // The lead has a check of its own, so that an altered length is not taken for a file that was cut.
    let lead: &[u8; LEAD] = bytes.first_chunk().ok_or_else(truncated)?;
    let [.., version, a, b, c, d, _] = *lead;
    let length = u32::from_be_bytes([a, b, c, d]) as usize;
    if parity(lead) != 0 || version != VERSION {
        return Err(altered());
    }
    if bytes.len() < length {
        return Err(truncated());
    }
    let (body, crc) = bytes.split_last_chunk::<CRC>().ok_or_else(altered)?;
    if bytes.len() > length || crc32(body) != u32::from_be_bytes(*crc) {
        return Err(altered());
    }
    match body.get(LEAD..).ok_or_else(altered)? {
        [codec, ..] if usize::from(*codec) >= Method::CODECS => Err(newer()),
        mut rest => {
            let header = Header::take(&mut rest).ok_or_else(altered)?;
            check_expansion(header.original)?;
            restore(header, rest).ok_or_else(altered)
        }
    }
}

struct Header {
    method: Method,
    unit: Unit,
    original: usize,
    symbols: usize,
    model_bits: usize,
    payload_bits: usize,
}

impl Header {
    fn take(rest: &mut &[u8]) -> Option<Self> {
        let mut next = || take_number(rest);
        let (method, unit) = (Method::from_numbers(&mut next)?, *Unit::ALL.get(next()?)?);
        Some(Self { method, unit, original: next()?, symbols: next()?, model_bits: next()?, payload_bits: next()? })
    }
}

fn restore(header: Header, rest: &[u8]) -> Option<Restored> {
    let Header { method, unit, original, symbols, model_bits, payload_bits } = header;
    let (model, payload) = rest.split_at_checked(model_bits.div_ceil(8))?;
    if symbols > original || payload.len() != payload_bits.div_ceil(8) {
        return None;
    }
    let (model, payload) = (Bits::from_bytes(model, model_bits), Bits::from_bytes(payload, payload_bits));
    let encoded = Encoded { model, payload, offsets: Vec::new() };
    let text = method.decode(&encoded, unit, symbols)?;
    let bytes = (text.bytes_in(0..symbols) == original).then(|| text.bytes())?;
    (unit == Unit::Bytes || str::from_utf8(&bytes).is_ok()).then_some(Restored {
        method,
        model: encoded.model,
        text,
        bytes,
    })
}

/// The page's own module checks files of about 1 MiB at most, and has no room for the fast way's tables.
fn crc32(bytes: &[u8]) -> u32 {
    match crate::HAS_ALL_LESSONS {
        true => crc32fast::hash(bytes),
        false => crc::Crc::<u32, crc::NoTable>::new(&crc::CRC_32_ISO_HDLC).checksum(bytes),
    }
}

fn parity(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |parity, byte| parity ^ byte)
}

/// As LEB128: seven bits a byte, lowest first, with the top bit set in all but the last.
fn push_number(bytes: &mut Vec<u8>, mut number: usize) {
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    bytes.push(number as u8);
}

fn take_number(rest: &mut &[u8]) -> Option<usize> {
    let length = 1 + rest.iter().take(5).position(|&byte| byte < 0x80)?;
    let number = rest.split_off(..length)?.iter().rfold(0_u64, |number, &byte| number << 7 | u64::from(byte & 0x7f));
    u32::try_from(number).ok().map(|number| number as usize)
}
