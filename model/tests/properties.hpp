// What seeded properties are written with.
#pragma once

#include <sstream>

#include <rapidcheck.h>

#include <boost/multiprecision/cpp_int.hpp>

#include "testing.hpp"

namespace msaaref::test {

using Rational = boost::multiprecision::number<boost::multiprecision::cpp_rational_backend,
                                               boost::multiprecision::et_off>;

template <class Property>
void holds(Property property, int trials = 150) {
  rc::detail::TestParams params;
  params.seed = 1;
  params.maxSuccess = trials;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, params);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  INFO(message.str());
  CHECK(result.template is<rc::detail::SuccessResult>());
}

inline int pick(int from, int to) {
  return *rc::gen::resize(100, rc::gen::inRange(from, to + 1));
}

inline Rational rational(double value) {
  return Rational(value);
}

inline Rational floor_of(const Rational& value) {
  const Rational whole(numerator(value) / denominator(value));
  return whole > value ? whole - 1 : whole;
}

}  // namespace msaaref::test
