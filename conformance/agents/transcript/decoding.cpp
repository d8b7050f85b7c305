#include "conformance/agents/transcript/decoding.hpp"

namespace msaaref::agent {
namespace {

// The functions are those of conformance/export/support.inc.
std::string stored_value(const Channel& channel, int shift) {
  const char* function = channel.encoding != Encoding::Float
                             ? (channel.is_signed() ? "signed_bits" : "bits")
                         : channel.bits == 32 ? "float32"
                                              : "small_float";
  const std::string size = channel.encoding == Encoding::Float && channel.bits == 32
                               ? ""
                               : ", " + std::to_string(channel.bits);
  return function + ("(w, " + std::to_string(shift) + size + ")");
}

// An integer view gives the stored bits. Any other gives a float, whose conversion is undone.
std::string loaded_value(const Channel& stored, const Channel& view, int component) {
  if (view.is_integer()) return stored_value(stored, 32 * component);
  std::string value = "float32(w, " + std::to_string(32 * component) + ")";
  if (view.encoding == Encoding::Float) return value;
  return "to_code(" + (view.encoding == Encoding::Srgb ? "to_srgb(" + value + ")" : value) + ", " +
         std::to_string(view.max_ordinal()) + ")";
}

}  // namespace

std::string store_statement(const Decoding& decoding, const std::string& rows, int stride) {
  const FormatInfo& format = format_info(decoding.plane.format);
  std::string values;
  for (int c = 0; c < format.channel_count; ++c) {
    const Channel& channel = format.channels[c];
    values += c == 0 ? "" : ", ";
    if (decoding.loaded == Format::UNKNOWN) {
      values += stored_value(channel, channel.shift);
    } else {
      const Channel& view = format_info(decoding.loaded).channels[c];
      values += loaded_value(channel, view, decoding.first_component + view.component);
    }
  }
  const auto [left, top, right, bottom] = decoding.area;
  const int size = decoding.loaded == Format::UNKNOWN ? format.bytes : stride;
  std::string numbers;
  for (const int number : {stride, size}) numbers += ", " + std::to_string(number);
  return "store(" + plane_variable(decoding.plane.name) + ", {" + std::to_string(left) + ", " +
         std::to_string(top) + ", " + std::to_string(right) + ", " + std::to_string(bottom) +
         "}, " + rows + numbers + ", [](Words w) {\n  return Texel{" + values + "};\n});";
}

}  // namespace msaaref::agent
