//! Everything in a gzip file, in order, as the reader found it.

use std::ops::Range;

use crate::{
    codec::{
        bits::Bits,
        deflate::{
            self, BlockKind, Token,
            codes::{self, Pair, Run},
            gzip::{self, Field, Found},
            inflate::Event,
        },
    },
    error::Result,
    lesson::phases::Runs,
    text::symbols::Text,
};

pub struct Block {
    pub kind: BlockKind,
    pub is_last: bool,
    /// In bits: its header with any description of its codes, and its code for the end.
    pub header: Range<usize>,
    pub end: Range<usize>,
    pub tokens: Range<usize>,
    /// How many fields come before it.
    fields: usize,
}

/// The steps of a block, other than its tokens.
#[derive(Clone, Copy, PartialEq)]
pub enum BlockPart {
    Start,
    Counts,
    Lengths,
    Codes,
    End,
}

impl Block {
    fn opening(&self) -> &'static [BlockPart] {
        use BlockPart::{Codes, Counts, Lengths, Start};
        [&[Start][..], &[Start, Codes], &[Start, Counts, Lengths, Codes]][self.kind as usize]
    }

    fn pieces(&self) -> usize {
        self.opening().len() + self.tokens.len() + usize::from(self.kind != BlockKind::Stored)
    }
}

/// What one step is about, by its numbers.
pub enum Piece {
    Field(usize),
    Block(usize, BlockPart),
    /// A block and a token.
    Token(usize, usize),
}

pub struct Trace {
    pub file: Vec<u8>,
    pub bits: Bits,
    /// What it holds, in bytes.
    pub text: Text,
    /// Each with its bytes in the file.
    pub fields: Vec<(Field, Range<usize>)>,
    pub blocks: Vec<Block>,
    pub tokens: Vec<Token>,
    /// The bit at which each token starts, and the bytes that it stands for.
    starts: Vec<u32>,
    pub cuts: Runs,
    /// The bits of the blocks' headers, and of the rest of them.
    pub sizes: (usize, usize),
    /// The pieces of each block, with the fields that follow it.
    pieces: Runs,
}

impl Trace {
    pub fn read(file: Vec<u8>) -> Result<Self> {
        let (mut fields, mut blocks, mut tokens, mut starts) =
            (Vec::new(), Vec::<Block>::new(), Vec::new(), Vec::new());
        let bytes = gzip::read(&file, &mut |found| match *found {
            Found::Field(field, ref bytes) => fields.push((field, bytes.clone())),
            Found::InBlocks(Event::Block { kind, is_last, start, body }) => {
                blocks.push(Block {
                    kind,
                    is_last,
                    header: start..body,
                    end: 0..0,
                    tokens: tokens.len()..0,
                    fields: fields.len(),
                });
            }
            Found::InBlocks(Event::Token { token, start }) => {
                tokens.push(token);
                starts.push(start as u32);
            }
            Found::InBlocks(Event::End { start, end }) => {
                let block = blocks.last_mut().expect("a block ends after it starts");
                (block.end, block.tokens.end) = (start..end, tokens.len());
            }
        })?;
        let sizes = blocks.iter().fold((0, 0), |(model, payload), block| {
            (model + block.header.len(), payload + block.end.end - block.header.end)
        });
        let fields_after =
            |nth: usize| blocks.get(nth + 1).map_or(fields.len(), |next| next.fields) - blocks[nth].fields;
        let pieces = Runs::new(blocks[0].fields, (0..blocks.len()).map(|nth| blocks[nth].pieces() + fields_after(nth)));
        let (cuts, bits) = (Runs::new(0, tokens.iter().map(|token| token.covers())), deflate::in_reading_order(&file));
        Ok(Self { file, bits, text: Text::of_bytes(&bytes), fields, blocks, tokens, starts, cuts, sizes, pieces })
    }

    pub fn members(&self) -> usize {
        self.fields.iter().filter(|(field, _)| *field == Field::Header).count()
    }

    pub fn pieces(&self) -> usize {
        self.pieces.end()
    }

    pub fn piece(&self, piece: usize) -> Piece {
        let Some((nth, offset)) = self.pieces.locate(piece) else { return Piece::Field(piece) };
        let block = &self.blocks[nth];
        match offset.checked_sub(block.opening().len()) {
            None => Piece::Block(nth, block.opening()[offset]),
            Some(token) if token < block.tokens.len() => Piece::Token(nth, block.tokens.start + token),
            _ if offset < block.pieces() => Piece::Block(nth, BlockPart::End),
            _ => Piece::Field(block.fields + offset - block.pieces()),
        }
    }

    pub fn first_piece_of(&self, block: usize) -> usize {
        self.pieces.start(block)
    }

    pub fn block_of(&self, token: usize) -> usize {
        self.blocks.partition_point(|block| block.tokens.end <= token)
    }

    pub fn piece_of(&self, token: usize) -> usize {
        let nth = self.block_of(token);
        self.pieces.start(nth) + self.blocks[nth].opening().len() + token - self.blocks[nth].tokens.start
    }

    pub fn bits_of(&self, token: usize) -> Range<usize> {
        let block = &self.blocks[self.block_of(token)];
        self.starts[token] as usize..if token + 1 < block.tokens.end {
            self.starts[token + 1] as usize
        } else {
            block.end.start
        }
    }

    /// A block's codes, and the runs of lengths that describe them.
    pub fn codes(&self, block: usize) -> (Pair, Vec<Run>) {
        match &self.blocks[block] {
            Block { kind: BlockKind::Dynamic, header, .. } => {
                codes::read(&mut self.bits.reader_at(header.start + 3)).expect("it has been read once")
            }
            _ => (codes::fixed(), Vec::new()),
        }
    }
}
