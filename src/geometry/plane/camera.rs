//! Panning and zooming: which part of a model fills the frame.

use std::ops::Range;

use super::model::Plane;
use crate::geometry::Point;

const LEAST_ZOOM: f64 = 0.5;
const GREATEST_ZOOM: f64 = 500.0;
/// How far the centre may stray, in the model's units.
const FARTHEST: f64 = 12.0;
/// Pixels kept clear around the first framing, for labels.
const MARGIN: f64 = 30.0;

const LOWER_SHARE: f64 = 0.45;

/// A change to the first framing. The default is no change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    shift: Point,
    zoom: f64,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            shift: Point::default(),
            zoom: 1.0,
        }
    }
}

/// A frame of pixels showing a model, with y running downwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub plane: Plane,
    pub width: f64,
    pub height: f64,
    /// Pixels to one unit of the model.
    pub scale: f64,
    centre: Point,
    camera: Camera,
}

impl Viewport {
    /// Frames the triangle 0, 1, ∞ up to the height `top`, then applies the camera.
    pub fn new(plane: Plane, top: f64, size: (f64, f64), camera: Camera) -> Self {
        Self::framing(plane, -0.1..1.1, top, 0.0, size, camera)
    }

    /// Wide enough for the fundamental domain too, and with part of the lower half-plane.
    pub fn with_domain(plane: Plane, top: f64, size: (f64, f64), camera: Camera) -> Self {
        Self::framing(plane, -0.5..1.0, top, LOWER_SHARE, size, camera)
    }

    /// Frames the real parts `across` and the heights up to `top`. `below` is how far the frame
    /// goes under the real line, as a share of how far it goes above.
    pub fn framing(
        plane: Plane,
        across: Range<f64>,
        top: f64,
        below: f64,
        (width, height): (f64, f64),
        camera: Camera,
    ) -> Self {
        let half_plane = |top: f64| {
            let centre = Point::new(across.start.midpoint(across.end), top * (1.0 - below) / 2.0);
            (
                centre,
                Point::new(across.end - across.start, top * (1.0 + below)),
            )
        };
        let (centre, extent) = match plane {
            Plane::Disk { .. } => (Point::default(), Point::new(2.0, 2.0)),
            Plane::Squeezed => half_plane(Plane::SQUEEZED_TOP),
            Plane::ToScale => half_plane(top),
        };
        let fit = ((width - 2.0 * MARGIN) / extent.x)
            .min((height - 2.0 * MARGIN.min(height / 8.0)) / extent.y)
            .max(1.0);
        let centre = centre.shifted(camera.shift.x, camera.shift.y);
        Self {
            plane,
            width,
            height,
            scale: fit * camera.zoom,
            centre,
            camera,
        }
    }

    pub fn pixel(&self, point: Point) -> Point {
        Point {
            x: self.width / 2.0 + (point.x - self.centre.x) * self.scale,
            y: self.height / 2.0 - (point.y - self.centre.y) * self.scale,
        }
    }

    /// The view of what this one would see in a mirror along the real line.
    pub fn reflected(self) -> Self {
        Self {
            centre: Point::new(self.centre.x, -self.centre.y),
            ..self
        }
    }

    /// The nearest pixel that is at least `margin` within the frame.
    pub fn kept_inside(&self, pixel: Point, margin: f64) -> Point {
        let inside = |place: f64, length: f64| place.min(length - margin).max(margin);
        Point::new(inside(pixel.x, self.width), inside(pixel.y, self.height))
    }

    pub fn size(&self) -> (f64, f64) {
        (self.width, self.height)
    }

    pub fn middle(&self) -> Point {
        Point {
            x: self.width / 2.0,
            y: self.height / 2.0,
        }
    }

    /// Whether anything within `reach` of a pixel is in the frame.
    pub fn shows(&self, pixel: Point, reach: f64) -> bool {
        (-reach..=self.width + reach).contains(&pixel.x)
            && (-reach..=self.height + reach).contains(&pixel.y)
    }

    /// The camera that magnifies by `factor` and brings what is at the pixel `from` to `to`.
    pub fn moved(&self, from: Point, to: Point, factor: f64) -> Camera {
        let zoom = (self.camera.zoom * factor).clamp(LEAST_ZOOM, GREATEST_ZOOM);
        let middle = self.middle();
        let scale = self.scale * zoom / self.camera.zoom;
        let x = self.camera.shift.x + (from.x - middle.x) / self.scale - (to.x - middle.x) / scale;
        let y = self.camera.shift.y - (from.y - middle.y) / self.scale + (to.y - middle.y) / scale;
        Camera {
            shift: Point {
                x: x.clamp(-FARTHEST, FARTHEST),
                y: y.clamp(-FARTHEST, FARTHEST),
            },
            zoom,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gesture_keeps_its_point_under_the_finger() {
        let view = |camera| Viewport::new(Plane::ToScale, 2.0, (800.0, 400.0), camera);
        let before = view(Camera::default());
        let point = Point::new(0.2, 0.7);
        let to = Point::new(90.0, 35.0);
        let after = view(before.moved(before.pixel(point), to, 3.0));
        assert!(
            after.pixel(point).distance(to) < 1e-9
                && (after.scale / before.scale - 3.0).abs() < 1e-9
        );
    }
}
