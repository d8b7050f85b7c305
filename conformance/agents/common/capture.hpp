// What an agent does differently for a request with the key "capture". See docs/protocol.md.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "conformance/devices/device.hpp"

namespace msaaref::agent {

/// Start and Stop are of the whole capture, and Begin and End of a part.
enum class Mark : std::uint8_t { Start, Stop, Begin, End };

using Marker = std::function<void(Mark, const std::string& name)>;

/// Does the work as a capture. `checks` are the results of another process's self-checks.
void capture(const Fields& checks, const std::vector<Marker>& markers,
             const std::function<void()>& work);

bool is_capturing();

/// The result of a self-check, if the capture came with it.
std::optional<std::string> given_check(const std::string& key);

/// Names the calls that are made while it lives. Outside a capture it does nothing.
class Marked {
 public:
  explicit Marked(std::string_view name);
  /// "steps[2]: draw"
  Marked(const Scene& scene, const Step& step);
  ~Marked();
  Marked(const Marked&) = delete;
  Marked& operator=(const Marked&) = delete;
};

}  // namespace msaaref::agent
