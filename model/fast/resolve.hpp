// The resolve of a run of pixels, with the bits that Resolver gives for each.
#pragma once

#include "model/fast/engine.hpp"
#include "model/ideal/resolve.hpp"

namespace msaaref::fast {

struct PixelRun {
  std::size_t first = 0;
  std::size_t end = 0;
};

void resolve(Engine engine, const Resolver& resolver, const Plane& source, const PixelRun& run,
             const Rules& rules, Plane& dest);
void resolve(Engine engine, const Resolver& resolver, const Plane& source, const PixelRun& run,
             AllowedPlane& dest);
void resolve(Engine engine, const Resolver& resolver, const AllowedPlane& source,
             const PixelRun& run, AllowedPlane& dest);

}  // namespace msaaref::fast
