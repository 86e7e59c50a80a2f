//! Fills in a template's placeholders.
//!
//! | Placeholder | Gives |
//! |---|---|
//! | `{count}` | the value |
//! | `{symbol:now}` | the value in a role: `now`, `source`, `literal`, `model`, or `code` for none |
//! | `{count\|# bit\|# bits}` | the singular or the plural, with the value in place of `#` |

use super::{Lang, Message, Role, Span, Value, plain_text};

impl Lang {
    /// The message as runs of text with their roles.
    pub fn spans(self, message: &Message) -> Vec<Span> {
        let mut spans = Vec::new();
        let mut rest = self.template(&message.key);
        while let Some((before, after)) = rest.split_once('{') {
            let (placeholder, after) = after.split_once('}').unwrap_or((after, ""));
            spans.push(Span::prose(before, Role::Plain));
            self.fill(placeholder, message, &mut spans);
            rest = after;
        }
        spans.push(Span::prose(rest, Role::Plain));
        spans.retain(|span| !span.text.is_empty());
        spans.dedup_by(|next, previous| {
            let both_prose = !next.mono && !previous.mono;
            if both_prose {
                previous.text.push_str(&next.text);
            }
            both_prose
        });
        spans
    }

    /// The message as plain text.
    pub fn say(self, message: &Message) -> String {
        plain_text(&self.spans(message))
    }

    /// The text of a message that has no placeholders.
    pub fn word(self, key: &str) -> &'static str {
        self.template(key)
    }

    pub fn value(self, value: &Value) -> String {
        match value {
            Value::Whole(number) => self.punctuate(&number.to_string()),
            Value::Fixed(number, places) => self.fixed(*number, *places),
            Value::Rounded(number, places) => self.rounded(*number, *places),
            Value::Text(text) => text.clone(),
            Value::Message(message) => self.say(message),
        }
    }

    fn fill(self, placeholder: &str, message: &Message, spans: &mut Vec<Span>) {
        let (name, form) = placeholder.split_at(placeholder.find([':', '|']).unwrap_or(placeholder.len()));
        let Some((_, value)) = message.args.iter().find(|(given, _)| *given == name) else {
            debug_assert!(false, "{} needs the argument {name}", message.key);
            return;
        };
        if let Some(role) = form.strip_prefix(':') {
            spans.push(Span::mono(self.value(value), role_named(role)));
        } else if let Some((one, other)) = form.get(1..).and_then(|forms| forms.split_once('|')) {
            let written = self.value(value);
            let chosen = if written == "1" { one } else { other };
            spans.push(Span::prose(chosen.replace('#', &written), Role::Plain));
        } else if let Value::Message(inner) = value {
            spans.extend(self.spans(inner));
        } else {
            spans.push(Span::prose(self.value(value), Role::Plain));
        }
    }
}

fn role_named(name: &str) -> Role {
    match name {
        "now" => Role::Now,
        "source" => Role::Source,
        "literal" => Role::Literal,
        "model" => Role::Model,
        _ => Role::Plain,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::msg;

    #[test]
    fn plurals_follow_the_number() {
        let said = [0_usize, 1, 2000].map(|bits| Lang::En.say(&msg!("bits", bits = bits)));
        assert_eq!(said, ["0 bits", "1 bit", "2,000 bits"]);
    }

    #[test]
    fn an_argument_is_never_read_as_a_template() {
        let message = msg!("sentences", first = "{second}", second = "#|}");
        assert_eq!(Lang::En.say(&message), "{second} #|}");
    }
}
