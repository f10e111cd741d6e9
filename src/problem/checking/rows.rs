//! The rows of a table: the top row, the products or the bottom row.

use super::cells::{Cells, Row, read_row};
use super::world::{Objection, Ruling, World, divides};
use crate::algebra::{Lettered, Number, Poly, scheme};
use crate::locale::Language;
use crate::marking::{Slip, Target, slips};
use crate::notation::{Math, ToMath};
use crate::problem::task::Aim;
use crate::text;
use crate::working::{Column, Recipe};

/// The table that is being written.
#[derive(Clone, Default)]
pub(super) struct Table {
    /// The top row that was written last, until its bottom row comes.
    top: Option<Cells>,
    point: Option<Lettered>,
    /// A wrong number that the student has taken for the problem's point.
    pub own_point: Option<Lettered>,
    /// The products under `top`, once they are written.
    products: Option<Cells>,
    /// Each bottom row so far without its last number, which may serve as a top row.
    quotients: Vec<Cells>,
}

fn bottom_row(top: &[Lettered], point: &Lettered) -> Cells {
    let mut cells: Cells = Vec::new();
    for above in top {
        cells.push(
            cells
                .last()
                .map_or_else(|| above.clone(), |left| left * point + above),
        );
    }
    cells
}

fn numbers(cells: &[Lettered]) -> Option<Vec<Number>> {
    cells.iter().map(Lettered::as_number).collect()
}

fn cells_of(poly: &Poly) -> Cells {
    poly.highest_first().iter().map(Lettered::from).collect()
}

/// The number that a bottom row or a row of products must have been worked with.
fn implied_points(top: &[Lettered], cells: &[Lettered]) -> Vec<Lettered> {
    let Some(scale) = top[0]
        .as_number()
        .filter(|lead| !lead.is_zero())
        .map(|lead| lead.recip())
    else {
        return Vec::new();
    };

    let by_bottom = cells
        .get(1)
        .zip(top.get(1))
        .map(|(cell, above)| cell - above);
    let by_products = cells
        .first()
        .filter(|_| cells.len() + 1 == top.len())
        .cloned();
    by_bottom
        .into_iter()
        .chain(by_products)
        .map(|product| product.scaled(&scale))
        .collect()
}

impl Table {
    pub(super) fn latest_quotient(&self, variable: char) -> Option<Poly> {
        Lettered::from_highest(self.quotients.last()?, variable).as_poly(variable)
    }

    pub(super) fn has_top(&self) -> bool {
        self.top.is_some()
    }

    /// Whether the top row and the number at its left are there, and nothing else is needed.
    pub(super) fn awaits_bottom(&self) -> bool {
        self.has_top() && self.point.is_some()
    }

    pub(super) fn has_bottom(&self) -> bool {
        !self.quotients.is_empty()
    }
}

impl World {
    /// Every row that may stand at the top of a table, the likeliest first.
    fn top_rows(&self) -> Vec<Cells> {
        let poly = &self.task.poly;
        let mut tops = Vec::from_iter(self.table.top.clone());

        match &self.task.aim {
            Aim::Letters(task) => tops.push(task.poly.highest_first(self.task.variable)),
            Aim::Numeral(numeral, _) => {
                let cell = |&digit: &u32| Lettered::constant(digit as usize);
                tops.push(numeral.whole.iter().map(cell).collect());

                // The digits after the point are worked from the last one, at 1 over the base.
                if !numeral.fraction.is_empty() {
                    tops.push(
                        numeral
                            .fraction
                            .iter()
                            .rev()
                            .chain(&[0])
                            .map(cell)
                            .collect(),
                    );
                }
            }
            Aim::Division(divisor) => tops.extend(
                [poly.clone(), poly.scaled(&divisor.lead().recip())]
                    .iter()
                    .map(cells_of),
            ),
            Aim::Roots(_) | Aim::Factors(_) | Aim::Signs(_) => {
                let whole = Poly::from(&poly.primitive());
                let core = Poly::new(whole.lowest_first()[whole.lowest_power()..].to_vec());
                tops.extend(
                    self.shown
                        .iter()
                        .rev()
                        .filter(|factor| factor.degree() > 1)
                        .chain([poly, &-poly, &whole, &core])
                        .map(cells_of),
                );
            }
            _ => tops.push(cells_of(poly)),
        }

        tops.extend(self.table.quotients.iter().rev().cloned());
        tops.retain(|top| !top.is_empty());
        tops
    }

