//! Reads symbols and tokens as students write them.

use super::symbols::{Alphabet, Symbol};

/// What may stand between two symbols, or around one.
fn is_filler(c: char) -> bool {
    c.is_whitespace() || ",'\"‘’“”`".contains(c)
}

/// The ways to write a symbol, the longest first: as itself, as its glyph, or by a usual name for a space.
fn forms(alphabet: &Alphabet, symbol: Symbol) -> Vec<String> {
    let mut forms = vec![alphabet.glyph_within(symbol, usize::MAX)];
    forms.extend(String::from_utf8(alphabet.spelling(symbol).to_vec()));
    if alphabet.spelling(symbol) == b" " {
        let names = ["space", "espaço", "espacio"].into_iter().chain(["_", "·"]);
        forms.splice(..0, names.filter(|name| alphabet.find(name.as_bytes()).is_none()).map(str::to_owned));
    }
    forms
}

/// Where a typed phrase departs from some symbols.
#[derive(Debug, PartialEq)]
pub struct Agreement<'a> {
    /// How many of the first symbols it spells.
    pub symbols: usize,
    /// What is typed after them. Empty if nothing but filler is.
    pub rest: &'a str,
}

pub fn agreement<'a>(mut typed: &'a str, alphabet: &Alphabet, symbols: &[Symbol]) -> Agreement<'a> {
    let mut spelled = 0;
    for &symbol in symbols {
        let forms = forms(alphabet, symbol);
        let filler = typed.len() - typed.trim_start_matches(is_filler).len();
        let starts = typed[..filler].char_indices().map(|(at, _)| at).chain([filler]);
        let after = |start: usize| forms.iter().find_map(|form| typed[start..].strip_prefix(form.as_str()));
        // A blank may be filler as well as a symbol, so its visible forms come first.
        let Some(rest) = after(filler).or_else(|| starts.filter_map(after).next()) else { break };
        (typed, spelled) = (rest, spelled + 1);
    }
    Agreement { symbols: spelled, rest: typed.trim_matches(is_filler) }
}

/// The symbol that a whole field of a token names, bare or in quotes.
pub fn symbol(field: &str, alphabet: &Alphabet) -> Option<Symbol> {
    let trimmed = field.trim();
    let inner = |open: char, close: char| trimmed.strip_prefix(open)?.strip_suffix(close);
    let unquoted =
        [('\'', '\''), ('"', '"'), ('‘', '’'), ('“', '”')].into_iter().find_map(|(open, close)| inner(open, close));
    let blank = (trimmed.is_empty() && !field.is_empty()).then_some(" ");
    let named = |name: &str| {
        alphabet.find(name.as_bytes()).or_else(|| {
            let mut all = 0..alphabet.len() as Symbol;
            all.find(|&symbol| forms(alphabet, symbol).iter().any(|form| form == name))
        })
    };
    [Some(trimmed), unquoted, blank].into_iter().flatten().filter(|name| !name.is_empty()).find_map(named)
}

/// A number, with a dot or a comma for its decimals.
pub fn number(typed: &str) -> Option<f64> {
    typed.trim().replace(',', ".").replace('−', "-").parse().ok().filter(|number: &f64| number.abs() < 1e9)
}

/// Whether a token's last field says that there is no symbol.
pub fn is_nothing(field: &str) -> bool {
    ["", "-", "–", "—", "ε", "∅", "$", "eof", "null", "none", "''", "\"\""]
        .contains(&field.trim().to_lowercase().as_str())
}

/// A token, as its leading numbers and whatever follows them.
#[derive(Debug, PartialEq)]
pub struct Fields<'a> {
    pub numbers: Vec<usize>,
    pub rest: Option<&'a str>,
}

const BRACKETS: [(char, char); 4] = [('(', ')'), ('<', '>'), ('[', ']'), ('⟨', '⟩')];

/// Reads a token such as `(7,4,r)` or `7 4 r`, with at most this many numbers.
pub fn fields(token: &str, numbers: usize) -> Fields<'_> {
    let inner = |&(open, close): &(char, char)| token.trim().strip_prefix(open)?.strip_suffix(close);
    let mut fields = Fields { numbers: Vec::new(), rest: Some(BRACKETS.iter().find_map(inner).unwrap_or(token)) };
    while let Some(rest) = fields.rest.filter(|_| fields.numbers.len() < numbers).map(str::trim_start) {
        let (digits, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
        let Ok(number) = digits.parse::<u32>() else { break };
        fields.numbers.push(number as usize);
        fields.rest = after.trim_start().strip_prefix([',', ';']).or((!after.trim().is_empty()).then_some(after));
    }
    fields
}

/// Cuts a list into its tokens: those in brackets, and the bare ones between spaces or commas.
pub fn tokens(list: &str) -> Vec<&str> {
    let is_gap = |c: char| c.is_whitespace() || c == ',' || c == ';';
    if !BRACKETS.iter().any(|&(open, _)| list.contains(open)) && list.trim().contains('\n') {
        return list.lines().filter(|line| !line.trim().is_empty()).collect();
    }
    let (mut tokens, mut rest) = (Vec::new(), list.trim_start_matches(is_gap));
    while let Some(first) = rest.chars().next() {
        let close = BRACKETS.iter().find(|(open, _)| *open == first).map(|&(_, close)| close);
        let close = close.or("'\"".contains(first).then_some(first));
        // A closing bracket that another follows is the token's symbol.
        let end = close.and_then(|close| {
            let mut closes = rest.match_indices(close).map(|(at, own)| at + own.len()).filter(|&end| end > 2);
            closes.find(|&end| !rest[end..].starts_with([close, '\'', '"']))
        });
        let (token, after) = rest.split_at(end.or(rest.find(is_gap)).unwrap_or(rest.len()));
        tokens.push(token);
        rest = after.trim_start_matches(is_gap);
    }
    tokens
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::symbols::Text;

    #[test]
    fn a_phrase_may_have_gaps_quotes_and_any_form_of_a_space() {
        let text = Text::of_chars("a b,");
        for typed in ["a b,", "a␣b,", "a _ b ,", "'a', ' ', 'b', ','", "\"a b,\"", "a space b,"] {
            assert_eq!(agreement(typed, &text.alphabet, &text.symbols), Agreement { symbols: 4, rest: "" }, "{typed}");
        }
        assert_eq!(agreement("a_x", &text.alphabet, &text.symbols), Agreement { symbols: 2, rest: "x" });
    }

    #[test]
    fn a_list_is_cut_into_tokens_whose_symbols_may_be_punctuation() {
        assert_eq!(tokens("(0,0,)) <1, 2, ,>,x (3,4)(0,0,')')"), ["(0,0,))", "<1, 2, ,>", "x", "(3,4)", "(0,0,')')"]);
        assert_eq!(tokens("0 0 a\n\n1 1 b\n"), ["0 0 a", "1 1 b"]);
        assert_eq!(fields("<1, 2, ,>", 2), Fields { numbers: vec![1, 2], rest: Some(" ,") });
        assert_eq!(fields("7 4 5", 2), Fields { numbers: vec![7, 4], rest: Some(" 5") });
        assert_eq!(fields("(3,4)", 2), Fields { numbers: vec![3, 4], rest: None });
    }
}
