// A toric surface's fan, and a divisor's polygon.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "reports/pictures/canvas.hpp"
#include "reports/pictures/pictures.hpp"
#include "surfaces/notation/divisor_text.hpp"
#include "surfaces/shift.hpp"

namespace nefcheck {
namespace {

constexpr double kMaxDottedRadius = 30;

const Fan& fan_to_draw(const Surface& surface) {
  if (!surface.data().fan) {
    throw InputError(shorten(surface.name()) + " is not given as a toric surface, so it has no fan");
  }
  return *surface.data().fan;
}

double coordinate(const Integer& value) {
  if (abs(value) > power(10, 12)) throw InputError("the picture would need coordinates beyond 10^12");
  return static_cast<double>(value.word());
}

Canvas canvas_around(const std::string& title, const Polygon& points) {
  Point low = points[0];
  Point high = points[0];
  for (const Point point : points) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  const Point centre{std::round((low.x + high.x) / 2), std::round((low.y + high.y) / 2)};
  return {title, centre, std::ceil(std::max(high.x - low.x, high.y - low.y) * 0.55) + 1};
}

template <class Inside>
void draw_lattice(Canvas& canvas, Inside inside) {
  const Polygon frame = canvas.frame();
  canvas.outline(frame, "grid");
  if (frame[2].x - frame[0].x > 2 * kMaxDottedRadius) return;
  for (auto y = std::llround(frame[0].y); y <= std::llround(frame[2].y); ++y) {
    for (auto x = std::llround(frame[0].x); x <= std::llround(frame[2].x); ++x) {
      const bool counts = inside(Ray{x, y});
      canvas.dot({static_cast<double>(x), static_cast<double>(y)}, counts ? 3.5 : 1.5, counts ? "point" : "faint");
    }
  }
}

}  // namespace

std::string fan_svg(const Surface& surface) {
  const Fan& fan = fan_to_draw(surface);
  Polygon tips;
  for (const Ray& ray : fan.rays) tips.push_back({coordinate(ray.x), coordinate(ray.y)});
  Canvas canvas = canvas_around("The fan of " + surface.name(), tips);
  canvas.outline(tips, "area");
  draw_lattice(canvas, [](const Ray&) { return false; });
  for (std::size_t i = 0; i < fan.size(); ++i) {
    canvas.arrow({}, tips[i], "ray");
    if (fan.size() > 40) continue;
    const Point pixel = canvas.place(tips[i]);
    canvas.label({pixel.x, pixel.y + (tips[i].y < 0 ? 14 : -14)},
                 shorten(linear_combination(surface.basis(), fan.classes[i]), 24) + " [" +
                     surface.data().unscaled(fan.squares[i]).get_str() + "]");
  }
  canvas.legend_line("ray", "curve [square]");
  canvas.axes("x", "y");
  return canvas.svg();
}

std::string polygon_svg(const Surface& surface, const Divisor& divisor) {
  const Fan& fan = fan_to_draw(surface);
  const Divisor a = ray_coefficients(fan, divisor);
  Polygon corners;  // Where neighbouring edges meet. The polygon lies in their convex hull.
  for (std::size_t i = 0; i < fan.size(); ++i) {
    const std::size_t j = fan.next(i);
    const double index = coordinate(cross(fan.rays[i], fan.rays[j]));
    corners.push_back({coordinate(a[j] * fan.rays[i].y - a[i] * fan.rays[j].y) / index,
                       coordinate(a[i] * fan.rays[j].x - a[j] * fan.rays[i].x) / index});
  }
  Canvas canvas =
      canvas_around("The polygon of " + format_divisor(surface, divisor) + " on " + surface.name(), corners);
  Polygon polygon = canvas.frame();
  for (std::size_t i = 0; i < fan.size(); ++i) {
    const HalfPlane half = HalfPlane::of(fan.rays[i].x, fan.rays[i].y, a[i]);
    canvas.outline(chord(canvas.frame(), half), "wall", false);
    polygon = clip(polygon, half);
  }
  canvas.outline(polygon, "area");
  draw_lattice(canvas, [&](const Ray& m) {
    for (std::size_t i = 0; i < fan.size(); ++i) {
      if (m.x * fan.rays[i].x + m.y * fan.rays[i].y + a[i] < 0) return false;
    }
    return true;
  });
  canvas.legend_text("h0 = " + cohomology(surface, divisor).h0.str());
  canvas.legend_line("area", "polygon");
  canvas.legend_line("wall", "a ray's edge");
  canvas.axes("x", "y");
  return canvas.svg();
}

}  // namespace nefcheck
