//! The words for each set of numbers.

use super::Text;
use crate::algebra::Domain;
use crate::text;

pub(crate) fn domain_name(domain: Domain) -> Text {
    match domain {
        Domain::Integers => text!("over-integers"),
        Domain::Rationals => text!("over-rationals"),
        Domain::Reals => text!("over-reals"),
        Domain::Complex => text!("over-complex"),
    }
}
