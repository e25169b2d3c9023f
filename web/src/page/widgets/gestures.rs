//! What the pointer and the keys do on a chart: move the handle, pan and zoom.

use leeway_charts::{Figure, Frame, Point};
use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::Element;

use super::Binding;

/// The range of each axis, or `None` for the whole chart.
pub type Zoom = Binding<Option<[[f64; 2]; 2]>>;

#[derive(Clone, Copy, PartialEq)]
enum Hold {
    Handle,
    /// The ground was pressed at this pixel, and has or has not been dragged since.
    Ground(Point, bool),
}

#[derive(Clone, Copy)]
pub(super) struct Gestures {
    pub figure: Signal<Figure>,
    pub frame: Memo<Frame>,
    pub plot: NodeRef<html::Div>,
    pub grip: NodeRef<html::Button>,
    pub moved: Option<Callback<Point>>,
    pub zoom: Option<Zoom>,
    pointer: RwSignal<Option<Point>>,
    hold: RwSignal<Option<Hold>>,
}

impl Gestures {
    pub fn new(
        figure: Signal<Figure>,
        frame: Memo<Frame>,
        moved: Option<Callback<Point>>,
        zoom: Option<Zoom>,
    ) -> Self {
        let (plot, grip, pointer, hold) = Default::default();
        Self {
            figure,
            frame,
            plot,
            grip,
            moved,
            zoom,
            pointer,
            hold,
        }
    }

    /// The pixel that the pointer rests on.
    pub fn hovered(self) -> Option<Point> {
        self.pointer
            .get()
            .filter(|at| self.hold.read().is_none() && self.frame.read().holds(*at))
    }

    pub fn is_zoomed(self) -> bool {
        self.zoom.is_some_and(|zoom| zoom.value.read().is_some())
    }

    fn pixel(self, event: &ev::MouseEvent) -> Point {
        let corner = self.plot.get().map(|plot| plot.get_bounding_client_rect());
        corner.map_or([0.0; 2], |corner| {
            [
                f64::from(event.client_x()) - corner.left(),
                f64::from(event.client_y()) - corner.top(),
            ]
        })
    }

    fn move_handle(self, pixel: Point) {
        let point = self.frame.read().point(pixel);
        let snapped = self
            .figure
            .with(|figure| [0, 1].map(|axis| figure.axes[axis].snap(point[axis])));
        self.moved.inspect(|moved| moved.run(snapped));
    }

    /// A mouse moves the handle from anywhere, unless the chart is zoomed in, when dragging pans. A finger drags only
    /// the handle itself, so that the page still scrolls. A tap or a click always moves it.
    pub fn press(self, event: ev::PointerEvent) {
        let pixel = self.pixel(&event);
        let on_grip = event_target::<Element>(&event)
            .class_list()
            .contains("handle");
        self.pointer.set(Some(pixel));
        if event.button() != 0
            || self.moved.is_none()
            || !(on_grip || self.frame.read().holds(pixel))
        {
            return;
        }
        event.prevent_default();
        self.plot
            .get()
            .map(|plot| plot.set_pointer_capture(event.pointer_id()));
        self.grip.get().map(|grip| grip.focus());
        let is_direct = event.pointer_type() == "mouse" && !self.is_zoomed();
        self.hold.set(Some(if on_grip || is_direct {
            Hold::Handle
        } else {
            Hold::Ground(pixel, false)
        }));
        if is_direct && !on_grip {
            self.move_handle(pixel);
        }
    }

    pub fn glide(self, event: ev::PointerEvent) {
        let pixel = self.pixel(&event);
        self.pointer.set(Some(pixel));
        match self.hold.get() {
            Some(Hold::Handle) => self.move_handle(pixel),
            Some(Hold::Ground(from, dragged))
                if dragged || (pixel[0] - from[0]).hypot(pixel[1] - from[1]) > 5.0 =>
            {
                self.hold.set(Some(Hold::Ground(pixel, true)));
                let [from, to] = [from, pixel].map(|pixel| self.frame.read().point(pixel));
                self.view(1.0, from, to);
            }
            _ => {}
        }
    }

    pub fn lift(self) {
        if let Some(Hold::Ground(pixel, false)) = self.hold.get() {
            self.move_handle(pixel);
        }
        self.hold.set(None);
    }

    pub fn leave(self) {
        self.hold.set(None);
        self.pointer.set(None);
    }

    /// The wheel zooms with Ctrl held, which is also how a touchpad's pinch arrives.
    pub fn wheel(self, event: ev::WheelEvent) {
        if self.zoom.is_some() && (event.ctrl_key() || event.meta_key()) {
            event.prevent_default();
            let point = self.frame.read().point(self.pixel(&event));
            self.view(
                (-event.delta_y() / 100.0).clamp(-0.4, 0.4).exp(),
                point,
                point,
            );
        }
    }

    /// Zooms by a factor, bringing the handle, if it is in sight, to the centre.
    pub fn zoom_by(self, factor: f64) {
        let (centre, handle) = self.figure.with(|figure| {
            (
                figure
                    .axes
                    .each_ref()
                    .map(|axis| axis.range[0].midpoint(axis.range[1])),
                figure.handle,
            )
        });
        let in_sight =
            handle.filter(|handle| self.frame.with(|frame| frame.holds(frame.pixel(*handle))));
        self.view(factor, in_sight.unwrap_or(centre), centre);
    }

    fn view(self, factor: f64, from: Point, to: Point) {
        let ranges = self.figure.read().zoomed(factor, from, to);
        self.zoom.map(|zoom| zoom.set(ranges));
    }

    pub fn nudge(self, event: ev::KeyboardEvent) {
        let (axis, direction) = match event.key().as_str() {
            "ArrowLeft" => (0, -1.0),
            "ArrowRight" => (0, 1.0),
            "ArrowDown" => (1, -1.0),
            "ArrowUp" => (1, 1.0),
            _ => return,
        };
        event.prevent_default();
        let (point, scale) = self
            .figure
            .with(|figure| (figure.handle, figure.axes[axis].clone()));
        if let Some((mut point, moved)) = point.zip(self.moved) {
            point[axis] = scale.snap(
                point[axis]
                    + direction * scale.grain() * if event.shift_key() { 1.0 } else { 10.0 },
            );
            moved.run(point);
        }
    }
}
