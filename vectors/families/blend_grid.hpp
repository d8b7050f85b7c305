// A product of equations, sources and destinations, with a pixel for each cell.
#pragma once

#include "vectors/families/suite.hpp"

namespace msaaref {

/// Alpha takes the same factors, or their alpha where they are a colour's (17.2).
TargetBlend equation(BlendFactor source, BlendFactor dest, BlendOp op = BlendOp::Add,
                     std::uint8_t write_mask = 0xf);

struct GridEquation {
  TargetBlend state;
  Float4 factor = kWhite;
  std::vector<Output> outputs;
};

struct BlendGrid {
  std::vector<GridEquation> equations;
  std::vector<Float4> sources;
  std::vector<Float4> destinations;  ///< Each becomes the nearest colour that the format holds.
};

/// The vector has one sample a pixel, because none of this depends on the count.
void add_grid(const Suite& suite, const std::string& name, Format format,
              const std::string& purpose, const BlendGrid& grid);

/// Every format that blends, under equations that have each factor and operation.
void add_format_blends(const Suite& suite);

}  // namespace msaaref
