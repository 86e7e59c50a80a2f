//! Practice on the page: the question with its answer and hints, and the row that takes the player's place.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::{
    action::{Action, Popup},
    app::App,
    dom::{self, Maybe},
    host::Host,
    marks,
    options::Menu,
};
use crate::{
    lesson::{Request, option::MODE},
    message::Lang,
    practice::{Asked, Deed, Errand, Findings, Move, Standing},
};

/// What the student has done in this exercise.
#[derive(Default)]
pub struct Practice {
    pub moves: Vec<Move>,
    pub typed: String,
    /// How many moves the latest reply followed.
    pub answered: usize,
    /// Whether the host has been told the score.
    is_reported: bool,
    pub difficulty: usize,
    /// What was found in the homework.
    pub findings: Option<Findings>,
}

impl Practice {
    pub fn make(&mut self, deed: Deed) {
        self.moves.push(Move { deed, typed: self.typed.clone() });
    }

    pub fn restart(&mut self) {
        *self = Self { difficulty: self.difficulty, ..Self::default() };
    }
}

impl App {
    /// What an action means while a question is asked. No step can be skipped to.
    pub fn in_practice(&mut self, action: Action) -> Action {
        match action {
            _ if !self.desk.is_practice() => action,
            Action::Choose(link) => Action::Do(Deed::Tap(link.topic)),
            Action::Place { value, .. } => {
                self.practice.typed = value;
                Action::Do(Deed::Place)
            }
            Action::Move(1) => Action::Do(Deed::Next),
            Action::Seek(_) | Action::Move(_) | Action::TogglePlaying | Action::SetPlaying(_) => {
                Action::SetPlaying(false)
            }
            _ => action,
        }
    }

    pub fn practise(&mut self, action: Action) {
        let (lang, lesson) = (self.lang(), self.desk.kind.name.to_owned());
        match action {
            Action::Do(deed) => self.practice.make(deed),
            Action::Type(typed) => self.practice.typed = typed,
            Action::PractiseAgain => self.practice.restart(),
            Action::Revisit(step) => {
                self.go_on_to(|desk| _ = desk.looks.set(MODE.name, ""));
                self.seek(step);
            }
            Action::SetDifficulty(difficulty) => self.practice.difficulty = difficulty,
            Action::NewExercise => {
                let (seed, difficulty) = ((js_sys::Math::random() * 1e6) as u32, self.practice.difficulty);
                self.session.send_on(Errand::Invent { lesson, seed, difficulty }, lang, Action::Invented);
            }
            Action::Invented(Findings { options, .. }) => {
                let request =
                    options.iter().fold(Request::blank(), |request, (name, value)| request.option(name, value));
                if request.get("lesson") == Some(&lesson) {
                    self.go_on_to(|desk| desk.take_example(request));
                    self.practice.restart();
                }
            }
            Action::CheckHomework(typed) => {
                self.session.send_on(
                    Errand::Check { request: (&self.desk.request()).into(), typed },
                    lang,
                    Action::Checked,
                );
            }
            Action::Checked(findings) => self.practice.findings = Some(findings),
            Action::SetOptions(options) => {
                self.go_on_to(|desk| options.iter().for_each(|(name, value)| desk.set(name, value)))
            }
            _ => {}
        }
    }

    /// Takes what the engine has made of a new move.
    pub fn take_question(&mut self, host: &Host, asked: &Asked) {
        if std::mem::replace(&mut self.practice.answered, asked.moves) != asked.moves {
            self.practice.typed.clone_from(&asked.typed);
        }
        if let Some(score) = asked.score.as_ref().filter(|_| !std::mem::replace(&mut self.practice.is_reported, true)) {
            let revisit = score.revisit.iter().map(|(skill, ..)| skill.clone()).collect();
            host.end_practice(self.desk.kind.name, score.right, score.total, revisit);
        }
    }
}

/// A button that does something.
pub fn button(words: &str, class: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{words}</button> }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub shown: std::rc::Rc<crate::player::engine::Shown>,
    pub typed: String,
    pub lang: Lang,
    pub act: Callback<Action>,
}

