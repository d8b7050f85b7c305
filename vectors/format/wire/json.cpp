#include "vectors/format/wire/json.hpp"

#include <algorithm>
#include <charconv>
#include <cstring>
#include <istream>
#include <ostream>
#include <sstream>
#include <utility>

#include <nlohmann/json.hpp>

#include "model/scene/queries.hpp"
#include "vectors/format/wire/scene_text.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using Json = nlohmann::json;
using std::to_string;

// One level of a plane's nested lists.
struct Dimension {
  int length = 0;
  std::string items;

  std::string text() const { return to_string(length) + " " + items; }
};

// Outermost first. Depth, stencil and queries have no level for channels.
std::vector<Dimension> dimensions_of(const PlaneLayout& layout) {
  if (layout.kind == PlaneKind::List) return {{layout.width, "counts"}};
  std::vector<Dimension> dimensions{{layout.height, "rows"}, {layout.width, "pixels"}};
  if (has_samples(layout.kind)) dimensions.push_back({layout.samples, "samples"});
  if (const Content content = layout.id().content;
      content != Content::Depth && content != Content::Stencil) {
    dimensions.push_back({format_info(layout.format).channel_count, "channels"});
  }
  return dimensions;
}

std::size_t pixel_bytes(const Plane& plane) {
  return static_cast<std::size_t>(plane.format().bytes) * plane.layout().samples;
}

std::string hex_of(const Plane& plane, bool in_runs) {
  const std::span<const std::uint8_t> bytes = plane.bytes();
  const std::size_t size = pixel_bytes(plane);
  std::string text;
  for (auto pixel = bytes.begin(); pixel != bytes.end();) {
    for (const std::uint8_t byte : std::span(pixel, size)) {
      text += "0123456789abcdef"[byte >> 4];
      text += "0123456789abcdef"[byte & 15];
    }
    const auto next = pixel + static_cast<std::ptrdiff_t>(size);
    const std::size_t count =
        in_runs ? 1 + (std::mismatch(next, bytes.end(), pixel).first - next) / size : 1;
    if (count > 1) text += "*" + to_string(count) + ";";
    pixel += static_cast<std::ptrdiff_t>(count * size);
  }
  return text;
}

// Appends the list at these dimensions. `next` counts the values that are done.
void append_nested(const Plane& plane, std::span<const Dimension> dimensions, std::size_t& next,
                   std::string& text) {
  if (dimensions.empty()) {
    const int count = plane.format().channel_count;
    const int index = static_cast<int>(next % count);
    const Channel& channel = plane.format().channels[index];
    const Bits bits = plane.get(next++ / count, index);
    text += to_string(channel.encoding == Encoding::Float ? bits : channel.ordinal(bits));
    return;
  }
  for (int i = 0; i < dimensions[0].length; ++i) {
    text += i == 0 ? '[' : ',';
    append_nested(plane, dimensions.subspan(1), next, text);
  }
  text += ']';
}

// Fills a frame from the events of nlohmann's SAX interface, and checks its shape on the way. Each
// may throw an InputError that names the place, such as color[2][0][3].
class FrameEvents {
 public:
  explicit FrameEvents(const Scene& scene) : layouts_(plane_layouts(scene)) {}

  bool null() { unexpected("null"); }
  bool boolean(bool /*value*/) { unexpected("a Boolean"); }
  bool binary(const Json::binary_t& /*value*/) { unexpected("binary data"); }
  // 1.0 is refused too: it may be a value, where its bits were meant.
  bool number_float(double /*value*/, const std::string& text) { unexpected(excerpt(text)); }

  bool number_unsigned(std::uint64_t value) {
    if (!std::in_range<std::int64_t>(value)) unexpected(to_string(value));
    return number_integer(static_cast<std::int64_t>(value));
  }

  bool number_integer(std::int64_t value) {
    if (plane_ == nullptr || position_.size() != dimensions_.size()) unexpected("a number");
    check_room();
    const FormatInfo& format = plane_->format();
    const int index = static_cast<int>(values_ % format.channel_count);
    const Channel& channel = format.channels[index];
    const std::int64_t low = channel.encoding == Encoding::Float ? 0 : channel.min_ordinal();
    if (value < low || value > channel.mask()) {
      fail(position_.size(), "must be from " + to_string(low) + " to " + to_string(channel.mask()) +
                                 " in " + std::string(format.name) + ", not " + to_string(value));
    }
    plane_->set(values_++ / format.channel_count, index, static_cast<Bits>(value));
    ++position_.back();
    return true;
  }

  bool string(const std::string& digits) {
    if (plane_ == nullptr || !position_.empty()) unexpected("text");
    const std::span<std::uint8_t> bytes = plane_->bytes();
    const auto wrong_size = [&](const std::string& found) {
      fail(0, "must have " + to_string(2 * bytes.size()) + " hexadecimal digits, " + found);
    };
    if (digits.size() != 2 * bytes.size() && digits.find('*') == std::string::npos)
      wrong_size("not " + to_string(digits.size()));
    const std::size_t size = pixel_bytes(*plane_);
    const char* const end = digits.data() + digits.size();
    std::size_t done = 0;
    for (const char* at = digits.data(); at != end;) {
      if (*at != '*') {
        if (done == bytes.size()) wrong_size("and has more");
        if (end - at < 2 || std::from_chars(at, at + 2, bytes[done], 16).ptr != at + 2)
          fail(0, "is not hexadecimal at byte " + to_string(done));
        at += 2;
        ++done;
        continue;
      }
      std::size_t count = 0;
      at = std::from_chars(at + 1, end, count).ptr;
      if (count == 0 || at == end || *at++ != ';' || done == 0 || done % size != 0)
        fail(0, "has a '*' at byte " + to_string(done) + " that is no '*N;' after a whole pixel");
      if (count - 1 > (bytes.size() - done) / size) wrong_size("and has more");
      for (; count > 1; --count, done += size) std::memcpy(&bytes[done], &bytes[done - size], size);
    }
    if (done != bytes.size()) wrong_size("not " + to_string(2 * done));
    return true;
  }

