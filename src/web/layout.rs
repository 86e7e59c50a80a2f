//! Puts the parts of a lesson together.

use yew::prelude::*;

use super::{
    action::{Action, Popup},
    app::App,
    controls::Controls,
    course,
    dialog::Dialog,
    dom::{self, Maybe},
    figure::Figure,
    header, homework,
    host::Host,
    input::Input,
    marks,
    options::Menu,
    panels,
    practice::{self, Question},
    share::{self, Share},
};
use crate::{
    lesson::option::TEXT,
    message::{Role, Span},
    practice::Standing,
    scene::Scene,
    text::file::ENCODINGS,
};

impl App {
    pub fn layout(&self, host: &Host) -> Html {
        let (lang, act, is_page) = (self.lang(), &self.act, host.is_page());
        let mode = self.desk.looks.mode().unwrap_or(if is_page { "explore" } else { "embed" });
        let title = lang.word(&format!("{}.title", self.desk.kind.name));
        let is_menu_open = matches!(self.popup, Some(Popup::Examples | Popup::Options));
        let close_if_outside = act.maybe(move |event: Event| {
            (is_menu_open && dom::around(&event, ".popup").is_none()).then_some(Action::Show(None))
        });
        let (scene, is_practice) = (self.scene(), mode == "practice");
        let asked = self.live().and_then(|shown| shown.asked.as_ref()).filter(|_| is_practice);
        let (hides_text, has_header) =
            (asked.is_some_and(|asked| asked.hides_text), mode == "explore" || (is_practice && host.is_alone()));
        let chosen = self.shown.as_ref().map(|shown| shown.chosen.clone()).unwrap_or_default();
        html! {
            <div class={classes!("bitwalk", self.desk.looks.theme(), mode, self.shows_panels.then_some("with-panels"))} lang={lang.code()}
                role={(!is_page).then_some("group")} aria-label={(!is_page).then_some(title)} tabindex="-1" onclick={leave_button}
                onpointerdown={close_if_outside.reform(Event::from)} onfocusin={close_if_outside.reform(Event::from)}
                ondragover={|event: DragEvent| event.prevent_default()} ondrop={act.maybe(dropped)}>
                <@{if is_page { "main" } else { "div" }} class="app">
                    if is_page { <h1 class="unseen">{title}</h1> }
                    <div class="body">
                        <div class="screen">
                            if has_header { {header::view(self)} }
                            if mode != "present" {
                                <Input desk={self.desk.clone()} {lang} {chosen} {hides_text} popup={self.popup} act={act.clone()} />
                            }
                            {self.notices_view()}
                            {self.board(scene, host)}
                            if let Some(shown) = self.live().filter(|_| is_practice) {
                                <Question shown={shown.clone()} typed={self.practice.typed.clone()} {lang} act={act.clone()} />
                            }
                            if mode == "embed" {
                                <button class="panels" aria-expanded={self.shows_panels.to_string()} onclick={act.reform(|_| Action::TogglePanels)}>
                                    {lang.word("page.panels")}{marks::icon(marks::CARET)}
                                </button>
                            }
                        </div>
                        if mode != "present" && !is_practice {
                            <div class={classes!("side", self.refusal.is_some().then_some("stale"))} inert={self.refusal.is_some()}>
                                {scene.map(|scene| panels::view(scene, lang, self.focus, self.duration(), act))}
                            </div>
                        }
                    </div>
                    if is_practice {
                        {practice::row(self, has_header)}
                    } else {
                        <Controls shown={self.live().cloned()} playing={self.playing} speed={self.speed} {lang}
                            presenting={mode == "present"} can_leave={is_page} act={act.clone()} />
                    }
                    // An absent node must still hold its place, or Yew would rebuild its siblings and lose the focus.
                    {self.dialog(host).unwrap_or_default()}
                </@>
            </div>
        }
    }

    fn dialog(&self, host: &Host) -> Option<Html> {
        let (lang, act) = (self.lang(), self.act.clone());
        let (key, content) = match self.popup? {
            Popup::Share => (
                "share.title",
                html! { <Share desk={self.desk.clone()} shown={self.live().cloned()} {lang} host={host.clone()} act={act.clone()} /> },
            ),
            Popup::Homework => ("practice.homework", homework::check(self)),
            Popup::Worksheets => ("practice.worksheets", homework::worksheets(self, host)),
            Popup::Lessons => ("course.map", course::map(self)),
            Popup::Glossary(term) => ("glossary", course::glossary(lang, term)),
            _ => return None,
        };
        Some(html! { <Dialog {key} title={lang.word(key)} {lang} {act}>{content}</Dialog> })
    }

    /// The scene to draw: the step, a draft, or the last good step behind an error.
    fn scene(&self) -> Option<&Scene> {
        match &self.refusal {
            Some(refusal) if refusal.is_empty || refusal.draft.is_some() => refusal.draft.as_ref(),
            _ => self.shown.as_ref().map(|shown| &shown.scene),
        }
    }

    /// How many milliseconds marks take to move.
    fn duration(&self) -> f64 {
        if dom::prefers("(prefers-reduced-motion: reduce)") { 0.0 } else { 600.0 / self.speed }
    }