    pub(super) fn as_row(&mut self, typed: &str) -> Option<Ruling> {
        let letters = match &self.task.aim {
            Aim::Letters(task) => task.unknown.clone(),
            _ => Vec::new(),
        };
        let row = read_row(typed, &self.reader, &letters).filter(|_| {
            !matches!(
                self.task.aim,
                Aim::Other | Aim::Expansion(_) | Aim::FromRoots(_)
            )
        })?;

        let mut points = self.points();
        points.extend(self.table.own_point.clone());
        if let Some(corner) = &row.corner
            && !points.is_empty()
            && !points.contains(corner)
        {
            return Some(self.wrong_corner(corner, &row));
        }

        if let Some(ruling) = self.fit(&row, &points) {
            return Some(ruling);
        }

        let is_due =
            self.table.top.as_ref().is_some_and(|top| {
                row.cells.len() + 1 >= top.len() && row.cells.len() <= top.len()
            }) && !typed.contains(['+', ',']);
        (row.is_sure || is_due).then(|| self.misfit(&row, &points))
    }

    fn wrong_corner(&mut self, corner: &Lettered, row: &Row) -> Ruling {
        let points = self.points();

        // A fraction's digits, a derivative or a check may be worked at another number.
        let Some(used) = corner.as_number().filter(|_| {
            !matches!(self.task.aim, Aim::Numeral(..) | Aim::Letters(_))
                || points.contains(&-corner)
        }) else {
            return Ruling::Unknown;
        };
        let objection = if points.contains(&-corner) {
            Objection::named(Slip::SignOfC, slips::sign_of_c(&-&used))
        } else if let Aim::Division(divisor) | Aim::Remainder(divisor) = &self.task.aim
            && divisor.coefficient(0) == -&used
        {
            Objection::named(
                Slip::DivisorLeadIgnored,
                text!("cause-divisor-lead", used, divisor = self.show(divisor)),
            )
        } else {
            Objection::new(text!("line-wrong-corner", used))
        };

        self.table.own_point = Some(corner.clone());
        self.move_point(&used);
        self.fit(row, std::slice::from_ref(corner));
        Ruling::Fails(objection)
    }

    /// Makes the answer what it would be at the student's own point.
    pub(super) fn move_point(&mut self, used: &Number) {
        let bottom = bottom_row(&cells_of(&self.task.poly), &used.into());
        self.take_result(&bottom);
    }

