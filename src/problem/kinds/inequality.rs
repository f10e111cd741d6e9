//! Where a polynomial is above or below 0.

use std::cmp::Ordering;

use super::prelude::*;
use crate::algebra::{Domain, Factorisation, Power, Real, Relation};
use crate::marking::places_to_tell_apart;
use crate::problem::Fault;
use crate::problem::routes::factoring::{self, Factoring};
use crate::problem::routes::known::Known;
use crate::working::{CellId, Plot};

const RELATION: Input = Input::word("relation", &["<", "<=", ">", ">=", "≤", "≥"], || {
    text!("input-relation")
})
.listed(|| text!("label-relation"), relation_title);

pub(super) const SPEC: Spec = Spec {
    title: || text!("kind-inequality"),
    idea: || text!("idea-inequality"),
    lesson: "inequalities",
    stage: Stage::Then,
    is_core: true,
    inputs: &[
        POLY.with_example("x^4 - 2x^2 - 3x - 2 < 0"),
        RELATION,
        factoring::ROUTE,
    ],
    build,
    generate: Some(generate),
};

struct Inequality {
    subject: Subject,
    factors: Factorisation,
    relation: Relation,
    route: Route,
}

fn relation_title(word: &str) -> Option<Text> {
    let relation = word.parse().ok().filter(|_| word.is_ascii())?;
    Some(Text::of(&math![
        Symbol::Name,
        Symbol::Compare(relation),
        0usize
    ]))
}

fn build(given: &mut Given) -> Built {
    let subject = given.subject_or_inequality()?;
    let relation = read_relation(given, &subject)?;
    let route = given.route()?;
    let factors = Factorisation::new(&subject.poly);

    Ok(Box::new(Inequality {
        subject,
        factors,
        relation,
        route,
    }))
}

/// It may be written in the polynomial, be an input of its own, or both if the two agree.
fn read_relation(given: &Given, subject: &Subject) -> Result<Relation, Fault> {
    let inequality = subject.statement.inequality.as_ref();
    let written = inequality.map(|&(_, relation, _)| relation);
    if !given.has(RELATION) {
        return written.ok_or_else(|| RELATION.fault(text!("relation-missing")));
    }

    let relation = given.word(RELATION)?;
    if written.is_some_and(|written| written != relation) {
        return Err(RELATION.fault(text!("relation-differs")));
    }
    Ok(relation)
}

/// The same side of 0, with the roots left out if they were in, and in if they were out.
fn with_other_ends(relation: Relation) -> Relation {
    match relation {
        Relation::Less => Relation::AtMost,
        Relation::AtMost => Relation::Less,
        Relation::Greater => Relation::AtLeast,
        Relation::AtLeast => Relation::Greater,
    }
}

fn solution(factors: &Factorisation, relation: Relation) -> AnswerKey {
    AnswerKey::Set(factors.solve(relation))
}

/// The sign of one factor on each gap and root of the whole product.
pub(in crate::problem) fn signs_along(factor: &Factorisation, all_roots: &[Real]) -> Vec<Ordering> {
    let (own_roots, own_signs) = factor.signs();
    let mut signs = vec![own_signs[0]];

    // The place in `own_signs`, where gaps and roots take turns.
    let mut gap = 0;
    for root in all_roots {
        if own_roots.get(gap / 2) == Some(root) {
            signs.extend([own_signs[gap + 1], own_signs[gap + 2]]);
            gap += 2;
        } else {
            signs.extend([own_signs[gap]; 2]);
        }
    }

    signs
}

fn sign_row(working: &mut Working, label: Math, signs: &[Ordering]) -> Vec<Option<CellId>> {
    working.cells(once(label).chain(signs.iter().map(Ordering::to_math)))
}

/// After its label, a row of the chart has gaps and roots in turn.
fn gap_cells(row: &[Option<CellId>]) -> impl Iterator<Item = CellId> {
    row.iter().flatten().copied().skip(1).step_by(2)
}

impl Inequality {
    fn against_zero(&self, side: &Math) -> Math {
        math![side, Symbol::Compare(self.relation), 0usize]
    }

    /// The sign chart: a row for each factor, and their product under a rule.
    fn write_chart(&self, working: &mut Working) {
        let (roots, signs) = self.factors.signs();
        self.write_chart_header(working, &roots);
        self.plot_roots(working, &roots);
        working.step(text!("chart-roots"));

        for factor in &self.factors.factors {
            self.write_factor_row(working, factor, &roots);
        }

        let constant = &self.factors.constant;
        if constant.sign().is_lt() {
            let all_negative = vec![Ordering::Less; signs.len()];
            let row = sign_row(working, constant.to_math(), &all_negative);
            working.grid_row(row);
        }

        let name = self.subject.name();
        let prompt = text!("ask-chart", name, count = roots.len() + 1);
        let total = sign_row(working, name, &signs);
        working.grid_total(total.clone());

        let says = text!("chart-product");
        let hint = text!("hint-chart", lead = self.subject.poly.lead());
        let on_gaps = signs.into_iter().step_by(2).collect();
        working
            .step(says)
            .ask(prompt, hint, Wanted::Signs(on_gaps))
            .in_cells(gap_cells(&total));
    }

