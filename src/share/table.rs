//! A table as CSV or as a LaTeX tabular.

use crate::scene::Table;

/// UTF-8 with a byte-order mark, without which some spreadsheets guess another encoding.
pub fn csv(table: &Table) -> String {
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::from("\u{feff}"));
    for cells in [&table.columns].into_iter().chain(table.rows.iter().map(|row| &row.cells)) {
        writer
            .write_record(cells.iter().map(|cell| for_spreadsheet(cell)))
            .expect("every row has a cell for each column");
    }
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// Puts an apostrophe before what a spreadsheet would run as a formula, or would change by reading it as a number.
fn for_spreadsheet(cell: &str) -> String {
    const MOST_DIGITS: usize = 15;
    let is_made_of =
        |text: &str, others: &str| !text.is_empty() && text.chars().all(|c| c.is_ascii_digit() || others.contains(c));
    let loses_digits = is_made_of(cell, "") && (cell.len() > MOST_DIGITS || (cell.len() > 1 && cell.starts_with('0')));
    match cell.strip_prefix('−') {
        Some(number) if is_made_of(number, ".,") => format!("-{number}"),
        _ if loses_digits || cell.trim_start().starts_with(['=', '+', '-', '@', '\'', '＝', '＋', '－', '＠']) => {
            format!("'{cell}")
        }
        _ => cell.to_owned(),
    }
}

/// It needs no package.
pub fn latex(table: &Table) -> String {
    let row = |cells: &[String], command: &str| {
        let cells: Vec<String> = cells.iter().map(|cell| format!("\\{command}{{{}}}", for_latex(cell))).collect();
        format!("{} \\\\\n", cells.join(" & "))
    };
    let rows: String = table.rows.iter().map(|own| row(&own.cells, "texttt")).collect();
    let (columns, heading) = ("r".repeat(table.columns.len() - 1), row(&table.columns, "textbf"));
    format!("\\begin{{tabular}}{{l{columns}}}\n\\hline\n{heading}\\hline\n{rows}\\hline\n\\end{{tabular}}\n")
}

fn for_latex(cell: &str) -> String {
    let escape = |c: char| match c {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{c}"),
        // These would join the next character in a ligature.
        '-' | '`' | '\'' | ',' => format!("{c}{{}}"),
        '\\' => "\\textbackslash{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        '|' => "\\textbar{}".into(),
        '␣' => "\\textvisiblespace{}".into(),
        '↵' => "$\\hookleftarrow$".into(),
        '⇥' => "$\\rightarrow$".into(),
        '−' => "$-$".into(),
        _ => c.into(),
    };
    cell.chars().map(escape).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{message::Role, scene::Row};

    fn table(rows: &[[&str; 2]]) -> Table {
        let rows = rows.iter().map(|row| Row::new(row.map(String::from).into(), Role::Plain, None)).collect();
        Table { columns: vec!["#".into(), "code".into()], rows, ..Table::default() }
    }

    #[test]
    fn a_spreadsheet_runs_nothing_and_keeps_leading_zeros() {
        let written = csv(&table(&[["=1+1", "001"], ["\"", "0"], ["-", "−0.5"], [",", "110"]]));
        assert_eq!(written, "\u{feff}#,code\r\n'=1+1,'001\r\n\"\"\"\",0\r\n'-,-0.5\r\n\",\",110\r\n");
    }

    #[test]
    fn latex_runs_nothing() {
        let written = latex(&table(&[["\\end{x}", "&<␣"]]));
        assert!(written.starts_with("\\begin{tabular}{lr}\n\\hline\n\\textbf{\\#} & \\textbf{code} \\\\\n"));
        assert!(written.contains(r"\texttt{\textbackslash{}end\{x\}} & \texttt{\&\textless{}\textvisiblespace{}} \\"));
    }
}
