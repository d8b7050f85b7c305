// The slips about samples. They have parameters, such as which sample, and their names say those.
#pragma once

#include <optional>

#include "conformance/diagnosis/deviations/deviation.hpp"

namespace msaaref {

/// One entry of the table of positions is wrong.
Deviations position_slips(int samples, int sample);

/// Sample i holds what `order[i]` should, or else lies where that one should.
Deviations order_slips(const std::vector<int>& order);
/// The same for two samples' colours, at any count.
Deviations swap_slips(int a, int b);
bool is_order_slip(std::string_view name);

std::optional<Deviation> sample_slip_named(std::string_view name);

}  // namespace msaaref