#[component]
pub fn Question(Props { shown, typed, lang, act }: &Props) -> Html {
    let group = use_node_ref();
    let (node, turn) =
        (group.clone(), shown.asked.as_ref().map(|asked| (asked.standing, asked.title.clone(), asked.moves > 0)));
    // What had the focus is gone when a question is settled or another comes, so it goes to what is next.
    use_effect_with(turn, move |turn| {
        let group = node.cast::<HtmlElement>().filter(|group| {
            turn.as_ref().is_some_and(|turn| turn.2) && !group.matches(":focus-within").unwrap_or(true)
        });
        let next = group.map(|group| {
            group.query_selector(".onward").ok().flatten().map_or(group, wasm_bindgen::JsCast::unchecked_into)
        });
        drop(next.map(|next| next.focus()));
    });
    let Some(asked) = &shown.asked else { return Html::default() };
    let deed = |deed: Deed| act.reform(move |_: MouseEvent| Action::Do(deed));
    let answers = asked.buttons.iter().map(|(label, topic, is_pressed)| {
        html! { <button type="button" aria-pressed={is_pressed.map(|is| is.to_string())} onclick={deed(Deed::Tap(*topic))}>{marks::prose(label)}</button> }
    });
    let notes = asked.notes.iter().map(|(note, style)| html! { <p class={style.clone()}>{marks::prose(note)}</p> });
    html! {
        <div ref={group} class="card question" role="group" aria-label={lang.word("practice.question")} tabindex="-1">
            <p class="title">{&asked.title}</p>
            <div class="asking" aria-live="polite"><p>{marks::prose(&asked.prompt)}</p>{for notes}</div>
            if asked.standing == Standing::Open {
                <div class="answers" key="answers">{for answers}</div>
                // It is no form, since a sandboxed frame submits none.
                <div class="answering" key="answering">
                    if let Some(hint) = &asked.field {
                        <input type="text" aria-label={lang.word("practice.answer")} placeholder={hint.clone()} value={typed.clone()}
                            spellcheck="false" autocapitalize="off" autocomplete="off" enterkeyhint="done"
                            oninput={act.reform(|event: InputEvent| Action::Type(dom::value_of(&event)))}
                            onkeydown={act.maybe(|event: KeyboardEvent| (event.key() == "Enter" && !event.is_composing()).then_some(Action::Do(Deed::Check)))} />
                    }
                    {button(lang.word("practice.check"), "main", deed(Deed::Check))}
                    {button(lang.word("practice.hint"), "", deed(Deed::Hint))}
                </div>
            } else {
                <div class="answers" key="after">{after(asked, *lang, act)}</div>
            }
        </div>
    }
}

fn after(asked: &Asked, lang: Lang, act: &Callback<Action>) -> Html {
    let Some(score) = &asked.score else {
        return html! { if asked.standing == Standing::Settled { {button(lang.word("practice.next"), "main onward", act.reform(|_| Action::Do(Deed::Next)))} } };
    };
    let revisit =
        score.revisit.iter().map(|&(_, ref name, step)| button(name, "", act.reform(move |_| Action::Revisit(step))));
    revisit.chain([button(lang.word("practice.again"), "main", act.reform(|_| Action::PractiseAgain))]).collect()
}

pub fn difficulty_menu(app: &App) -> Html {
    let lang = app.lang();
    let choices = ["0", "1", "2"].map(|level| (level, lang.word(&format!("practice.difficulty.{level}")))).to_vec();
    let choose = app.act.reform(|level: &str| Action::SetDifficulty(level.parse().unwrap_or(0)));
    html! { <Menu label={lang.word("practice.difficulty")} {choices} value={app.practice.difficulty.to_string()} {choose} /> }
}

pub fn row(app: &App, can_leave: bool) -> Html {
    let (lang, act, asked) = (app.lang(), &app.act, app.live().and_then(|shown| shown.asked.as_ref()));
    let opens = |key, popup| button(lang.word(key), "", act.reform(move |_| Action::Show(Some(popup))));
    html! {
        <div class="exercises">
            {button(lang.word("practice.new"), "", act.reform(|_| Action::NewExercise))}
            {difficulty_menu(app)}
            {asked.and_then(|asked| asked.homework.as_ref()).map(|_| opens("practice.homework", Popup::Homework)).unwrap_or_default()}
            {asked.filter(|asked| asked.has_worksheets).map(|_| opens("practice.worksheets", Popup::Worksheets)).unwrap_or_default()}
            {can_leave.then(|| button(lang.word("practice.leave"), "leave", act.reform(|_| Action::SetLook(MODE.name.to_owned(), String::new()))))}
        </div>
    }
}
