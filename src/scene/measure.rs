//! Estimates how wide a text is, so that layout needs no browser. It errs on the wide side.

use unicode_segmentation::UnicodeSegmentation;

use crate::message::Span;

/// No label is set smaller than this.
pub const SMALLEST_FONT: f64 = 13.0;

/// The advance of Atkinson Hyperlegible Mono, in ems.
const MONO: f64 = 0.632;

pub fn width(spans: &[Span], size: f64) -> f64 {
    spans.iter().map(|span| span.text.graphemes(true).map(|g| ems(g, span.mono)).sum::<f64>()).sum::<f64>() * size
}

pub fn mono_width(text: &str, size: f64) -> f64 {
    text.graphemes(true).map(|grapheme| ems(grapheme, true)).sum::<f64>() * size
}

fn ems(grapheme: &str, mono: bool) -> f64 {
    let Some(first) = grapheme.chars().next() else { return 0.0 };
    let alphabetic = first < '\u{590}' || "␣⇥↵⍽▯…−–“”‘’→".contains(first);
    match first {
        // Emoji, ideographs and the clusters of Indic scripts come from the system's fonts.
        _ if !alphabetic || grapheme.contains('\u{fe0f}') => 1.28,
        'Ā'..'\u{590}' => 0.76,
        _ if mono => MONO,
        ' ' | 'i' | 'í' | 'j' | 'l' | '.' | ',' | ':' | ';' | '·' | '\'' => 0.3,
        'f' | 'r' | 't' | '(' | ')' | '-' => 0.37,
        'm' | 'w' | 'M' | 'W' | '%' | '…' | '→' => 0.94,
        'A'..='Z' => 0.7,
        '0'..='9' | '+' | '=' | '×' | '−' => 0.63,
        _ => 0.575,
    }
}

/// Fits a text to a width: first by shrinking it, down to [`SMALLEST_FONT`], and then by cutting its end.
pub fn fit(mut spans: Vec<Span>, size: f64, room: f64) -> (Vec<Span>, f64) {
    let fitting = room / width(&spans, 1.0).max(f64::EPSILON);
    if fitting >= SMALLEST_FONT {
        return (spans, size.min(fitting.floor()));
    }
    let mut ems_left = room / SMALLEST_FONT;
    let mut kept = 0;
    for (index, span) in spans.iter_mut().enumerate() {
        let ellipsis = ems("…", span.mono);
        let cut = span.text.grapheme_indices(true).find(|(_, grapheme)| {
            ems_left -= ems(grapheme, span.mono);
            kept += 1;
            ems_left < ellipsis && kept > 1
        });
        if let Some((at, _)) = cut {
            span.text.replace_range(at.., "…");
            spans.truncate(index + 1);
            break;
        }
    }
    (spans, SMALLEST_FONT)
}

/// Breaks a text at its spaces into lines no wider than `room`, but for a word that is wider alone.
pub fn wrap(spans: &[Span], size: f64, room: f64) -> Vec<Vec<Span>> {
    let mut lines = Vec::new();
    let mut line: Vec<Span> = Vec::new();
    for span in spans {
        for word in span.text.split_inclusive(' ') {
            let piece = Span { text: word.to_owned(), ..span.clone() };
            let may_break = line.last().is_some_and(|last| last.text.ends_with(' '));
            if may_break && width(&line, size) + width(std::slice::from_ref(&piece), size) > room {
                lines.push(std::mem::take(&mut line));
            }
            match line.last_mut() {
                Some(last) if (last.role, last.mono) == (span.role, span.mono) => last.text.push_str(word),
                _ => line.push(piece),
            }
        }
    }
    lines.push(line);
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::{Role, plain_text};

    #[test]
    fn a_text_shrinks_before_it_is_cut() {
        let fitted = |room| {
            let (spans, size) = fit(vec![Span::mono("01234", Role::Now), Span::mono("56789", Role::Plain)], 20.0, room);
            (plain_text(&spans), size)
        };
        assert_eq!(fitted(200.0), ("0123456789".into(), 20.0));
        assert_eq!(fitted(100.0), ("0123456789".into(), 15.0));
        assert_eq!(fitted(60.0), ("012345…".into(), SMALLEST_FONT));
    }

    #[test]
    fn lines_break_only_at_spaces() {
        let lines = wrap(
            &[Span::mono("aa bb ", Role::Plain), Span::mono("cc", Role::Now), Span::mono(".", Role::Plain)],
            10.0,
            40.0,
        );
        assert_eq!(lines.iter().map(|line| plain_text(line)).collect::<Vec<_>>(), ["aa bb ", "cc."]);
    }
}
