// 16.3 to 16.5, 22.4.7, 22.4.21 to 22.4.25: what a pixel program reads.
#pragma once

#include "model/ideal/pixel_shader.hpp"

namespace msaaref {

/// For every input but a literal.
Exact read_input(const IdealShader& shader, Input input, int component);
Interval read_input(const AllowedShader& shader, Input input, int component);

}  // namespace msaaref