    fn notices_view(&self) -> Html {
        let lang = self.lang();
        let sentences = |is_fault: bool| {
            let notices = self.notices.iter().filter(|notice| notice.is_fault == is_fault);
            notices.take(4).map(|notice| lang.say(&notice.message)).collect::<Vec<_>>().join(" ")
        };
        let (faults, news) = (sentences(true), sentences(false));
        html! {
            <div class={classes!("notices", self.notices.is_empty().then_some("none"), (!faults.is_empty()).then_some("fault"))}>
                if !faults.is_empty() { <p role="alert">{faults}</p> }
                <p aria-live="polite">{news}</p>
                if let Some((file, encoding)) = self.notices.first().and_then(|notice| notice.reading.clone()) {
                    <Menu label={lang.word("file.encoding")} value={encoding} choose={self.act.maybe(move |picked: &'static str| (!picked.is_empty()).then(|| Action::Reread(file.clone(), picked)))}
                        choices={[("", lang.word("file.encoding"))].into_iter().chain(ENCODINGS.map(|name| (name, name))).collect::<Vec<_>>()} />
                }
                if !self.notices.is_empty() {
                    <button aria-label={lang.word("page.dismiss")} onclick={self.act.reform(|_| Action::DismissNotices)}>{marks::icon(marks::CROSS)}</button>
                }
            </div>
        }
    }

    /// The stage, with the narration under it.
    fn board(&self, scene: Option<&Scene>, host: &Host) -> Html {
        let lang = self.lang();
        let is_stale = self.refusal.as_ref().is_some_and(|refusal| refusal.draft.is_none());
        let narration = match (&self.refusal, scene) {
            (_, Some(scene)) if !is_stale => scene.narration.clone(),
            (Some(refusal), _) if refusal.is_empty => vec![Span::prose(&refusal.reason, Role::Plain)],
            (Some(_), _) => vec![Span::prose(lang.word("page.refused"), Role::Plain)],
            _ => Vec::new(),
        };
        let is_waiting =
            self.live().and_then(|shown| shown.asked.as_ref()).is_some_and(|asked| asked.standing != Standing::Settled);
        let is_blank = self.refusal.is_some() && scene.is_none() && !self.is_cancelled() && !self.session.is_slow;
        html! {
            <div class={classes!("board", is_stale.then_some("stale"))}>
                <Figure label={lang.word("page.stage")} is_stage=true {lang} focus={self.focus} duration={self.duration()} act={self.act.clone()}
                    picture={scene.map(|scene| scene.stage.clone()).unwrap_or_default()} is_inert={is_stale}
                    editing={scene.and_then(|scene| scene.editing.clone()).filter(|_| !is_stale)} typed={if self.desk.input_name() == TEXT.name || self.desk.is_practice() { Default::default() } else { self.desk.input() }} />
                if let Some(refusal) = self.refusal.as_ref().filter(|refusal| !refusal.is_empty) {
                    <p class="refusal" role="alert">{&refusal.reason}</p>
                } else if is_blank {
                    <p class="invitation">{lang.word("page.invitation")}</p>
                }
                if self.live().is_some_and(|shown| shown.phase().0 == "file" && shown.asked.is_none()) {
                    <div class="file-saves">
                        {share::file_buttons(&self.desk, host, &self.act, lang, ["share.save.compressed", "share.save.original"])}
                    </div>
                }
                <div class={classes!("working", (self.session.is_slow || self.is_cancelled()).then_some("shown"))}>
                    <p aria-live="polite">{self.session.is_slow.then(|| lang.word("page.working"))}{self.is_cancelled().then(|| lang.word("page.cancelled"))}</p>
                    if self.session.is_slow {
                        <progress aria-label={lang.word("page.working")} value={self.session.progress.map(|share| format!("{share:.3}"))} />
                        <button onclick={self.act.reform(|_| Action::Cancel)}>{lang.word("page.cancel")}</button>
                    } else if self.is_cancelled() {
                        <button onclick={self.act.reform(|_| Action::RunAgain)}>{lang.word("page.run-again")}</button>
                    }
                </div>
                <div class={classes!("narration", is_waiting.then_some("waiting"))} role="status" aria-label={lang.word("page.narration")}><p>{course::linked(&narration, lang, &self.act)}</p></div>
                if let Some(suggestion) = self.live().and_then(|shown| shown.suggestion.as_ref()) {
                    {course::afterword(self, suggestion, host.is_page() && matches!(self.desk.looks.mode(), None | Some("explore")))}
                }
            </div>
        }
    }
}

/// After a pointer has pressed a button of the player or of a menu, Space plays, and does not press it again.
fn leave_button(event: MouseEvent) {
    if event.detail() > 0
        && dom::around(&event, ".player button, nav > button:not([aria-haspopup]), .list .sheet button").is_some()
    {
        dom::focus_lesson(&event);
    }
}

/// A dropped file is opened. A text that is dropped outside a box replaces the text.
fn dropped(event: DragEvent) -> Option<Action> {
    let data = event.data_transfer()?;
    let action = match data.files().map(|list| dom::files_in(&list)).filter(|files| !files.is_empty()) {
        Some(files) => Action::PickFiles(files),
        None if dom::around(&event, "textarea, input").is_some() => return None,
        None => Action::Set(TEXT.name, data.get_data("text/plain").ok().filter(|text| !text.is_empty())?),
    };
    event.prevent_default();
    Some(action)
}
