//! What may stand above a list: empty rows, comments, Excel's `sep=;`, titles and headers.
//!
//! A mistyped first entry must not pass for a title, because the other entries may make a permutation without it.
//! So a line is a title only if no slip of the hand would explain it.

use super::{
    lists::starts_matlab_output,
    scanner::{Scanner, cells, is_comment, is_filler, split_line},
};

/// What people and programs write in place of a number.
const STAND_INS: [&str; 21] = [
    "n/a", "na", "nan", "none", "null", "nil", "inf", "missing", "true", "false", "zero", "one", "two",
    "three", "four", "five", "six", "seven", "eight", "nine", "ten",
];

/// `text` from the first line that is not part of a heading, or else from its last line.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn after_heading(text: &str) -> &str {
    let mut rest = after_empty_rows(text);
    while rest.trim_start_matches(is_filler).starts_with(|first: char| first == '#' || first.is_alphabetic())
    {
        let (line, later) = split_line(rest);
        let (later, content) = (after_empty_rows(later), line.trim_start_matches(is_filler));
        let is_heading =
            is_comment(content) || is_separator_line(content) || is_title(line, split_line(later).0);
        if !is_heading || later.chars().all(is_filler) {
            break;
        }
        rest = later;
    }
    rest
}

#[cfg_attr(debug_assertions, inline)]
fn after_empty_rows(text: &str) -> &str {
    let filler = &text[..text.len() - text.trim_start_matches(is_filler).len()];
    &text[filler.rfind(['\n', '\r']).map_or(0, |line_break| line_break + 1)..]
}

#[cfg_attr(debug_assertions, inline)]
fn is_separator_line(line: &str) -> bool {
    line.split_at_checked(4)
        .is_some_and(|(name, rest)| name.eq_ignore_ascii_case("sep=") && rest.chars().all(is_filler))
}

#[cfg_attr(debug_assertions, inline)]
fn is_title(line: &str, next_line: &str) -> bool {
    let content = line.trim_start_matches(is_filler);
    if !content.starts_with(char::is_alphabetic) || opens_a_list(content) {
        return false;
    }
    let words = || cells(line).filter(|cell| is_word(cell));
    let numbers = cells(line).filter(|cell| Scanner::number_in(cell).is_some()).count();
    // `ab 3` above `2 0` may be a row of entries that starts with a slip.
    let is_like_next_row =
        numbers > 0 && words().count() == 1 && cells(line).count() == cells(next_line).count();
    if numbers > words().count() || is_like_next_row {
        return false;
    }
    // One letter may be a slip too, unless something marks it out, as R does with `"x"`.
    let is_quoted = |line: &str| line.trim_start().starts_with('"');
    let is_marked =
        line.trim_end_matches(is_filler).ends_with(':') || (is_quoted(line) && !is_quoted(next_line));
    let has_two_letters = |word: &str| word.chars().filter(|c| c.is_alphabetic()).count() >= 2;
    words().any(|word| is_marked || has_two_letters(word)) || words().count() >= 2
}

/// Whether the line is the start of `array([…`, of `p = [2,` or of MATLAB's columns.
#[cfg_attr(debug_assertions, inline)]
fn opens_a_list(line: &str) -> bool {
    const OPENING: [char; 3] = ['(', '[', '{'];
    let after_name = line.trim_start_matches(|c: char| c.is_alphanumeric() || "._!".contains(c));
    after_name.starts_with(OPENING)
        || line.matches(OPENING).count() != line.matches([')', ']', '}']).count()
        || starts_matlab_output(Scanner::at_start_of(line))
}

#[cfg_attr(debug_assertions, inline)]
fn is_word(cell: &str) -> bool {
    let looks_like_digit = |c: char| c.is_ascii_digit() || "OoIl".contains(c);
    cell.starts_with(char::is_alphabetic)
        && !cell.chars().all(looks_like_digit)
        && !STAND_INS.iter().any(|stand_in| cell.eq_ignore_ascii_case(stand_in))
}
