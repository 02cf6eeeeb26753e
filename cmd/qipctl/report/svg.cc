#include "cmd/qipctl/report/svg.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "absl/strings/str_format.h"

namespace qip {
namespace {

constexpr double kLeft = 62;
constexpr double kTop = 12;
constexpr double kSide = 280;

// Up to five round whole numbers in [low, high].
std::vector<double> Ticks(double low, double high) {
  double step =
      std::max(1.0, std::pow(10, std::floor(std::log10((high - low) / 4))));
  for (const double factor : {2.0, 2.5, 2.0}) {
    if ((high - low) / step >= 5) step *= factor;
  }
  std::vector<double> ticks;
  for (auto i = static_cast<int64_t>(std::ceil(low / step));
       static_cast<double>(i) * step <= high; ++i) {
    ticks.push_back(static_cast<double>(i) * step);
  }
  return ticks;
}

// 250000 as it is, and 2500000000 as 2.5e9.
std::string TickText(double value) {
  if (std::abs(value) < 1e6) return absl::StrFormat("%.0f", value);
  const double exponent = std::floor(std::log10(std::abs(value)));
  return absl::StrFormat("%ge%.0f", value / std::pow(10, exponent), exponent);
}

}  // namespace

Plot::Plot(Xy low, Xy high) : low_(low), high_(high) {}

Xy Plot::ToPixels(Xy at) const {
  return {kLeft + kSide * (at.x - low_.x) / (high_.x - low_.x),
          kTop + kSide * (high_.y - at.y) / (high_.y - low_.y)};
}

void Plot::Polygon(absl::Span<const Xy> corners, absl::string_view attributes,
                   absl::string_view tip) {
  body_ += "<polygon points='";
  for (const Xy corner : corners) {
    const auto [x, y] = ToPixels(corner);
    absl::StrAppendFormat(&body_, "%.1f,%.1f ", x, y);
  }
  absl::StrAppendFormat(&body_, "' %s><title>%s</title></polygon>", attributes,
                        tip);
}

void Plot::Dot(Xy at, double radius, absl::string_view attributes,
               absl::string_view tip) {
  const auto [x, y] = ToPixels(at);
  absl::StrAppendFormat(
      &body_,
      "<circle cx='%.1f' cy='%.1f' r='%.1f' %s><title>%s</title></circle>", x,
      y, radius, attributes, tip);
}

void Plot::Specks(absl::Span<const Xy> places) {
  body_ += "<path class='specks' d='";
  for (const Xy place : places) {
    if (place.x < low_.x || place.x > high_.x || place.y < low_.y ||
        place.y > high_.y)
      continue;
    const auto [x, y] = ToPixels(place);
    absl::StrAppendFormat(&body_, "M%.0f %.0fh0", x, y);
  }
  body_ += "'/>";
}

void Plot::Label(Xy at, absl::string_view text) {
  const Xy place = ToPixels(at);
  const auto crowds = [&](Xy other) {
    return std::abs(other.x - place.x) < 30 && std::abs(other.y - place.y) < 12;
  };
  if (std::ranges::any_of(labels_, crowds)) return;
  labels_.push_back(place);
  absl::StrAppendFormat(&body_, "<text x='%.0f' y='%.0f'>%s</text>",
                        place.x + 6, place.y - 6, text);
}

std::string Plot::Finish(absl::string_view x_name, absl::string_view y_name,
                         absl::string_view caption) const {
  std::string svg = absl::StrFormat(
      "<figure><svg viewBox='0 0 364 336' role='img' aria-label='%s'>%s"
      "<rect class='frame' x='%g' y='%g' width='%g' height='%g'/>",
      caption, body_, kLeft, kTop, kSide, kSide);
  for (const double tick : Ticks(low_.x, high_.x)) {
    absl::StrAppendFormat(
        &svg,
        "<path class='frame' d='M%1$.1f %2$gv4'/>"
        "<text x='%1$.1f' y='%2$g' dy='16' text-anchor='middle'>%3$s</text>",
        ToPixels({tick, 0}).x, kTop + kSide, TickText(tick));
  }
  for (const double tick : Ticks(low_.y, high_.y)) {
    absl::StrAppendFormat(&svg,
                          "<path class='frame' d='M%1$g %2$.1fh-4'/>"
                          "<text x='%1$g' y='%2$.1f' dx='-6' dy='4' "
                          "text-anchor='end'>%3$s</text>",
                          kLeft, ToPixels({0, tick}).y, TickText(tick));
  }
  absl::StrAppendFormat(
      &svg,
      "<text class='axis' x='%g' y='330'>%s</text>"
      "<text class='axis' transform='translate(12 %g) rotate(-90)'>%s</text>"
      "</svg><figcaption>%s</figcaption></figure>\n",
      kLeft + kSide / 2, x_name, kTop + kSide / 2, y_name, caption);
  return svg;
}

}  // namespace qip