    /// The row's ruling, if it is one of those that could stand here.
    fn fit(&mut self, row: &Row, points: &[Lettered]) -> Option<Ruling> {
        let Row { corner, cells, .. } = row;
        let tops = self.top_rows();
        if corner.is_some() {
            self.table.point.clone_from(corner);
        }
        if cells.is_empty() {
            return Some(Ruling::Holds(text!("line-true")));
        }

        if let (Some(top), Some(products)) = (self.table.top.clone(), &self.table.products) {
            let sums = top
                .iter()
                .skip(1)
                .zip(products)
                .map(|(above, product)| above + product);
            if cells
                .iter()
                .cloned()
                .eq(top.iter().take(1).cloned().chain(sums))
            {
                return Some(self.take_bottom(&top, cells));
            }
        }
        if tops.contains(cells) {
            self.table.top = Some(cells.clone());
            self.table.point.clone_from(corner);
            self.table.products = None;
            return Some(Ruling::Holds(text!("line-top-row")));
        }

        for top in tops.iter().filter(|top| top.len() >= cells.len()) {
            let tried = match (corner, &self.table.point) {
                (Some(point), _) => vec![point.clone()],
                (None, Some(point)) if self.table.top.is_some() => vec![point.clone()],
                _ if points.is_empty() => implied_points(top, cells),
                _ => points.to_vec(),
            };

            for point in tried {
                let bottom = bottom_row(top, &point);
                let products: Cells = bottom[..top.len() - 1]
                    .iter()
                    .map(|cell| cell * &point)
                    .collect();
                let is_products =
                    *cells == products || cells[0].is_zero() && cells[1..] == products;
                let is_bottom = bottom.starts_with(cells) && cells.len() + 1 >= top.len();
                if !is_products && !is_bottom {
                    continue;
                }

                self.table.point = Some(point);
                if !is_products {
                    return Some(self.take_bottom(top, &bottom));
                }

                self.table.top = Some(top.clone());
                self.table.products = Some(products);
                return Some(Ruling::Holds(text!("line-products")));
            }
        }
        None
    }

    /// Takes note of what a bottom row shows, be it the right one or the student's own.
    fn take_bottom(&mut self, top: &[Lettered], bottom: &[Lettered]) -> Ruling {
        let point = self.table.point.as_ref().and_then(Lettered::as_number);
        let is_of_subject = top == cells_of(&self.task.poly);
        self.table.top = None;
        self.table.products = None;
        self.table
            .quotients
            .push(bottom[..bottom.len() - 1].to_vec());

        let is_right = self
            .table
            .point
            .as_ref()
            .is_some_and(|point| bottom_row(top, point) == bottom);
        if is_of_subject && !is_right {
            self.take_result(bottom);
        }
        if !is_right {
            self.take_shifted_row(top, bottom);
        }

        if let Some(point) = point
            && bottom.last().is_some_and(Lettered::is_zero)
            && let Some((top, mut quotient)) = numbers(top).zip(numbers(bottom))
        {
            quotient.pop();
            let [top, quotient] = [top, quotient].map(Poly::from_highest);

            if self.points().is_empty() && divides(&top, &self.task.poly) {
                if !is_right {
                    self.replace_factor(&top, &(&quotient * &Poly::linear(&point)));
                }
                self.note_factor(quotient);
                self.note_root(point, true);
            }
        }
        Ruling::Holds(text!("line-bottom-row"))
    }

    /// Makes the polynomial the one whose powers of x − c a wrong row leads to.
    fn take_shifted_row(&mut self, top: &[Lettered], bottom: &[Lettered]) {
        let (Aim::Powers(point), Some(top), Some(bottom)) =
            (&self.task.aim, numbers(top), numbers(bottom))
        else {
            return;
        };
        let base = Poly::linear(point);
        let rows_above = (self.task.poly.degree() + 1).saturating_sub(top.len());

        let (quotient, remainder) = scheme::meaning(bottom);
        let error = quotient * &base + Poly::constant(remainder) - Poly::from_highest(top);
        self.task.poly = &self.task.poly + &(error * base.pow(rows_above));
    }

    /// Makes a row that is not the right one the problem's result.
    fn take_result(&mut self, bottom: &[Lettered]) {
        let Some(mut cells) = numbers(bottom) else {
            return;
        };
        let Some(last) = cells.pop() else { return };

        if let Aim::Division(divisor) | Aim::Remainder(divisor) = &self.task.aim {
            self.division = Some((
                Poly::from_highest(cells).scaled(&divisor.lead().recip()),
                Poly::constant(last.clone()),
            ));
        }
        let point = self
            .only_point()
            .or_else(|| self.table.point.as_ref()?.as_number());
        self.values.extend(point.map(|point| (point, last)));
    }

