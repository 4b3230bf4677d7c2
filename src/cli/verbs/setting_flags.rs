//! An option for each setting, made from its declaration.

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};

use crate::settings::kinds::Given;
use crate::settings::{Name, Parameters};

/// Every verb has these already.
const COMMON: [Name; 3] = [Name::P, Name::Relation, Name::Let];

/// The settings that were given as options.
pub(super) struct SettingFlags(pub Parameters);

impl SettingFlags {
    pub fn get(&self, name: Name) -> Option<&str> {
        self.0.get(name.as_str())
    }
}

fn names() -> impl Iterator<Item = Name> {
    Name::ALL.iter().copied().filter(|name| !COMMON.contains(name))
}

/// `--caption` was a switch before there was such a setting.
fn flag(name: Name) -> &'static str {
    if name == Name::Caption { "text" } else { name.as_str() }
}

fn option(name: Name) -> Arg {
    let (declared, id) = (name.declaration(), flag(name));
    let default = match name {
        Name::Word => "none",
        Name::At => "result, or the link's",
        Name::Detail => "paper, or the link's",
        _ => declared.default,
    };
    let values = declared.kind.values();
    let values = if values == "text" { String::new() } else { format!(": {values}") };
    let help = format!("{}{values} [default: {default}]", declared.about).replace('`', "");
    let option = Arg::new(id).long(id).value_name("VALUE").help(help).help_heading("Settings");
    // A word that follows the option must not be taken for its value.
    let switch = |text: &str| match text {
        "true" | "false" | "yes" | "no" | "on" | "off" | "lesson" => Ok(text.to_owned()),
        _ if matches!(text.as_bytes(), [b'0'..=b'9']) => Ok(text.to_owned()),
        _ => Err("if that is the word, put it before this option"),
    };
    let optional =
        |option: Arg| option.num_args(0..=1).default_missing_value("true").value_parser(switch);
    match declared.kind.given() {
        Given::AsValue if name == Name::At => option.conflicts_with_all(["from", "to"]),
        Given::AsValue if matches!(name, Name::Levels | Name::Span | Name::Caption) => {
            option.allow_hyphen_values(true)
        }
        Given::AsValue => option.action(ArgAction::Set).allow_negative_numbers(true),
        Given::Alone => optional(option).require_equals(true),
        Given::Either => optional(option),
    }
}

impl Args for SettingFlags {
    fn augment_args(command: Command) -> Command {
        command.args(names().map(option))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for SettingFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |name: Name| {
            Some((name.as_str().into(), matches.get_one::<String>(flag(name))?.clone()))
        };
        Ok(Self(Parameters(names().filter_map(given).collect())))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
