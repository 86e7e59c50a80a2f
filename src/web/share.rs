//! The "Share" dialog: the link and its QR code, the snippets, and the files to save.

use std::rc::Rc;

use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{action::Action, dom, host::Host};
use crate::{
    codec::{deflate::gzip, file},
    lesson::{deflate, messages, option::MODE},
    message::{Lang, msg},
    player::{
        desk::Desk,
        engine::{Export, Shown},
    },
    share::{qr, snippet},
};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub desk: Desk,
    pub shown: Option<Rc<Shown>>,
    pub lang: Lang,
    pub host: Host,
    pub act: Callback<Action>,
}

#[component]
pub fn Share(props: &Props) -> Html {
    html! { <>{links(props)}{props.shown.as_ref().filter(|shown| shown.asked.is_none()).map(|shown| files(props, shown))}</> }
}

fn links(Props { desk, shown, lang, host, .. }: &Props) -> Html {
    if desk.link_input().is_none() {
        return html! { <p class="caution">{lang.word("share.too-long")}</p> };
    }
    let (step, page) = (shown.as_ref().map_or(0, |shown| shown.step), host.page_url());
    let in_mode = |mode| {
        let mut looks = desk.looks;
        looks.set(MODE.name, if desk.is_practice() { "practice" } else { mode });
        looks
    };
    let link = format!("{page}#{}", desk.link(in_mode(""), step));
    let frame = snippet::frame(
        &format!("{page}#{}", desk.link(in_mode("embed"), step)),
        lang.word(&format!("{}.title", desk.kind.name)),
    );
    let mut attributes = desk.options(in_mode(""), step);
    attributes.push((desk.input_name(), desk.input().to_string()));
    let is_local = ["file:", "http://127.0.0.1", "http://localhost"].iter().any(|start| page.starts_with(start));
    let code = match qr::of(&link) {
        Some(qr::Qr { size, path }) => html! {
            <svg class="qr" viewBox={format!("0 0 {size} {size}")} role="img" aria-label={lang.word("share.qr")}><path d={path} /></svg>
        },
        None => html! { <p class="qr caution">{lang.word("share.qr.too-long")}</p> },
    };
    let field =
        |key, text: String| html! { <Copyable label={lang.word(key)} {text} lang={*lang} host={host.clone()} /> };
    html! {
        <div class="links">
            {code}
            <div>
                if is_local { <p class="caution">{lang.word("share.local")}</p> }
                {field("share.link", link)}
                {field("share.frame", frame)}
                // An attribute holds text, and not a file's exact bytes.
                if desk.request().file.is_none() { {field("share.element", snippet::element(&host.script_url(), &attributes))} }
            </div>
        </div>
    }
}

fn files(Props { desk, lang, host, act, .. }: &Props, shown: &Shown) -> Html {
    let (stem, step) = (format!("bitwalk-{}", desk.kind.name), shown.step);
    let dark =
        desk.looks.theme() == "dark" || (desk.looks.theme() == "auto" && dom::prefers("(prefers-color-scheme: dark)"));
    let saves = |name: String, export: Rc<dyn Fn(String) -> Export>| {
        let host = host.clone();
        act.reform(move |_: MouseEvent| Action::Export(name.clone(), export(host.font_faces())))
    };
    let picture = |extension| {
        saves(format!("{stem}-{step}.{extension}"), Rc::new(move |font_faces| Export::Picture { dark, font_faces }))
    };
    let handout = saves(format!("{stem}-handout.html"), Rc::new(|font_faces| Export::Handout { font_faces }));
    let offline = {
        let (desk, host, name) = (desk.clone(), host.clone(), format!("{stem}-offline.html"));
        let act = act.clone();
        move |_| {
            let (saved, act) = (JsFuture::from(host.save_offline(&name, &desk.whole_link(step))), act.clone());
            spawn_local(
                async move { saved.await.err().into_iter().for_each(|_| act.emit(Action::Failed("share.failed"))) },
            );
        }
    };
    let table = |title: &String| {
        let slug = title
            .to_ascii_lowercase()
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join("-");
        let button = |format: &'static str, extension, export: fn(String) -> Export| {
            let (label, title) =
                (lang.say(&msg!("share.table", title = title.as_str(), format = format)), title.clone());
            html! { <button aria-label={label} onclick={saves(format!("{stem}-{slug}.{extension}"), Rc::new(move |_| export(title.clone())))}>{format}</button> }
        };
        html! { <li><span>{title}</span>{button("CSV", "csv", Export::Csv)}{button("LaTeX", "tex", Export::Latex)}</li> }
    };
    html! {
        <>
            <h3>{lang.word("share.save")}</h3>
            <div class="saves">
                <button onclick={picture("svg")}>{lang.word("share.svg")}</button>
                <button onclick={picture("png")}>{lang.word("share.png")}</button>
                <button onclick={handout}>{lang.word("share.handout")}</button>
                <button onclick={offline}>{lang.word("share.offline")}</button>
                if shown.phases.iter().any(|(phase, _)| phase == "file") {
                    {file_buttons(desk, host, act, *lang, ["share.compressed", "share.original"])}
                }
            </div>
            <h3>{lang.word("share.tables")}</h3>
            <ul class="tables">{for shown.scene.tables().into_iter().map(|own| table(&own.title))}</ul>
        </>
    }
}