    /// A column for each root, with a blank one for the gap on either side.
    fn write_chart_header(&self, working: &mut Working, roots: &[Real]) {
        let places = places_to_tell_apart(roots);
        let mut headings = vec![self.subject.variable.to_math(), math![]];
        for root in roots {
            headings.extend([Math::real(root, places), math![]]);
        }

        let header = working.cells(headings);
        working.grid(header);
    }

    fn write_factor_row(&self, working: &mut Working, factor: &Power, roots: &[Real]) {
        let alone = Factorisation {
            constant: Number::ONE,
            factors: vec![factor.clone()],
        };
        let shown = Math::factors(&alone, self.subject.variable);
        let says = text!("chart-factor", factor = shown);

        let prompt = text!("ask-chart", name = shown, count = roots.len() + 1);
        let signs = signs_along(&alone, roots);
        let row = sign_row(working, shown, &signs);
        working.grid_row(row.clone());
        let step = working.step(says);

        // The row of a lone factor is the product's row too.
        if self.factors.factors.len() > 1 {
            let hint = if factor.exponent.is_multiple_of(2) {
                text!("hint-chart-even")
            } else {
                text!("hint-chart-factor")
            };
            let on_gaps = signs.into_iter().step_by(2).collect();
            step.ask_detail(prompt, hint, Wanted::Signs(on_gaps))
                .in_cells(gap_cells(&row));
        }
    }

    /// The roots that the hunt has not marked come in with the chart's header.
    fn plot_roots(&self, working: &mut Working, roots: &[Real]) {
        let step = working.steps.len();
        let plot = working
            .plot
            .get_or_insert_with(|| Plot::giving_away(&self.subject.poly));

        for root in roots {
            plot.mark_root(root.to_f64(), step);
        }
    }
}

impl Method for Inequality {
    fn aim(&self) -> Aim {
        Aim::Signs(self.relation)
    }

    fn question(&self) -> Text {
        let variable = self.subject.variable;
        let inequality = match &self.subject.statement.inequality {
            Some((left, relation, right)) => {
                let sign = Symbol::Compare(*relation);
                math![left.math(variable), sign, right.math(variable)]
            }
            None => self.against_zero(&self.subject.statement.math()),
        };

        text!("question-inequality", inequality)
    }

    fn solve(&self) -> Result<AnswerKey, Text> {
        Ok(solution(&self.factors, self.relation))
    }

    fn mistakes(&self) -> Vec<Mistake> {
        let mut mistakes = Vec::new();

        let other_ends = with_other_ends(self.relation);
        let says = match self.relation {
            Relation::Less | Relation::Greater => text!("mistake-ends-included"),
            Relation::AtMost | Relation::AtLeast => text!("mistake-ends-excluded"),
        };
        mistakes.push(Slip::Endpoints.gives(solution(&self.factors, other_ends), says));

        let wanted = self.against_zero(&self.subject.name());
        let says = text!("mistake-opposite-side", wanted);
        for relation in [self.relation, other_ends] {
            let opposite = solution(&self.factors, relation.reversed());
            mistakes.push(Slip::OppositeSide.gives(opposite, says.clone()));
        }

        let mut all_simple = self.factors.clone();
        for factor in &mut all_simple.factors {
            factor.exponent = 1;
        }
        let alternating = solution(&all_simple, self.relation);
        mistakes.push(Slip::EvenRoot.gives(alternating, text!("mistake-even-root")));

        // The opposite roots, with the same lead.
        let poly = &self.subject.poly;
        let sign = Number::from(-1).pow(poly.degree());
        let mirrored = Factorisation::new(&poly.mirrored().scaled(&sign));
        let says = text!("mistake-root-sign", variable = self.subject.variable);
        mistakes.push(Slip::RootSign.gives(solution(&mirrored, self.relation), says));

        mistakes
    }

    fn work(&self, working: &mut Working, decisions: &[Decision]) {
        let subject = &self.subject;
        if let Some((_, _, right)) = &subject.statement.inequality
            && right.poly() != Some(Poly::ZERO)
        {
            let one_side = subject.name().equals(&subject.show(&subject.poly));
            working.line(self.against_zero(&one_side));
            working.step(text!("inequality-one-side"));
        }

        let factoring = Factoring {
            subject,
            factors: &self.factors,
            known: &Known::default(),
            domain: Domain::Reals,
            is_complete: true,
            route: self.route,
        };
        factoring.work(working, decisions);

        working.go_on();
        self.write_chart(working);

        working.conclude();
        let wanted = self.against_zero(&subject.name());
        working.step(text!("inequality-read", wanted));
    }
}

fn generate(dice: &mut Dice, level: Level) -> Generated {
    let lead = if level >= Level::Three {
        dice.pick(&[1, 1, -1])
    } else {
        1
    };
    let poly = dice.rooted_poly(level).scaled(&lead.into());
    let relation = dice.pick(&["<", "<=", ">", ">="]);

    vec![(POLY, typed_poly(&poly)), (RELATION, relation.to_owned())]
}