  bool start_object(std::size_t /*size*/) {
    if (std::exchange(started_, true)) unexpected("an object");
    return true;
  }
  static bool end_object() { return true; }

  bool key(const std::string& name) {
    const PlaneLayout layout = layout_named(layouts_, name);
    if (frame_.contains(layout.name)) throw InputError("repeated plane " + excerpt(name));
    plane_ = &frame_.emplace(layout.name, layout).first->second;
    dimensions_ = dimensions_of(layout);
    values_ = 0;
    return true;
  }

  bool start_array(std::size_t /*size*/) {
    if (plane_ == nullptr || position_.size() == dimensions_.size()) unexpected("a list");
    check_room();
    position_.push_back(0);
    return true;
  }

  bool end_array() {
    if (!is_full()) wrong_length("not " + to_string(position_.back()));
    position_.pop_back();
    if (!position_.empty()) ++position_.back();
    return true;
  }

  static bool parse_error(std::size_t /*at*/, const std::string& /*token*/,
                          const Json::exception& error) {
    // "[id] parse error at ... - invalid literal; last read: ..."
    std::string_view cause = error.what();
    cause = cause.substr(0, cause.find("; last read"));
    const std::size_t dash = cause.find(" - ");
    throw InputError("invalid JSON: " + std::string(dash == std::string_view::npos
                                                        ? "a number is too large"
                                                        : cause.substr(dash + 3)));
  }

  void replay(const Json& json) {
    if (json.is_object()) {
      start_object(json.size());
      for (auto item = json.begin(); item != json.end(); ++item) {
        key(item.key());
        replay(*item);
      }
    } else if (json.is_array()) {
      start_array(json.size());
      for (const Json& item : json) replay(item);
      end_array();
    } else if (json.is_string()) {
      string(json.get_ref<const std::string&>());
    } else if (json.is_number_unsigned()) {
      number_unsigned(json.get<std::uint64_t>());
    } else if (json.is_number_integer()) {
      number_integer(json.get<std::int64_t>());
    } else {
      unexpected(json.dump());
    }
  }

  Frame take() { return std::move(frame_); }

 private:
  [[noreturn]] void fail(std::size_t levels, const std::string& cause) const {
    std::string place = plane_->layout().name;
    for (std::size_t i = 0; i < levels; ++i) place += "[" + to_string(position_[i]) + "]";
    throw InputError(place + " " + cause);
  }

  [[noreturn]] void unexpected(const std::string& what) const {
    if (plane_ == nullptr) {
      throw InputError("the samples must be an object with a member for each plane, not " + what);
    }
    const std::size_t level = position_.size();
    if (level == dimensions_.size()) {
      fail(level, "must be a stored integer (the bit pattern, for a float), not " + what);
    }
    fail(level, "must be a list of " + dimensions_[level].text() + ", not " + what);
  }

  [[noreturn]] void wrong_length(const std::string& found) const {
    const std::size_t level = position_.size() - 1;
    fail(level, "must have " + dimensions_[level].text() + ", " + found);
  }

  bool is_full() const { return position_.back() == dimensions_[position_.size() - 1].length; }

  void check_room() const {
    if (!position_.empty() && is_full()) wrong_length("and has more");
  }

  std::vector<PlaneLayout> layouts_;
  Frame frame_;
  Plane* plane_ = nullptr;
  std::vector<Dimension> dimensions_;
  std::vector<int> position_;  // One index for each open list.
  std::size_t values_ = 0;
  bool started_ = false;
};

}  // namespace

Json scene_to_json(const Scene& scene) {
  return node_to_json(write_scene(scene, Style::Explicit));
}

Scene scene_from_json(const Json& json) {
  return read_scene(node_from_json(json));
}

void print_frame_json(std::ostream& out, const Frame& frame) {
  std::string text = "{";
  for (const auto& [name, plane] : frame) {
    text += (name == frame.begin()->first ? "\n  \"" : ",\n  \"") + name + "\": [";
    const std::vector<Dimension> dimensions = dimensions_of(plane.layout());
    std::size_t next = 0;
    for (int row = 0; row < dimensions[0].length; ++row) {
      text += row == 0 ? "\n    " : ",\n    ";
      append_nested(plane, std::span(dimensions).subspan(1), next, text);
      out << std::exchange(text, "");
    }
    text += "\n  ]";
  }
  out << text << "\n}\n";
}

Json frame_to_json(const Frame& frame, PlaneStyle style) {
  if (style == PlaneStyle::Nested) {
    std::ostringstream text;
    print_frame_json(text, frame);
    return Json::parse(text.str());
  }
  Json json = Json::object();
  for (const auto& [name, plane] : frame) json[name] = hex_of(plane, style == PlaneStyle::Runs);
  return json;
}

Frame frame_from_json(const Json& json, const Scene& scene) {
  FrameEvents events(scene);
  events.replay(json);
  return events.take();
}

Frame parse_frame_json(std::istream& text, const Scene& scene) {
  FrameEvents events(scene);
  Json::sax_parse(text, &events, Json::input_format_t::json, true, true);
  return events.take();
}

}  // namespace msaaref