    /// Says what a row that fits nowhere was meant to be, and goes on from it.
    fn misfit(&mut self, row: &Row, points: &[Lettered]) -> Ruling {
        let cells = &row.cells;
        let tops = self.top_rows();
        let Some(typed) = numbers(cells) else {
            return Ruling::Unknown;
        };

        let subject = self.task.poly.highest_first();
        if self.table.top.is_none()
            && typed.len() < subject.len()
            && typed == slips::without_zeros(&subject)
        {
            return self.wrong_top(
                cells,
                Objection::named(Slip::MissingZero, slips::missing_zero(&subject)),
            );
        }

        let is_products = self.table.products.is_none()
            && self
                .table
                .top
                .as_ref()
                .is_some_and(|top| top.len() == cells.len() + 1);
        let fitting = tops
            .iter()
            .find(|top| top.len() == cells.len() + usize::from(is_products));
        let Some((top, top_numbers)) = fitting.and_then(|top| Some((top, numbers(top)?))) else {
            return Ruling::Unknown;
        };

        // Every row of a table starts with the same number, so this may be other work.
        if self.table.top.is_none() && row.corner.is_none() && cells[0] != top[0] {
            return Ruling::Unknown;
        }

        let only = (points.len() == 1).then(|| points[0].clone());
        let point = row
            .corner
            .clone()
            .or(self
                .table
                .point
                .clone()
                .filter(|_| self.table.top.is_some()))
            .or(only);
        let Some(point) = point.as_ref().and_then(Lettered::as_number) else {
            return Ruling::Unknown;
        };
        self.table.point = Some((&point).into());

        if is_products {
            self.table.products = Some(cells.clone());
            return Ruling::Fails(wrong_product(&top_numbers, &point, &typed));
        }

        // With no top row written yet, a row that is mostly like one is one.
        let alike = |other: &[Lettered]| {
            cells
                .iter()
                .zip(other)
                .filter(|(own, other)| own == other)
                .count()
        };
        if self.table.top.is_none()
            && alike(top) > alike(&bottom_row(top, &(&point).into()))
            && alike(top) + 1 >= top.len()
        {
            return self.wrong_top(cells, Objection::new(text!("line-wrong-top-row")));
        }

        self.take_bottom(top, cells);
        Ruling::Fails(wrong_bottom(&top_numbers, &point, &typed))
    }

    fn wrong_top(&mut self, cells: &[Lettered], objection: Objection) -> Ruling {
        self.task.poly = Poly::from_highest(numbers(cells).unwrap_or_default());
        self.table.top = Some(cells.to_vec());
        Ruling::Fails(objection)
    }
}

fn wrong_product(top: &[Number], point: &Number, typed: &[Number]) -> Objection {
    let bottom = scheme::row(top, point);
    let Some((left, product)) = bottom
        .iter()
        .zip(typed)
        .find(|(left, product)| *left * point != **product)
    else {
        return Objection::new(text!("line-not-as-before"));
    };

    let factors = left.to_math().times(&point.to_math());
    if left * point == -product {
        return Objection::named(
            Slip::OneCellSign,
            text!("cause-cell-product", factors, typed = product),
        );
    }
    Objection::new(text!("wrong-cell-product", factors, typed = product))
}

/// As a row is marked in practice.
fn wrong_bottom(top: &[Number], point: &Number, typed: &[Number]) -> Objection {
    let bottom = scheme::row(top, point);
    let recipe = |(column, above): (usize, &Number)| Recipe {
        point: point.clone(),
        above: above.clone(),
        left: column.checked_sub(1).map(|left| Column {
            coefficient: top[left].clone(),
            result: bottom[left].clone(),
        }),
    };

    let target = Target::row(top.iter().enumerate().map(recipe).collect(), 0, 'x');
    let marking = target
        .mark(&Math::list(typed).bare(), Language::ENGLISH)
        .marking;
    Objection {
        slip: marking.slip,
        ..Objection::new(marking.message)
    }
}