/// The buttons that save the compressed file and the original, or else the trained models.
pub fn file_buttons(desk: &Desk, host: &Host, act: &Callback<Action>, lang: Lang, keys: [&str; 2]) -> Html {
    if desk.kind.name == messages::KIND.name {
        let onclick = act.reform(|_| Action::Export(format!("bitwalk-models{}", file::EXTENSION), Export::Compressed));
        return html! { <button {onclick}>{lang.word("share.save.models")}</button> };
    }
    let labels = keys.map(|key| lang.word(key));
    let name = desk.file_name().map_or(format!("bitwalk-{}.txt", desk.kind.name), str::to_owned);
    let is_gzip = desk.kind.name == deflate::KIND.name;
    let name = name.strip_suffix(gzip::EXTENSION).filter(|_| is_gzip).unwrap_or(&name).to_owned();
    let compressed = format!("{name}{}", if is_gzip { gzip::EXTENSION } else { file::EXTENSION });
    let (desk, host) = (desk.clone(), host.clone());
    let onclick = match is_gzip {
        true => act.reform(move |_| Action::Export(name.clone(), Export::Decompressed)),
        false => Callback::from(move |_| drop(host.save(&name, desk.original()))),
    };
    html! {
        <>
            <button onclick={act.reform(move |_| Action::Export(compressed.clone(), Export::Compressed))}>{labels[0]}</button>
            <button {onclick}>{labels[1]}</button>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct CopyableProps {
    label: &'static str,
    text: String,
    lang: Lang,
    host: Host,
}

/// A text with a button that copies it. Where the clipboard is denied, the button selects it.
#[component]
fn Copyable(CopyableProps { label, text, lang, host }: &CopyableProps) -> Html {
    let (field, outcome) = (use_node_ref(), use_state(|| None));
    let onclick = {
        let (field, outcome, text, host) = (field.clone(), outcome.clone(), text.clone(), host.clone());
        move |_| {
            let (copied, field, outcome) =
                (JsFuture::from(host.copy(&text)), field.cast::<HtmlTextAreaElement>(), outcome.clone());
            spawn_local(async move {
                let is_copied = copied.await.is_ok();
                if let Some(field) = field.filter(|_| !is_copied) {
                    drop(field.focus());
                    field.select();
                }
                outcome.set(Some(if is_copied { "share.copied" } else { "share.selected" }));
            });
        }
    };
    html! {
        <div class="copyable">
            <p><span aria-hidden="true">{*label}</span><span class="outcome" aria-live="polite">{outcome.map(|key| lang.word(key))}</span></p>
            <textarea ref={field} aria-label={*label} readonly=true rows="2" value={text.clone()} />
            <button aria-label={lang.say(&msg!("share.copy.what", what = *label))} {onclick}>{lang.word("share.copy")}</button>
        </div>
    }
}
