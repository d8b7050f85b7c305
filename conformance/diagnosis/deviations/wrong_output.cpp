// Wrong stages that test, blend, store and resolve.
#include "conformance/diagnosis/deviations/replace.hpp"
#include "conformance/diagnosis/deviations/wrong_stages.hpp"

namespace msaaref::wrong {
namespace {

// The first sample that an invocation tests decides for all.
void test_once(std::function<SampleMasks(const SampleTests&)>& stage) {
  replace(stage, [](const auto& test, const SampleTests& tests) {
    SampleMasks passed = test(tests);
    for (std::size_t lane = 0; !tests.at.state.per_sample && lane < tests.at.lanes.size(); ++lane) {
      const SampleMask tested = tests.tested[lane];
      passed[lane] = (passed[lane] & tested & (0 - tested)) != 0 ? tested : 0;
    }
    return passed;
  });
}

// `code(channel, value)` converts for the channels that `applies` to.
template <class Applies, class Code>
void convert_by(DeviantScene& deviant, Applies applies, Code code) {
  in_each_arithmetic(deviant, [&](auto& stages) {
    replace(stages.to_code, [=](const auto& to_code, const Channel& channel, const auto& value) {
      return applies(channel) && !is_nan(value) ? code(channel, value) : to_code(channel, value);
    });
  });
}

bool is_small_float(const Channel& channel) {
  return channel.encoding == Encoding::Float && channel.bits < 32;
}

}  // namespace

void take_depth_at_center(DeviantScene& deviant) {
  in_each_arithmetic(deviant, []<class Number>(Arithmetic<Number>& stages) {
    replace(stages.sample_depth, [](const auto& depth, const Invocations& at, int sample) {
      if (depth_output(at.state) != nullptr) return depth(at, sample);
      return depth_at<Number>(at.across, at.points(Site::Center));
    });
  });
}

// By one unit in the last place of a float32, which each pass on its own may be.
void drift_depth_when_testing_only(DeviantScene& deviant) {
  in_each_arithmetic(deviant, []<class Number>(Arithmetic<Number>& stages) {
    replace(stages.sample_depth, [](const auto& depth, const Invocations& at, int sample) {
      const bool drifts = !at.state.draw.depth_stencil.depth_write &&
                          depth_output(at.state) == nullptr &&
                          !at.across.is_flat({Attribute::Depth});
      return depth(at, sample) * Number(drifts ? 1 + 0x1p-23 : 1);
    });
  });
}

// A conversion keeps the order, so only depths that convert to what is stored can differ.
void compare_depth_unconverted(DeviantScene& deviant) {
  replace(deviant.stages().test_depth, [](const auto& test, const SampleTests& tests) {
    const DrawState& state = tests.at.state;
    const DepthOrder order(state);
    SampleMasks passed = test(tests);
    for (std::size_t lane = 0; lane < tests.at.lanes.size(); ++lane) {
      for (SampleMask rest = tests.tested[lane]; rest != 0; rest &= rest - 1) {
        const int sample = std::countr_zero(rest);
        const Bits stored = tests.stored[sample][lane];
        if (order(tests.depth[sample][lane]) != order(stored)) continue;
        Invocation own = tests.at.lanes[lane];
        own.sample = state.per_sample ? sample : 0;
        const Invocations at(tests.at.primitive, tests.at.across, {&own, 1});
        const Arithmetic<Exact>& stages = state.stages.exact;
        const Exact z = stages.clamp_depth(stages.sample_depth(at, sample), state);
        const bool kept = passes(state.draw.depth_stencil.depth_func, z,
                                 decode(state.depth_format->channels[0], stored));
        passed[lane] = (passed[lane] & ~(1U << sample)) | (kept ? 1U << sample : 0);
      }
    }
    return passed;
  });
}

void clamp_depth_to_unit(DeviantScene& deviant) {
  in_each_arithmetic(deviant, [](auto& stages) {
    stages.clamp_depth = [](const auto& z, const DrawState&) { return clamp(z, 0, 1); };
  });
}

void test_depth_once(DeviantScene& deviant) {
  test_once(deviant.stages().test_depth);
}

void test_stencil_once(DeviantScene& deviant) {
  test_once(deviant.stages().test_stencil);
}

void count_pixels(DeviantScene& deviant) {
  deviant.stages().count_visible = [](const DrawState&, SampleMask, SampleMask visible) {
    return visible != 0 ? 1 : 0;
  };
}

void keep_alpha_with_coverage_output(DeviantScene& deviant) {
  deviant.stages().alpha_sets_coverage = [](const DrawState& state) {
    return state.draw.blend.alpha_to_coverage;
  };
}

void invert_alpha_coverage(DeviantScene& deviant) {
  in_each_arithmetic(deviant, []<class Number>(Arithmetic<Number>& stages) {
    replace(
        stages.alpha_samples, [](const auto& count, const Invocations& at, const Number& alpha) {
          const Number share = clamp(alpha, 0, 1);
          const Number between = is_less(share, 1) * is_less(Number(0) - share, 0);
          return mix(count(at, alpha),
                     truncate((Number(1) - share) * Number(at.state.target.samples + 1)), between);
        });
  });
}

void test_alpha_at(DeviantScene& deviant, double threshold) {
  in_each_arithmetic(deviant, [&]<class Number>(Arithmetic<Number>& stages) {
    stages.alpha_samples = [threshold](const Invocations& at, const Number& alpha) {
      return (Number(1) - is_less(clamp(alpha, 0, 1), threshold)) * Number(at.state.target.samples);
    };
  });
}

void blend_encoded(DeviantScene& deviant) {
  in_each_arithmetic(deviant, [](auto& stages) {
    replace(stages.write_color, [](const auto& write, ColorState target, auto source,
                                   const auto& stored, const auto& all) {
      for (int i = 0; target.blend.enable && i < target.format.channel_count; ++i) {
        Channel& channel = target.format.channels[i];
        if (channel.encoding != Encoding::Srgb) continue;
        const auto code = to_code(channel, source[i]);
        channel.encoding = Encoding::Unorm;
        source[i] = from_code(channel, code);
      }
      return write(target, source, stored, all);
    });
  });
}

void blend_coarsely(DeviantScene& deviant) {
  blend_with_extra_bits(deviant, -2);
}

void truncate_stores(DeviantScene& deviant) {
  store_rounding_from(deviant, 10);
}

void narrow_to_nearest(DeviantScene& deviant) {
  convert_by(deviant, is_small_float, [](const Channel& channel, const auto& value) {
    return round_to(value, precision_of(channel), Rounding::NearestEven);
  });
}

void flush_small_floats(DeviantScene& deviant) {
  convert_by(deviant, is_small_float,
             []<class Number>(const Channel& channel, const Number& value) {
               const Number code = to_code(channel, value);
               return code * (Number(1) - is_less(abs(code), 0x1p-14));
             });
}

void wrap_integers(DeviantScene& deviant) {
  convert_by(
      deviant, [](const Channel& channel) { return channel.is_integer(); },
      [](const Channel&, const auto& value) { return truncate(clamp(value, -0x1p32, 0x1p32)); });
}

void resolve_only(DeviantScene& deviant, std::size_t samples) {
  in_each_arithmetic(deviant, [&](auto& stages) {
    replace(stages.resolve,
            [samples](const auto& resolve, const Channel& channel, auto codes, const auto& all) {
              return resolve(channel, codes.first(std::min(samples, codes.size())), all);
            });
  });
}

void truncate_resolves(DeviantScene& deviant) {
  resolve_rounding_from(deviant, 10);
}

}  // namespace msaaref::wrong
