// The DXBC container: a checksum, and chunks of signatures and code.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace msaaref::dxbc {

using Words = std::vector<std::uint32_t>;

/// D3D_REGISTER_COMPONENT_TYPE
enum class Type : std::uint8_t { Uint = 1, Sint, Float };

/// D3D_NAME. Pixel shader outputs are known by their semantic alone.
enum class SystemValue : std::uint8_t {
  None,
  Position,
  ClipDistance,
  IsFrontFace = 9,
  SampleIndex
};

struct SignatureElement {
  std::string_view semantic;
  std::uint32_t semantic_index = 0;
  SystemValue system_value = SystemValue::None;
  Type type = Type::Float;
  std::uint32_t register_index = 0;
  std::uint32_t mask = 0xf;
  /// Of an input, the components that are read. Of an output, those that are never written.
  std::uint32_t usage = 0;
};

struct Chunk {
  std::string_view tag;
  Words contents;
};

Words encode_signature(std::span<const SignatureElement> elements);

Words encode_container(std::span<const Chunk> chunks);

/// What words 1 to 4 of the container must hold.
std::array<std::uint32_t, 4> container_checksum(std::span<const std::uint32_t> container);

}  // namespace msaaref::dxbc
