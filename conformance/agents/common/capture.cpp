#include "conformance/agents/common/capture.hpp"

#include <cstdio>

#include "model/scene/steps.hpp"

/// For a debugger to stop at.
extern "C" [[gnu::noinline]] void msaaref_marker(const char* name) {
  std::fprintf(stderr, "msaaref: %s\n", name);
  std::fflush(stderr);
}

namespace msaaref::agent {
namespace {

class Capture;
const Capture* current = nullptr;

class Capture {
 public:
  Capture(const Fields& given, const std::vector<Marker>& markers)
      : checks(given), markers_(markers) {
    current = this;
    mark(Mark::Start);
  }
  Capture(const Capture&) = delete;
  Capture& operator=(const Capture&) = delete;
  ~Capture() {
    mark(Mark::Stop);
    current = nullptr;
  }

  void mark(Mark kind, const std::string& name = {}) const {
    for (const Marker& marker : markers_) marker(kind, name);
  }

  const Fields& checks;

 private:
  const std::vector<Marker>& markers_;
};

std::string name_of_step(const Scene& scene, const Step& step) {
  const char* kind = match(
      step, [](const Clear&) { return "clear"; }, [](const Copy&) { return "copy"; },
      [](const Draw&) { return "draw"; }, [](const Resolve&) { return "resolve"; },
      [](const DepthOfField&) { return "depth_of_field"; });
  return "steps[" + std::to_string(&step - scene.steps.data()) + "]: " + kind;
}

}  // namespace

void capture(const Fields& checks, const std::vector<Marker>& markers,
             const std::function<void()>& work) {
  const Capture own(checks, markers);
  work();
}

bool is_capturing() {
  return current != nullptr;
}

std::optional<std::string> given_check(const std::string& key) {
  if (!is_capturing() || !current->checks.contains(key)) return std::nullopt;
  return current->checks.at(key);
}

Marked::Marked(std::string_view name) {
  if (!is_capturing()) return;
  const std::string text(name);
  msaaref_marker(text.c_str());
  current->mark(Mark::Begin, text);
}

Marked::Marked(const Scene& scene, const Step& step)
    : Marked(is_capturing() ? name_of_step(scene, step) : "") {}

Marked::~Marked() {
  if (is_capturing()) current->mark(Mark::End);
}

}  // namespace msaaref::agent
