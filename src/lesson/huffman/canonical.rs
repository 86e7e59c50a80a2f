//! Canonical codes: the tree rearranges itself, and then gives way to a table by length.

use super::{Huffman, Node, walk::shortened};
use crate::{
    codec::huffman::{Order, Table},
    message::{Message, Role, Span, msg},
    scene::{
        Canvas, Item, Point, Pseudocode, Rect, Scene, View,
        figure::{
            ledger::{Ledger, Line},
            tree::{self, Style},
            unfold::Forest,
        },
        measure,
    },
};

/// A step for the lengths, one to rearrange the tree, and one for each row of each table.
pub fn steps(tables: &[Table]) -> usize {
    2 + tables.iter().map(|table| table.symbols.len()).sum::<usize>()
}

/// Whether the longer codes leave no string of this row's length.
fn is_used_up(table: &Table, row: usize) -> bool {
    table.first_codes[row] >> (row + 1) > 0
}

fn first_code(table: &Table, row: usize) -> String {
    if is_used_up(table, row) {
        "–".to_owned()
    } else {
        format!("{:0length$b}", table.first_codes[row], length = row + 1)
    }
}

/// Where a node of the final tree is in the tables.
struct Spot {
    group: usize,
    /// `None` for the root.
    row: Option<usize>,
    /// A leaf's place in its row.
    place: Option<usize>,
}

impl Huffman {
    /// `None` if the codes are not canonical.
    pub(super) fn canonical_code(&self, view: &View, line: usize) -> Option<Pseudocode> {
        let key = if self.canonical? == Order::ShortFirst { "canonical.code.short" } else { "canonical.code.long" };
        Some(Pseudocode::new(view.lang, key, line))
    }

    pub(super) fn make_canonical(&self, offset: usize, view: &View) -> Scene {
        let (mut canvas, is_short_first) = (Canvas::new(view), self.canonical == Some(Order::ShortFirst));
        let narration = match offset.checked_sub(2) {
            None => self.draw_arrangement(&mut canvas, offset == 1),
            Some(nth) => {
                let (group, nth) = nth.checked_sub(self.tables[0].symbols.len()).map_or((0, nth), |nth| (1, nth));
                let (table, area) = (&self.tables[group], canvas.area());
                let row = if is_short_first { nth } else { table.symbols.len() - 1 - nth };
                let is_known = |other: usize| if is_short_first { other <= row } else { other >= row };
                self.draw_table(&mut canvas, area, &Spot { group, row: Some(row), place: None }, &is_known);
                let (key, from) = match (nth, is_short_first) {
                    _ if is_used_up(table, row) => ("canonical.next.none", row),
                    (0, true) => ("canonical.first.short", row),
                    (0, false) => ("canonical.first.long", row),
                    (_, true) => ("canonical.next.short", row - 1),
                    (_, false) => ("canonical.next.long", row + 1),
                };
                let [code, before] = [row, from].map(|row| shortened(&first_code(table, row)));
                self.among(
                    group,
                    msg!(key, length = row + 1, code = code, before = before, count = table.symbols[from].len()),
                )
            }
        };
        let table = self.code_table(view, self.by_weight[0], &|leaf| ("·".repeat(self.code(leaf).len()), Role::Plain));
        let pseudocode = self.canonical_code(view, offset.min(3)).expect("this phase is for canonical codes");
        self.finish(canvas, &narration, pseudocode, table, self.coded.text.len())
    }

    fn draw_arrangement(&self, canvas: &mut Canvas, is_rearranged: bool) -> Message {
        let (view, tree) = (canvas.view, if is_rearranged { &self.final_tree } else { &self.tree });
        let mut area = canvas.area();
        let caption = if is_rearranged { "canonical.caption.after" } else { "canonical.caption.before" };
        canvas.caption(caption, area.take_top(26.0), view.lang.word(caption));
        let children = |node| tree.branches(node).map_or(Vec::new(), Vec::from);
        let mut frame = self.frame(&view, area, Style::Hanging);
        frame.widest_label = frame.widest_label.max(measure::mono_width("0 bits", 13.0));
        let drawn = frame.lay_out(&Forest { roots: &self.roots(), children: &children, action: &[] }, 1);
        let codes_fit = measure::mono_width(&"0".repeat(self.longest_code), 14.0) <= drawn.column() - 6.0;
        drawn.draw(canvas, None, &|node| {
            let branch = Item {
                text: vec![Span::mono(if tree.bit_into(node) { "1" } else { "0" }, Role::Quiet)],
                ..Item::default()
            };
            if !tree.is_leaf(node) {
                return tree::Node { branch, ..tree::Node::default() };
            }
            let has_moved = is_rearranged && self.tree.code(node) != tree.code(node);
            let caption = match is_rearranged && codes_fit {
                true => self.code(node),
                false => view.lang.say(&msg!("bits", bits = self.code(node).len())),
            };
            tree::Node {
                branch,
                caption,
                ..self.node(&view, node, if has_moved { Role::Now } else { Role::Plain }, Role::Quiet)
            }
        });
        self.name_trees(canvas, &drawn);
        msg!(match self.canonical {
            _ if !is_rearranged => "canonical.lengths",
            Some(Order::ShortFirst) => "canonical.rearrange.short",
            _ => "canonical.rearrange.long",
        })
    }

