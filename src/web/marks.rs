//! Marks and sentences as elements of the page.

use yew::{prelude::*, virtual_dom::VTag};

use crate::{
    message::{Role, Span},
    scene::{
        Mark,
        draw::{self, Element},
        palette,
    },
};

pub const CARET: &str = "M4 6h8l-4 5z";
pub const CROSS: &str = "M3 4l1-1 4 4 4-4 1 1-4 4 4 4-1 1-4-4-4 4-1-1 4-4z";
pub const CONTRAST: &str = "M8 1a7 7 0 0 0 0 14A7 7 0 0 0 8 1m0 1.5a5.5 5.5 0 0 1 0 11z";
pub const BACK: &str = "M13 2v12L2 8z";
pub const FORWARD: &str = "M3 2v12l11-6z";
pub const EXPAND: &str = "M1 1h6v2H3v4H1zm8 0h6v6h-2V3H9zM1 9h2v4h4v2H1zm12 0h2v6H9v-2h4z";

pub fn icon(path: &'static str) -> Html {
    html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}

/// A sentence, with its values in the colours that they have on the stage.
pub fn prose(spans: &[Span]) -> Html {
    let view = |span: &Span| match span.role {
        _ if !span.mono => html! { {&span.text} },
        Role::Plain => html! { <code>{&span.text}</code> },
        role => html! { <code class={classes!("chip", palette::strong(role))}>{&span.text}</code> },
    };
    spans.iter().map(view).collect()
}

pub fn mark(mark: &Mark) -> Html {
    let (highlight, elements) = draw::elements(mark);
    let opacity = (mark.opacity < 1.0).then(|| format!("{:.2}", mark.opacity));
    html! { <g key={mark.key.as_str()} {opacity}>{for highlight.into_iter().chain(elements).map(element)}</g> }
}

fn element(Element { tag, attributes, fill, stroke, spans }: Element) -> Html {
    let mut node = VTag::new(tag);
    attributes.into_iter().for_each(|(name, value)| node.add_attribute(name, value));
    node.add_attribute("class", format!("fill-{fill} stroke-{stroke}"));
    let span = |span: Span| {
        let class = format!("fill-{}{}", palette::strong(span.role), if span.mono { " mono" } else { "" });
        html! { <tspan {class}>{span.text}</tspan> }
    };
    if !spans.is_empty() {
        node.add_children(spans.into_iter().map(span));
    }
    node.into()
}
