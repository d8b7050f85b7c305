// The model's internal entry points, which take what the public ones fix. They do not validate the
// scene, so that it may be one that only a simulated or an older device would draw.
#pragma once

#include "model/allowed/latitude.hpp"
#include "model/engine/executor.hpp"
#include "msaaref/render.hpp"

namespace msaaref {

struct Stages;

/// The frame of a device that has these stages: defined_frame(), sooner.
Frame render_through(const Stages& stages, const Scene& scene, const Executor& executor = {});

/// The same in some areas, which must not overlap. Other pixels and the queries mean nothing.
Frame render_areas(const Stages& stages, const Scene& scene, std::span<const Rect> areas,
                   const Executor& executor = {});

/// Both take the specification's stages, and can be given no others.
Expectation expect_within(const Latitude& latitude, const Scene& scene,
                          const Executor& executor = {});
std::optional<ExpectedPlane> expect_from_inputs(const Scene& scene, const std::string& plane,
                                                const Frame& observed, const Latitude& latitude);
/// One rendering gives all the planes that follow from a source. This keeps the others in `kept`,
/// for calls that differ only in `plane`.
std::optional<ExpectedPlane> expect_from_inputs(const Scene& scene, const std::string& plane,
                                                const Frame& observed, const Latitude& latitude,
                                                Expectation& kept);

/// The same as expect_within() in an area, at the cost of that area; or of the whole target, if the
/// scene has depth of field. Other pixels and the queries mean nothing.
Expectation expect_area(const Latitude& latitude, const Scene& scene, const Rect& area,
                        const Executor& executor = {});

}  // namespace msaaref
