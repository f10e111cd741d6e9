//! Ways through a problem that several kinds share.

pub(crate) mod conditions;
pub(crate) mod direct;
pub(crate) mod division;
pub(crate) mod factoring;
pub(crate) mod hunt;
pub(crate) mod known;
mod leftover;
mod long;
mod powers;
mod search;
pub(crate) mod shortcuts;

use super::{Draft, Input, InputValue, Problem};
use crate::locale::Text;
use crate::text;

/// Each kind that takes it allows its own few of the words.
pub(super) const ROUTE: Input =
    Input::word("route", &["scheme", "shortest", "long", "direct"], || {
        text!("input-route")
    })
    .late();

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    strum::EnumString,
    strum::IntoStaticStr,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Route {
    /// The scheme, but for what no teacher would do by it.
    #[default]
    Usual,
    Scheme,
    Shortest,
    Long,
    Direct,
}

impl Route {
    pub(crate) fn title(self) -> Text {
        match self {
            Self::Usual => text!("route-usual"),
            Self::Scheme => text!("route-scheme"),
            Self::Shortest => text!("route-shortest"),
            Self::Long => text!("route-long"),
            Self::Direct => text!("route-direct"),
        }
    }
}

impl Input {
    /// A key turns the route, so no form asks for it.
    pub(crate) fn is_route(self) -> bool {
        self.name == ROUTE.name
    }
}

impl Draft {
    pub(crate) fn route(&self) -> Route {
        let typed = self
            .typed(ROUTE.name)
            .map(|typed| typed.trim().to_lowercase());
        typed
            .and_then(|typed| typed.parse().ok())
            .unwrap_or_default()
    }

    pub(crate) fn by_route(mut self, route: Route) -> Self {
        if route == Route::Usual {
            self.values.remove(&ROUTE.name);
        } else {
            self.values.insert(
                ROUTE.name,
                InputValue::Typed(<&str>::from(route).to_owned()),
            );
        }
        self
    }
}

impl Problem {
    pub(crate) fn route(&self) -> Route {
        self.draft().route()
    }

    pub(crate) fn has_routes(&self) -> bool {
        self.kind().takes(ROUTE.name)
    }

    /// The same problem, worked another way. `None` if that does not fit it.
    pub(crate) fn by_route(&self, route: Route) -> Option<Self> {
        if route == self.route() {
            return Some(self.clone());
        }
        Self::new(self.draft().clone().by_route(route)).ok()
    }

    /// By the next route that fits and gives another working, going round from the last to the first.
    pub(crate) fn by_next_route(&self) -> Option<Self> {
        let input = self.kind().inputs().iter().find(|input| input.is_route())?;
        let own = input.words().iter().filter_map(|word| word.parse().ok());

        let mut routes: Vec<Route> = own.chain([Route::Usual]).collect();
        let place = routes.iter().position(|&route| route == self.route())?;
        routes.rotate_left(place);

        let outline = |problem: &Self| {
            let working = problem.working(&[]);
            (working.steps.len(), working.moves)
        };
        let now = outline(self);
        routes[1..]
            .iter()
            .filter_map(|&route| self.by_route(route))
            .find(|other| outline(other) != now)
    }
}
