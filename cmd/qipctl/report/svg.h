// A small plot in SVG, with labelled axes. Colours and fonts come from the
// style sheet of the page.

#ifndef CMD_QIPCTL_REPORT_SVG_H_
#define CMD_QIPCTL_REPORT_SVG_H_

#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace qip {

struct Xy {
  double x;
  double y;
};

// All the text that it is given must be markup already.
class Plot {
 public:
  // Shows the rectangle from `low` to `high`.
  Plot(Xy low, Xy high);

  void Polygon(absl::Span<const Xy> corners, absl::string_view attributes,
               absl::string_view tip);
  void Dot(Xy at, double radius, absl::string_view attributes,
           absl::string_view tip);
  void Specks(absl::Span<const Xy> places);

  // Beside `at`, unless that is too near to an earlier label.
  void Label(Xy at, absl::string_view text);

  std::string Finish(absl::string_view x_name, absl::string_view y_name,
                     absl::string_view caption) const;

 private:
  Xy ToPixels(Xy at) const;

  Xy low_;
  Xy high_;
  std::string body_;
  std::vector<Xy> labels_;
};

}  // namespace qip

#endif  // CMD_QIPCTL_REPORT_SVG_H_
