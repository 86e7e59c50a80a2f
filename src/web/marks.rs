//! Marks and sentences as elements of the page.

use yew::{
    prelude::*,
    virtual_dom::{AttributeOrProperty, Attributes, VTag},
};

use crate::{
    message::{Role, Span},
    scene::{
        Mark,
        draw::{self, ATTRIBUTES, Element},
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

/// A step takes as long as it has elements, so a mark has a group, and a text has spans, only if it has several parts.
pub fn mark(mark: &Mark) -> Html {
    let (highlight, elements) = draw::elements(mark);
    let mut parts: Vec<Element> = highlight.into_iter().chain(elements).collect();
    let opacity = (mark.opacity < 1.0).then(|| ("opacity", format!("{:.2}", mark.opacity)));
    let mut node = if let [only] = &mut parts[..] {
        only.attributes.extend(opacity);
        element(parts.remove(0))
    } else {
        let mut group = tag("g", opacity.into_iter().collect());
        group.add_children(parts.into_iter().map(|part| element(part).into()));
        group
    };
    node.key = Some(mark.key.as_str().into());
    node.into()
}

fn element(Element { tag: name, mut attributes, fill, stroke, mut spans }: Element) -> VTag {
    let class_of = |span: &Span| ["fill-", palette::strong(span.role), if span.mono { " mono" } else { "" }].concat();
    let class = if let [only] = &spans[..] { class_of(only) } else { ["fill-", fill, " stroke-", stroke].concat() };
    attributes.push(("class", class));
    let mut node = tag(name, attributes);
    match spans.len() {
        0 => {}
        1 => node.add_child(spans.remove(0).text.into()),
        _ => node
            .add_children(spans.into_iter().map(|span| html! { <tspan class={class_of(&span)}>{span.text}</tspan> })),
    }
    node
}

/// With the same list of names for every element, Yew compares their values and hashes nothing.
fn tag(name: &'static str, mut given: Vec<(&'static str, String)>) -> VTag {
    let value = |name: &&str| {
        let place = given.iter().position(|(own, _)| own == name)?;
        Some(AttributeOrProperty::Attribute(given.swap_remove(place).1.into()))
    };
    let mut node = VTag::new(name);
    node.set_attributes(Attributes::Dynamic { keys: ATTRIBUTES, values: ATTRIBUTES.iter().map(value).collect() });
    node
}
