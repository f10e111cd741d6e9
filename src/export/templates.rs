//! The templates in assets/templates.

use minijinja::syntax::SyntaxConfig;
use minijinja::{AutoEscape, Environment};

const TEMPLATES: [(&str, &str); 6] = [
    (
        "report.html",
        include_str!("../../assets/templates/report.html"),
    ),
    (
        "slide.tex",
        include_str!("../../assets/templates/slide.tex"),
    ),
    (
        "working.html",
        include_str!("../../assets/templates/working.html"),
    ),
    (
        "working.tex",
        include_str!("../../assets/templates/working.tex"),
    ),
    (
        "worksheet.html",
        include_str!("../../assets/templates/worksheet.html"),
    ),
    (
        "worksheet.tex",
        include_str!("../../assets/templates/worksheet.tex"),
    ),
];

pub(super) fn templates() -> Result<Environment<'static>, minijinja::Error> {
    // Jinja's usual braces would be lost among those of LaTeX and CSS.
    let syntax = SyntaxConfig::builder()
        .block_delimiters("<%", "%>")
        .variable_delimiters("<<", ">>")
        .comment_delimiters("<#", "#>")
        .trim_blocks(true)
        .lstrip_blocks(true)
        .keep_trailing_newline(true)
        .build()?;

    let mut environment = Environment::new();
    environment.set_syntax(syntax);
    environment.set_auto_escape_callback(|_| AutoEscape::None);

    for (name, source) in TEMPLATES {
        environment.add_template(name, source)?;
    }

    Ok(environment)
}
