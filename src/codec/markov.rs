//! Huffman coding with a Markov model: the class of the last few symbols picks the code for the next.
//!
//! No Huffman code spends under a bit, so several symbols may be coded as one block, whose chance is the
//! product of theirs. The first symbols, and those after a state with no class, get a code of fixed length.
//! The model is the alphabet, each class's counts, and the tree that leads from a state to its class.

use rustc_hash::FxHashMap;

use super::{
    Encoded,
    bits::{BitReader, Bits, width_of},
    huffman::Tree,
    literal,
};
use crate::{
    model::markov::{Branch, Counts, MOST_CELLS, Model, Pooling},
    text::{
        MAX_INPUT,
        symbols::{Symbol, Text, Unit},
    },
};

pub const LONGEST_BLOCK: usize = 8;
/// The most blocks that one state may have, and all the states that a text uses.
pub const MOST_BLOCKS: [usize; 2] = [8192, 1_000_000];

/// What the chances of a state's blocks add up to, as whole numbers that round alike on every machine.
const CERTAIN: u64 = 1 << 32;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub order: usize,
    pub pooling: Pooling,
    /// How often a state must be seen to have a class.
    pub alpha: usize,
    pub block: usize,
}

/// A Huffman code for all that can come next in one state.
pub struct Code {
    /// In order, and numbered as the tree's leaves.
    pub blocks: Vec<Vec<Symbol>>,
    pub tree: Tree,
}

impl Code {
    /// Gives `None` if there are too many blocks.
    pub fn new(model: &Model, state: &[Symbol], length: usize) -> Option<Self> {
        let mut blocks = vec![(state.to_vec(), CERTAIN)];
        for _ in 0..length {
            let mut longer = Vec::new();
            for (past, weight) in &blocks {
                let even = || Counts((0..model.symbols as Symbol).map(|symbol| (symbol, 1)).collect());
                let counts = model.class_after(past).map_or_else(even, |class| model.classes[class].clone());
                let total = u64::from(counts.total());
                let extend = |&(symbol, count): &(Symbol, u32)| {
                    (
                        [past, &[symbol][..]].concat(),
                        if length == 1 { count.into() } else { (weight * u64::from(count) / total).max(1) },
                    )
                };
                longer.extend(counts.0.iter().map(extend));
                if length > 1 && longer.len() > MOST_BLOCKS[0] {
                    return None;
                }
            }
            blocks = longer;
        }
        let (blocks, weights): (_, Vec<u64>) =
            blocks.into_iter().map(|(past, weight)| (past[state.len()..].to_vec(), weight)).unzip();
        Some(Self { blocks, tree: Tree::of_weights(&weights) })
    }

    pub fn leaf_of(&self, block: &[Symbol]) -> Option<usize> {
        self.blocks.binary_search_by(|own| own[..].cmp(block)).ok()
    }
}

/// How many symbols the next code stands for, when `left` are left. `None` if it is of fixed length.
pub fn block_after(model: &Model, past: &[Symbol], left: usize, block: usize) -> Option<usize> {
    model.class_after(past).map(|_| if left < block { 1 } else { block })
}

pub fn fixed_width(model: &Model) -> usize {
    width_of(model.symbols.saturating_sub(1)).max(1)
}

/// The codes that have been needed so far. Two states of one class may differ on their blocks.
struct Codes<'a> {
    model: &'a Model,
    of_classes: Vec<Option<Code>>,
    of_states: FxHashMap<Vec<Symbol>, Code>,
    blocks: usize,
}

impl<'a> Codes<'a> {
    fn new(model: &'a Model) -> Self {
        Self {
            model,
            of_classes: model.classes.iter().map(|_| None).collect(),
            of_states: FxHashMap::default(),
            blocks: 0,
        }
    }

    fn after(&mut self, past: &[Symbol], length: usize) -> Option<&Code> {
        let (model, state) = (self.model, &past[past.len() - self.model.order..]);
        if length == 1 {
            let known = &mut self.of_classes[model.class_after(state)?];
            return if known.is_some() { known.as_ref() } else { Some(known.insert(Code::new(model, state, 1)?)) };
        }
        if !self.of_states.contains_key(state) {
            let code = Code::new(model, state, length)?;
            self.blocks = Some(self.blocks + code.blocks.len()).filter(|&blocks| blocks <= MOST_BLOCKS[1])?;
            self.of_states.insert(state.to_vec(), code);
        }
        self.of_states.get(state)
    }
}

/// The model is of this text, whose alphabet is sorted. Gives `None` if there are too many blocks.
pub fn encode(text: &Text, model: &Model, options: Options) -> Option<Encoded> {
    let mut encoded = Encoded::default();
    let literals = literal::Writer::new(&mut encoded.model, &text.alphabet);
    literals.write_all(&mut encoded.model, &text.alphabet.sorted());
    if text.len() > 0 {
        write_model(&mut encoded.model, model, options.pooling);
    }

    let (mut codes, mut cursor) = (Codes::new(model), 0);
    encoded.offsets.reserve_exact(text.len() / options.block + 1);
    encoded.mark();
    while cursor < text.len() {
        let (past, ahead) = text.symbols.split_at(cursor);
        let block = block_after(model, past, ahead.len(), options.block);
        match block {
            None => encoded.payload.push_number(ahead[0] as usize, fixed_width(model)),
            Some(length) => {
                let code = codes.after(past, length)?;
                code.tree.write_code(code.leaf_of(&ahead[..length])?, &mut encoded.payload);
            }
        }
        cursor += block.unwrap_or(1);
        encoded.mark();
    }
    Some(encoded)
}

