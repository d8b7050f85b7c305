#include "conformance/agents/replay/options.hpp"

#include <stdexcept>

namespace msaaref::agent {
namespace {

std::string spelt(const std::vector<FeatureLevel>& levels) {
  std::string text;
  for (std::size_t i = levels.size(); i-- > 0;) {
    text += level_name(levels[i]) + (i > 1 ? ", " : i == 1 ? " or " : "");
  }
  return text;
}

}  // namespace

Options parse_options(const std::vector<std::string>& arguments,
                      const std::vector<FeatureLevel>& levels) {
  Options options{.levels = levels};
  for (auto at = arguments.begin(); at != arguments.end(); ++at) {
    const std::string& option = *at;
    const auto value = [&] {
      if (++at == arguments.end()) throw std::invalid_argument(option + " needs a value");
      return *at;
    };
    if (option == "--warp") {
      options.warp = true;
    } else if (option == "--debug-layer") {
      options.debug_layer = true;
    } else if (option == "--adapter") {
      options.adapter = value();
    } else if (option == "--feature-level") {
      const std::string name = value();
      std::erase_if(options.levels, [&](auto level) { return level_name(level) != name; });
      if (options.levels.empty()) {
        throw std::invalid_argument("--feature-level is " + spelt(levels) + ", not " + name);
      }
    } else {
      throw std::invalid_argument(
          "unknown option " + option +
          "; there are --warp, --adapter, --feature-level and --debug-layer");
    }
  }
  if (options.warp && !options.adapter.empty()) {
    throw std::invalid_argument("--warp and --adapter exclude each other");
  }
  return options;
}

void note_options(Gpu& gpu, const Options& options, bool has_debug_layer) {
  if (options.warp && gpu.info.details.at("stack") != "warp") {
    gpu.info.name += " (not WARP)";
    gpu.info.details["note"] = "this is not WARP: the request for WARP was given the usual device";
  }
  gpu.info.details["feature_level"] = level_name(gpu.level);
  if (options.debug_layer) {
    gpu.info.details["debug_layer"] =
        has_debug_layer
            ? "on"
            : "missing, so nothing was validated; it comes with Windows' Graphics Tools";
  }
}

}  // namespace msaaref::agent
