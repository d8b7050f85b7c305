#include "model/numeric/srgb.hpp"

#include <array>
#include <mutex>

#include "model/numeric/binary.hpp"

namespace msaaref {
namespace {

constexpr int kWhite = 2550;

struct Entry {
  std::once_flag computed;
  Exact exact;
  double rounded = 0;
};

// The constants are taken as the decimals that the specification prints.
Exact decode(int tenths) {
  const Exact encoded = Exact(tenths) / kWhite;
  if (encoded <= Exact(4045) / 100000) return (encoded * 100 / 1292).reduced();
  const Exact base = ((encoded * 1000 + 55) / 1055).reduced();
  const Exact cube = base * base * base;
  return (cube * cube * cube * cube).root(5, 192);
}

const Entry& entry(int tenths) {
  static std::array<Entry, kWhite + 1> table;
  Entry& found = table.at(tenths);
  std::call_once(found.computed, [&] {
    found.exact = decode(tenths);
    found.rounded = found.exact.to_double();
  });
  return found;
}

}  // namespace

const Exact& srgb_to_linear(int tenths) {
  return entry(tenths).exact;
}

double srgb_threshold(int tenths) {
  if (tenths < 0 || tenths > kWhite) return tenths < 0 ? -kInfinity : kInfinity;
  return entry(tenths).rounded;
}

int srgb_code(const Exact& linear, int offset) {
  // Rounding is monotonic, so doubles that differ are ordered as the exact values are.
  const double rounded = linear.to_double();
  int low = 0;
  int high = 255;
  while (low < high) {
    const int middle = (low + high) / 2;
    const Entry& threshold = entry(10 * middle + offset);
    if (rounded == threshold.rounded ? linear >= threshold.exact : rounded > threshold.rounded) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

}  // namespace msaaref
