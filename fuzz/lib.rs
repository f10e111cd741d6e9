//! What the fuzz targets share: the way a problem is written in an input.

use horner::Problem;

/// The problem on the first line, as `en|divide|poly=x^2|by=x-1`, and the text under it.
pub fn problem_and_rest(input: &str) -> Option<(Problem, &str)> {
    let (first, rest) = input.split_once('\n').unwrap_or((input, ""));

    let mut fields = first.split('|');
    let language = fields.next()?;
    let kind = fields.next()?;
    let inputs: Vec<_> = fields.filter_map(|field| field.split_once('=')).collect();

    let problem = Problem::read(kind, &inputs, language).ok()?;
    Some((problem, rest))
}

/// No text of a user's may reach a terminal as an order.
pub fn assert_harmless(said: &str) {
    let is_order = |character: char| character.is_control() && character != '\n';
    assert!(!said.contains(is_order), "{said:?}");
}
