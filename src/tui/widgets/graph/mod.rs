//! A plot with labelled axes.

mod axes;
mod plane;

use crate::tui::theme::STRONG;
use crate::tui::view::View;
use crate::working::{Frame, Plot, Role};
use plane::Stroke;
use ratatui::layout::Rect;

/// In less room than this, nothing is drawn.
const LEAST_WIDTH: u16 = 24;
const LEAST_HEIGHT: u16 = 6;
/// What long labels must leave for there to be a curve.
const LEAST_CURVE_WIDTH: u16 = 2;

pub(crate) struct Graph<'a> {
    pub plot: &'a Plot,
    pub frame: Frame,
    /// How many steps of the working are finished.
    pub finished: usize,
    pub with_derivative: bool,
}

impl Graph<'_> {
    /// Each thing is drawn over those before it.
    pub(crate) fn draw(&self, view: &mut View, area: Rect) {
        if area.width < LEAST_WIDTH || area.height < LEAST_HEIGHT {
            return;
        }
        let plane = axes::draw(view, area, self.frame);
        if plane.area.width < LEAST_CURVE_WIDTH {
            return;
        }

        let plot = self.plot;
        if self.with_derivative {
            let style = view.theme.role(Role::Right);
            plane.curve(view, |x| plot.slope(x), Stroke::Dashed, style);
        }

        let touching = self.touching();
        let tangent_style = view.theme.role(Role::Result);
        if let Some(at) = touching {
            let tangent = |x: f64| plot.at(at) + plot.slope(at) * (x - at);
            plane.curve(view, tangent, Stroke::Dotted, tangent_style);
        }

        if plot.curve_from < self.finished {
            let style = view.theme.accent();
            plane.curve(view, |x| plot.at(x), Stroke::Solid, style);
        }

        for &((x, y), step) in &plot.points {
            if step < self.finished {
                plane.put(view, x, y, "●", STRONG);
            }
        }
        if let Some(at) = touching {
            let ring = if view.locale.ascii { "o" } else { "○" };
            plane.put(view, at, plot.at(at), ring, tangent_style);
        }
    }

    /// Where the latest tangent so far touches the curve.
    fn touching(&self) -> Option<f64> {
        let mut tangents = self.plot.tangents.iter();
        let &(at, _) = tangents.rfind(|&&(_, step)| step < self.finished)?;
        Some(at)
    }
}
