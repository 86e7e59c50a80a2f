//! The gzip file: one or more members, each a header, deflate's blocks, a CRC-32 and a length.

use std::ops::Range;

use super::{
    Fault, Token, in_reading_order,
    inflate::{self, Event},
};
use crate::{
    codec::{bits::Bits, lz77},
    error::{Code, Error, Result},
    message::msg,
    text::{MAX_INPUT, check_expansion},
};

const MAGIC: [u8; 2] = [0x1f, 0x8b];
/// The magic, the method, no flags, no time, no hint of effort, and an unknown system.
const PLAIN_HEADER: [u8; 10] = [MAGIC[0], MAGIC[1], 8, 0, 0, 0, 0, 0, 0, 0xff];
pub const TRAILER: usize = 8;

pub const EXTENSION: &str = ".gz";
pub const MOST_BLOCKS: usize = 500_000;
/// Twice the largest input is more than any writer needs for it.
const LARGEST_FILE: usize = 2 * MAX_INPUT;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Header,
    Extra,
    Name,
    Comment,
    HeaderCheck,
    Trailer,
}

/// A field with its bytes, or something in the blocks.
pub enum Found {
    Field(Field, Range<usize>),
    InBlocks(Event),
}

pub fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(&MAGIC)
}

/// A file of one member.
pub fn wrap(original: &[u8], deflated: &[u8]) -> Vec<u8> {
    let trailer = [crc32fast::hash(original), original.len() as u32].map(u32::to_le_bytes);
    [&PLAIN_HEADER, deflated, trailer.as_flattened()].concat()
}

type Listener<'a> = &'a mut dyn FnMut(Found) -> std::result::Result<(), Fault>;

/// Returns where the blocks start.
fn walk_header(file: &[u8], start: usize, listen: Listener) -> std::result::Result<usize, Fault> {
    let rest = |from: usize| file.get(from..).unwrap_or_default();
    let flags = match *rest(start) {
        [_, _, 8, flags @ ..32, ..] if is_gzip(rest(start)) => flags,
        _ if PLAIN_HEADER[..3].starts_with(rest(start)) => return Err(Fault::Truncated),
        _ => return Err(Fault::Broken(if is_gzip(rest(start)) { "gzip.fault.header" } else { "gzip.fault.after" })),
    };
    let number = |at: usize| rest(at).first_chunk().map(|&bytes| usize::from(u16::from_le_bytes(bytes)));
    let optional = [(Field::Extra, 4), (Field::Name, 8), (Field::Comment, 16), (Field::HeaderCheck, 2)];
    let mut end = start;
    for field in [Field::Header]
        .into_iter()
        .chain(optional.into_iter().filter(|(_, flag)| flags & flag != 0).map(|(field, _)| field))
    {
        let length = match field {
            Field::Header => Some(PLAIN_HEADER.len()),
            Field::Extra => number(end).map(|length| 2 + length),
            Field::HeaderCheck => Some(2),
            _ => rest(end).iter().position(|&byte| byte == 0).map(|zero| zero + 1),
        };
        let bytes = end..end + length.filter(|&length| length <= rest(end).len()).ok_or(Fault::Truncated)?;
        if field == Field::HeaderCheck && number(end) != Some(crc32fast::hash(&file[start..end]) as usize & 0xffff) {
            return Err(Fault::Broken("gzip.fault.header"));
        }
        end = bytes.end;
        listen(Found::Field(field, bytes))?;
    }
    Ok(end)
}

/// Zeros may follow the last member, as on a tape.
fn walk(file: &[u8], bits: &Bits, listen: Listener) -> std::result::Result<(), Fault> {
    let (mut start, end) = (0, file.iter().rposition(|&byte| byte != 0).unwrap_or(0));
    while start <= end {
        let mut reader = bits.reader_at(8 * walk_header(file, start, listen)?);
        inflate::walk(&mut reader, &mut |event| listen(Found::InBlocks(event)))?;
        start = Some(reader.position.div_ceil(8) + TRAILER).filter(|&end| end <= file.len()).ok_or(Fault::Truncated)?;
        listen(Found::Field(Field::Trailer, start - TRAILER..start))?;
    }
    Ok(())
}

/// How many bytes the file holds. Nothing is kept, so a small file that would expand too far costs no memory.
fn measure(file: &[u8], bits: &Bits) -> std::result::Result<usize, Fault> {
    let (mut length, mut blocks) = (0, 0);
    walk(file, bits, &mut |found| {
        match found {
            Found::InBlocks(Event::Token { token, .. }) => length += token.covers(),
            Found::InBlocks(Event::Block { .. }) => blocks += 1,
            _ => {}
        }
        match length > MAX_INPUT {
            true => Err(Fault::TooLarge),
            false => (blocks <= MOST_BLOCKS).then_some(()).ok_or(Fault::TooManyBlocks),
        }
    })?;
    Ok(length)
}

fn expand(file: &[u8], observe: &mut dyn FnMut(&Found)) -> std::result::Result<Vec<u8>, Fault> {
    let bits = in_reading_order(file);
    let (mut output, mut member) = (Vec::with_capacity(measure(file, &bits)? + 16), 0);
    walk(file, &bits, &mut |found| {
        observe(&found);
        match found {
            Found::InBlocks(Event::Token { token: Token::Literal(byte), .. }) => output.push(byte),
            Found::InBlocks(Event::Token { token: Token::Stored { length }, start }) => {
                output.extend(&file[start / 8..][..length.into()])
            }
            Found::InBlocks(Event::Token { token: Token::Match { length, distance }, .. }) => {
                let distance = Some(usize::from(distance)).filter(|&distance| distance <= output.len() - member);
                distance
                    .and_then(|distance| lz77::copy(&mut output, distance, length.into()))
                    .ok_or(Fault::Broken("gzip.fault.distance"))?;
            }
            Found::Field(Field::Trailer, bytes) => {
                let own = &output[std::mem::replace(&mut member, output.len())..];
                if file[bytes] != *[crc32fast::hash(own), own.len() as u32].map(u32::to_le_bytes).as_flattened() {
                    return Err(Fault::Broken("gzip.fault.crc"));
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(output)
}

/// The bytes of all the members. `observe` is told of everything in the file, in order.
pub fn read(file: &[u8], observe: &mut dyn FnMut(&Found)) -> Result<Vec<u8>> {
    let read = if file.len() > LARGEST_FILE { Err(Fault::TooLarge) } else { expand(file, observe) };
    read.map_err(|fault| match fault {
        Fault::Truncated => Error::new(Code::TruncatedFile, msg!("gzip.truncated", bytes = file.len())),
        Fault::TooLarge => check_expansion(usize::MAX).expect_err("it is past the limit"),
        Fault::TooManyBlocks => Error::new(Code::TooLarge, msg!("gzip.blocks", most = MOST_BLOCKS)),
        Fault::Broken(why) => Error::new(Code::AlteredFile, msg!("gzip.altered", why = msg!(why))),
    })
}
