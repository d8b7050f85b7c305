// Fills a frame from the events of a JSON document, checking its shape on the way.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "msaaref/frame.hpp"

namespace msaaref {

/// One level of a plane's nested lists.
struct Dimension {
  int length = 0;
  std::string_view items;  ///< "rows"
};

/// Outermost first. Depth, stencil and queries have no level for channels.
std::vector<Dimension> dimensions_of(const PlaneLayout& layout);

/// Throws InputError, with the nearest name, if there is none.
PlaneLayout layout_named(const std::vector<PlaneLayout>& layouts, std::string_view name);

/// Each event may throw an InputError that names the place, such as color[2][0][3].
class FrameBuilder {
 public:
  explicit FrameBuilder(const Scene& scene) : layouts_(plane_layouts(scene)) {}

  void begin_plane(const std::string& name);
  void begin_list();
  void end_list();
  void integer(std::int64_t value);
  void hex(std::string_view digits);
  /// For a value that has no place in a frame.
  [[noreturn]] void unexpected(const std::string& what) const;

  Frame take() { return std::move(frame_); }

 private:
  [[noreturn]] void fail(std::size_t levels, const std::string& cause) const;
  void check_room() const;

  std::vector<PlaneLayout> layouts_;
  Frame frame_;
  Plane* plane_ = nullptr;
  std::vector<Dimension> dimensions_;
  std::vector<int> position_;  // One index for each open list.
  std::size_t values_ = 0;
};

}  // namespace msaaref
