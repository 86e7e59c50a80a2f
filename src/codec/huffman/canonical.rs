//! Canonical codes: keep each symbol's length, and hand out the codes of a length in counting order.
//!
//! The decoder then needs no tree, but only a small table: for each length, its first code and its symbols.

use super::{Code, Group, Node, Tree};
use crate::{
    codec::{
        bits::{BitReader, Bits, width_of},
        literal,
    },
    text::symbols::{Alphabet, Symbol},
};

/// No weights that add up exactly give a longer code, and codes this long fit in a `u128`.
const LONGEST: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// As in RFC 1951: the shortest code is all zeros, and the symbols of a length are sorted.
    ShortFirst,
    /// The longest code is all zeros, and the symbols of a length go from rarer and later seen.
    LongFirst,
}

impl Tree {
    /// The tree with the same depths whose codes are canonical. With no order it stays as it is.
    #[must_use]
    pub fn rearranged(&self, order: Option<Order>, alphabet: &Alphabet) -> Self {
        let mut tree = self.clone();
        let Some(order) = order else { return tree };
        for group in &self.groups {
            let mut below: Vec<Node> = Vec::new();
            for level in self.levels(group).into_iter().rev() {
                let (mut leaves, joins): (Vec<Node>, Vec<Node>) = level.iter().partition(|&&node| self.is_leaf(node));
                joins.iter().zip(below.as_chunks().0).for_each(|(&join, &pair)| tree.rejoin(join, pair));
                below = match order {
                    Order::ShortFirst => {
                        alphabet.sort(&mut leaves);
                        [leaves, joins].concat()
                    }
                    Order::LongFirst => {
                        self.sort_heaviest_first(&mut leaves);
                        leaves.reverse();
                        [joins, leaves].concat()
                    }
                };
            }
        }
        tree
    }
}

/// Row 0 is for the codes of length 1, and so on.
#[derive(Debug)]
pub struct Table {
    pub first_codes: Vec<u128>,
    /// In the order of their codes.
    pub symbols: Vec<Vec<Symbol>>,
}

impl Table {
    pub fn new(symbols: Vec<Vec<Symbol>>, order: Order) -> Self {
        let mut first_codes = vec![0; symbols.len()];
        let after = |first_codes: &[u128], row: usize| first_codes[row] + symbols[row].len() as u128;
        match order {
            Order::ShortFirst => (1..symbols.len()).for_each(|row| first_codes[row] = after(&first_codes, row - 1) * 2),
            Order::LongFirst => {
                (1..symbols.len()).rev().for_each(|row| first_codes[row - 1] = after(&first_codes, row) / 2)
            }
        }
        Self { first_codes, symbols }
    }

    /// The table of one group of a tree that is rearranged for this order.
    pub fn of(tree: &Tree, group: &Group, order: Order) -> Self {
        let leaves =
            |level: &Vec<Node>| level.iter().filter(|&&node| tree.is_leaf(node)).map(|&leaf| leaf as Symbol).collect();
        let below_root = usize::from(group.leaves.len() > 1);
        Self::new(tree.levels(group)[below_root..].iter().map(leaves).collect(), order)
    }

    /// Reads bits until they are one of their length's codes. Gives its row, and its place in that row.
    pub fn read_code(&self, payload: &mut BitReader) -> Option<(usize, usize)> {
        let mut code = 0;
        for (row, &first_code) in self.first_codes.iter().enumerate() {
            code = code * 2 + u128::from(payload.bit()?);
            if (first_code..first_code + self.symbols[row].len() as u128).contains(&code) {
                return Some((row, (code - first_code) as usize));
            }
        }
        None
    }
}

impl Code for Table {
    fn read_symbol(&self, payload: &mut BitReader) -> Option<Symbol> {
        self.read_code(payload).map(|(row, place)| self.symbols[row][place])
    }
}

/// Short first, the model is the sorted symbols and their lengths. Long first, it is each table's rows.
pub fn write(model: &mut Bits, tree: &Tree, order: Order, alphabet: &Alphabet, literals: &literal::Writer) {
    if order == Order::LongFirst {
        for table in tree.groups.iter().map(|group| Table::of(tree, group, order)) {
            model.push_gamma(table.symbols.len() - 1);
            for symbols in &table.symbols {
                model.push_gamma(symbols.len());
                symbols.iter().for_each(|&symbol| literals.write(model, symbol));
            }
        }
        return;
    }
    let sorted = alphabet.sorted();
    let rows: Vec<usize> = sorted.iter().map(|&symbol| tree.code(symbol as Node).len() - 1).collect();
    let Some(&last_row) = rows.iter().max() else { return };
    literals.write_all(model, &sorted);
    model.push_gamma(last_row);
    rows.iter().for_each(|&row| model.push_number(row, width_of(last_row)));
}

/// Reads a table for each group.
pub fn read(model: &mut BitReader, order: Order, groups: usize, alphabet: &mut Alphabet) -> Option<Vec<Table>> {
    let read_last_row = |model: &mut BitReader| model.gamma().filter(|&row| row < LONGEST);
    if order == Order::LongFirst {
        let mut read_table = || {
            let last_row = read_last_row(model)?;
            let mut read_row = || (0..model.gamma()?).map(|_| literal::read(model, alphabet)).collect();
            Some(Table::new((0..=last_row).map(|_| read_row()).collect::<Option<_>>()?, order))
        };
        return (0..groups).map(|_| read_table()).collect();
    }
    literal::read_all(model, alphabet)?;
    let last_row = read_last_row(model)?;
    let read_row = |_| model.number(width_of(last_row)).filter(|&row| row <= last_row);
    let rows: Vec<usize> = (0..alphabet.len()).map(read_row).collect::<Option<_>>()?;
    let table = |group: Vec<Symbol>| {
        let mut symbols = vec![Vec::new(); last_row + 1];
        group.into_iter().for_each(|symbol| symbols[rows[symbol as usize]].push(symbol));
        Table::new(symbols, order)
    };
    Some(alphabet.groups().into_iter().map(table).collect())
}