/// Decodes `length` symbols, or gives `None` if the bits run out or make no sense.
pub fn decode(encoded: &Encoded, unit: Unit, length: usize, options: Options) -> Option<Text> {
    let mut reader = encoded.model.reader();
    let mut text = literal::start_text(&mut reader, unit)?;
    literal::read_all(&mut reader, &mut text.alphabet)?;
    let model = read_model(&mut reader, text.alphabet.len(), options)?;

    let (mut codes, mut payload) = (Codes::new(&model), encoded.payload.reader());
    text.symbols.reserve_exact(length.min(payload.left()));
    while text.len() < length {
        match block_after(&model, &text.symbols, length - text.len(), options.block) {
            None => text
                .symbols
                .push(payload.number(fixed_width(&model)).filter(|&number| number < model.symbols)? as Symbol),
            Some(block) => {
                let code = codes.after(&text.symbols, block)?;
                text.symbols.extend(&code.blocks[code.tree.read_leaf(&mut payload)?]);
            }
        }
    }
    Some(text)
}

/// A list in order of its symbols: its length, and before each entry how many symbols are passed over.
fn write_list<T>(bits: &mut Bits, list: &[(Symbol, T)], write: &dyn Fn(&mut Bits, &T)) {
    bits.push_gamma(list.len() - 1);
    let mut next = 0;
    for (symbol, entry) in list {
        bits.push_gamma((symbol - next) as usize);
        write(bits, entry);
        next = symbol + 1;
    }
}

fn read_list<T>(
    reader: &mut BitReader,
    symbols: usize,
    read: &mut dyn FnMut(&mut BitReader) -> Option<T>,
) -> Option<Vec<(Symbol, T)>> {
    let (mut list, mut next) = (Vec::new(), 0);
    for _ in 0..=reader.gamma()? {
        next = Some(next + reader.gamma()? + 1).filter(|&next| next <= symbols)?;
        list.push((next as Symbol - 1, read(reader)?));
    }
    Some(list)
}

fn write_model(bits: &mut Bits, model: &Model, pooling: Pooling) {
    fn write_branch(bits: &mut Bits, branch: &Branch, levels: usize, width: usize) {
        bits.push_number(matches!(branch, Branch::Class(_)).into(), usize::from(levels > 0));
        match branch {
            Branch::Class(class) => bits.push_number(if width > 0 { *class } else { 0 }, width),
            Branch::Fork(ways) => write_list(bits, ways, &|bits, way| write_branch(bits, way, levels - 1, width)),
        }
    }
    bits.push_gamma(model.classes.len());
    for class in &model.classes {
        write_list(bits, &class.0, &|bits, &count| bits.push_gamma(count as usize - 1));
    }
    // Only a partition can name a class twice. The others' leaves take the classes in turn.
    let width = if pooling == Pooling::Minimal { width_of(model.classes.len().saturating_sub(1)) } else { 0 };
    model.root.iter().for_each(|root| write_branch(bits, root, model.order, width));
}

fn read_model(reader: &mut BitReader, symbols: usize, options: Options) -> Option<Model> {
    type Class<'a> = &'a mut dyn FnMut(&mut BitReader) -> Option<usize>;
    fn read_branch(reader: &mut BitReader, symbols: usize, levels: usize, class: Class) -> Option<Branch> {
        Some(match levels == 0 || reader.bit()? {
            true => Branch::Class(class(reader)?),
            false => {
                Branch::Fork(read_list(reader, symbols, &mut |reader| read_branch(reader, symbols, levels - 1, class))?)
            }
        })
    }
    let (mut total, mut cells) = (0, 0);
    let mut count = |reader: &mut BitReader| {
        let count = reader.gamma()? + 1;
        (total, cells) = (total + count, cells + 1);
        (total <= MAX_INPUT && cells <= MOST_CELLS).then_some(count as u32)
    };
    let classes: Vec<Counts> =
        (0..reader.gamma()?).map(|_| read_list(reader, symbols, &mut count).map(Counts)).collect::<Option<_>>()?;
    let mut leaves = 0..MOST_CELLS;
    let mut class = |reader: &mut BitReader| {
        let in_turn = leaves.next()?;
        let named =
            if options.pooling == Pooling::Minimal { reader.number(width_of(classes.len() - 1))? } else { in_turn };
        (named < classes.len()).then_some(named)
    };
    let root = if classes.is_empty() { None } else { Some(read_branch(reader, symbols, options.order, &mut class)?) };
    Some(Model { order: options.order, symbols, classes, root })
}
