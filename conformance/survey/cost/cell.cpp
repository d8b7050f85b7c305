#include "conformance/survey/cost/cell.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace msaaref {

Cell cut_off_negative(Cell& cell, const Affine& function) {
  if (std::ranges::none_of(cell, [&](const Corner& at) { return function.at(at) > 0; })) {
    return std::exchange(cell, {});
  }
  if (std::ranges::none_of(cell, [&](const Corner& at) { return function.at(at) < 0; })) return {};
  Cell positive;
  Cell negative;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const Corner& from = cell[i];
    const Corner& to = cell[(i + 1) % cell.size()];
    const double here = function.at(from);
    const double there = function.at(to);
    if (here >= 0) positive.push_back(from);
    if (here <= 0) negative.push_back(from);
    if (here * there >= 0) continue;
    const double t = here / (here - there);
    const Corner crossing{from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])};
    positive.push_back(crossing);
    negative.push_back(crossing);
  }
  cell = std::move(positive);
  return negative;
}

double area_of(const Cell& cell) {
  double twice = 0;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    const Corner& next = cell[(i + 1) % cell.size()];
    twice += cell[i][0] * next[1] - next[0] * cell[i][1];
  }
  return std::abs(twice) / 2;
}

}  // namespace msaaref