    fn spot_of(&self, node: Node) -> Spot {
        let (group, row) = (self.final_tree.group_of(node), self.final_tree.code(node).len().checked_sub(1));
        let place =
            row.and_then(|row| self.tables[group].symbols[row].iter().position(|&symbol| symbol as Node == node));
        Spot { group, row, place }
    }

    /// Draws the table at the row that the way down to `node` has reached, and returns where its symbol is.
    pub(super) fn draw_lookup(&self, canvas: &mut Canvas, area: Rect, node: Node) -> Option<Point> {
        self.draw_table(canvas, area, &self.spot_of(node), &|_| true)
    }

    fn draw_table(
        &self,
        canvas: &mut Canvas,
        mut area: Rect,
        spot: &Spot,
        is_known: &dyn Fn(usize) -> bool,
    ) -> Option<Point> {
        let (table, lang) = (&self.tables[spot.group], canvas.lang);
        if let Some(name) = self.group_name(spot.group) {
            canvas.caption("caption", area.take_top(20.0), &lang.say(&msg!("canonical.caption.table", group = name)));
        }
        let line = |row: usize| {
            let (count, is_current) = (table.symbols[row].len(), spot.row == Some(row));
            let code = if is_known(row) { first_code(table, row) } else { String::new() };
            let cells = vec![
                Span::mono((row + 1).to_string(), Role::Plain),
                Span::mono(lang.whole(count), Role::Plain),
                Span::mono(code, if is_current { Role::Source } else { Role::Plain }),
            ];
            Line {
                key: 2 * row + spot.group,
                cells,
                chips: count,
                spot: spot.place.filter(|_| is_current).unwrap_or(0),
            }
        };
        let chip = |row: usize, place: usize| {
            let leaf = table.symbols[row][place] as Node;
            let role = if (spot.row, spot.place) == (Some(row), Some(place)) { Role::Now } else { Role::Plain };
            (format!("node:{leaf}"), Item::new(self.glyph(leaf), role, self.link(leaf)))
        };
        let current = (spot.row.unwrap_or(0), spot.row.is_some());
        Ledger { heading: "figure.canonical", count: table.symbols.len(), current, line: &line, chip: &chip }
            .draw(canvas, area)
    }

    pub(super) fn narrate_code(&self, leaf: Node) -> Message {
        self.among(
            self.tree.group_of(leaf),
            self.with_row(msg!("canonical.read", code = shortened(&self.code(leaf))), leaf),
        )
    }

    /// Says first which table a message is about, if there are two.
    fn among(&self, group: usize, message: Message) -> Message {
        match self.group_name(group) {
            Some(name) => msg!("canonical.among", group = name).then(message),
            None => message,
        }
    }

    /// Says what the table makes of the bits `code`, which lead to `node`.
    pub(super) fn narrate_lookup(&self, node: Node, code: String) -> Message {
        let Spot { group, row, place } = self.spot_of(node);
        let key = match place {
            Some(_) => "canonical.decode.found",
            None if self.tables[group].symbols[row.unwrap_or(0)].is_empty() => "canonical.decode.empty",
            None => "canonical.decode.outside",
        };
        self.with_row(msg!(key, code = code), node)
    }

    /// Adds the values of a node's row to a message.
    fn with_row(&self, mut message: Message, node: Node) -> Message {
        let Spot { group, row, place } = self.spot_of(node);
        let (table, row) = (&self.tables[group], row.unwrap_or(0));
        let symbol = place.map(|_| self.glyph(node)).unwrap_or_default();
        let first = shortened(&first_code(table, row));
        let values = msg!(
            "canonical.read",
            symbol = symbol,
            length = row + 1,
            first = first,
            place = place.unwrap_or(0),
            count = table.symbols[row].len()
        );
        message.args.extend(values.args);
        message
    }
}
