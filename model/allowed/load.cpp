// A load converts as 3.2 allows. A mean in a shader is float32 arithmetic, like the resolve's.
#include "model/allowed/load.hpp"

#include "model/allowed/resolve.hpp"
#include "model/ideal/load.hpp"
#include "model/ideal/shader_inputs.hpp"

namespace msaaref {

Interval allowed_load(const AllowedState& state, const AllowedInvocation& at, Input input,
                      int component) {
  const Target& source = *state.source;
  const Reduce reduce = state.draw.shader.reduce;
  const std::size_t first = reduce == Reduce::None ? named_sample(state, at.sample) : 0;
  if (first >= static_cast<std::size_t>(source.samples)) return Interval::anything();
  const std::optional<LoadedChannel> loaded = loaded_channel(source, input, component);
  if (!loaded) return missing_component(component);
  const std::optional<std::size_t> index = loaded_index(source, at.x, at.y, first);
  if (!index) return 0.0;

  const Channel& channel = loaded->channel;
  std::vector<Interval> codes(reduce == Reduce::None ? 1 : source.samples);
  for (std::size_t i = 0; i < codes.size(); ++i) {
    codes[i] = codes_of(channel, state.source_bounds(loaded->plane, *index + i, loaded->index));
    if (is_open(codes[i])) return Interval::anything();
  }
  if (reduce == Reduce::Mean && codes.size() > 1) {
    return allowed_mean<Interval>(channel, codes, false, state.latitude);
  }
  const auto value_of = [&](const Interval& code) {
    return channel.is_integer() ? code : in_float32_range(allowed_values(channel, code));
  };
  Interval best = value_of(codes[0]);
  for (const Interval& code : std::span(codes).subspan(1)) {
    best = reduce == Reduce::Min ? min(best, value_of(code)) : max(best, value_of(code));
  }
  return best;
}

}  // namespace msaaref
