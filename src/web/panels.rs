//! What stands beside the stage: the pseudocode, a table and a small picture.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::{action::Action, dom::Maybe, figure::Figure, keys, marks};
use crate::{
    message::{Lang, msg},
    scene::{Panel, Pseudocode, Row, Scene, Table, Topic, palette},
};

pub fn view(scene: &Scene, lang: Lang, focus: Option<Topic>, duration: f64, act: &Callback<Action>) -> Html {
    let panel = |panel: &Panel| match panel {
        Panel::Table(table) => html! { <Rows table={table.clone()} {lang} {focus} act={act.clone()} /> },
        Panel::Picture { title, picture } => html! {
            <div class="card">
                <p class="title" aria-hidden="true">{title}</p>
                <Figure picture={picture.clone()} label={title.clone()} {lang} {focus} {duration} act={act.clone()} />
            </div>
        },
    };
    html! { <>{pseudocode(&scene.pseudocode, lang)}{for scene.panels.iter().map(panel)}</> }
}

fn pseudocode(code: &Pseudocode, lang: Lang) -> Html {
    let line = |(index, (depth, words)): (usize, &(usize, String))| {
        html! { <li class={format!("depth-{depth}")} aria-current={(index == code.current).then_some("step")}>{words}</li> }
    };
    html! {
        <div class="card code">
            <p class="title" aria-hidden="true">{lang.word("page.algorithm")}</p>
            <ol aria-label={lang.word("page.algorithm")}>{for code.lines.iter().enumerate().map(line)}</ol>
        </div>
    }
}

fn heading(table: &Table) -> Html {
    html! { <thead><tr>{for table.columns.iter().map(|column| html! { <th scope="col">{column}</th> })}</tr></thead> }
}

fn cells(row: &Row) -> Html {
    row.cells.iter().map(|cell| html! { <td>{cell}</td> }).collect()
}

/// What a figure shows, for a screen reader.
pub fn equivalent(table: &Table) -> Html {
    if table.rows.is_empty() {
        return html! { if !table.lead.is_empty() { <p>{&table.title}{". "}{marks::prose(&table.lead)}</p> } };
    }
    html! {
        <table>
            <caption>{&table.title}</caption>
            {heading(table)}
            <tbody>{for table.rows.iter().map(|row| html! { <tr>{cells(row)}</tr> })}</tbody>
        </table>
    }
}

#[derive(Properties, PartialEq)]
struct RowsProps {
    table: Table,
    lang: Lang,
    focus: Option<Topic>,
    act: Callback<Action>,
}

#[component]
fn Rows(RowsProps { table, lang, focus, act }: &RowsProps) -> Html {
    let (scroller, spot) = (use_node_ref(), use_node_ref());
    // The keys bring a row into sight. A row under the pointer is in sight already.
    let pointed = table.rows.iter().position(|row| row.link.is_some_and(|link| Some(link.topic) == *focus));
    let is_keyed = use_mut_ref(|| false);
    let spot_row = pointed.filter(|_| *is_keyed.borrow()).unwrap_or(table.spot);
    let nodes = (scroller.clone(), spot.clone());
    use_effect_with((table.title.clone(), table.left_out, table.rows.len(), spot_row), move |_| {
        if let (Some(scroller), Some(row)) = (nodes.0.cast::<HtmlElement>(), nodes.1.cast::<HtmlElement>()) {
            let (top, height) = (row.offset_top(), row.offset_height());
            scroller.set_scroll_top(
                scroller.scroll_top().max(top + 2 * height - scroller.client_height()).min(top - 2 * height),
            );
        }
    });

    let row = |(index, row): (usize, &Row)| {
        let (link, is_keyed) = (row.link, is_keyed.clone());
        let onpointermove = act.maybe(move |_: PointerEvent| {
            is_keyed.replace(false);
            (pointed != Some(index)).then_some(Action::Point(link.map(|link| link.topic)))
        });
        let onclick = act.maybe(move |_| link.map(Action::Choose));
        let class = classes!(
            palette::soft(row.role),
            row.lit.then_some("lit"),
            link.and_then(|link| link.jump).map(|_| "jumps")
        );
        html! { <tr {class} ref={if index == spot_row { spot.clone() } else { NodeRef::default() }} {onpointermove} {onclick}>{cells(row)}</tr> }
    };
    let left_out = |count: usize, key: &'static str| {
        html! { if count > 0 { <tr class="left-out"><td colspan={table.columns.len().to_string()}>{lang.say(&msg!(key, rows = count))}</td></tr> } }
    };
    let (links, focus, keyed) =
        (table.rows.iter().filter_map(|row| row.link).collect::<Vec<_>>(), *focus, is_keyed.clone());
    let onkeydown = act.maybe(move |event: KeyboardEvent| {
        keyed.replace(true);
        keys::walk(&event, &mut links.iter().copied(), focus)
    });
    html! {
        <div class="card rows">
            <p class="title" aria-hidden="true">{&table.title}</p>
            if !table.lead.is_empty() { <p class="lead" dir="auto">{marks::prose(&table.lead)}</p> }
            <div class="scroller" ref={scroller} tabindex="0" role="group" aria-label={table.title.clone()} aria-description={lang.word("page.walk")} {onkeydown}
                onpointerleave={act.maybe(|event: PointerEvent| (event.pointer_type() == "mouse").then_some(Action::Point(None)))}
                onblur={act.reform(|_| Action::Point(None))}>
                <table>
                    {heading(table)}
                    <tbody>
                        {left_out(table.left_out[0], "page.rows.before")}
                        <>{for table.rows.iter().enumerate().map(row)}</>
                        {left_out(table.left_out[1], "page.rows.after")}
                    </tbody>
                </table>
            </div>
        </div>
    }
}
