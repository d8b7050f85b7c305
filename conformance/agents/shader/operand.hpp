// Operands of Direct3D 10 and 11 shader instructions (22.1), in their token form.
#pragma once

#include <cstdint>
#include <string_view>

#include "conformance/agents/shader/container.hpp"

namespace msaaref::dxbc {

struct Source {
  Words tokens;
};

struct Dest {
  Words tokens;
};

/// D3D10_SB_OPERAND_TYPE
enum class File : std::uint8_t {
  Temp,
  Input,
  Output,
  Immediate = 4,
  Sampler = 6,
  Resource,
  Constants,
  OutputDepth = 12,
  Rasterizer = 14,
  OutputCoverage,
  UnorderedAccess = 30,
  InputCoverage = 35,
  OutputDepthGreaterEqual = 38,
  OutputDepthLessEqual
};

/// Bit 0 stands for x: component_mask("xz") is 5.
std::uint32_t component_mask(std::string_view components);

class Register {
 public:
  explicit Register(File file, Words indices = {}) : file_(file), indices_(std::move(indices)) {}

  Dest write(std::string_view components = "xyzw") const;
  Dest write(int component) const;
  Source read(std::string_view swizzle = "xyzw") const;
  Source read(int component) const;

  Dest write_masked(std::uint32_t mask) const;
  /// Each component of the mask in its own place. The others repeat the first, and read nothing
  /// more.
  Source read_masked(std::uint32_t mask) const;

  /// For a register that is one scalar, such as oDepth.
  Dest scalar() const;
  /// For a register that holds no value, such as a sampler.
  Source name() const;

 private:
  Words encode(std::uint32_t selection) const;

  File file_;
  Words indices_;
};

/// A scalar, as its bits.
Source immediate(std::uint32_t bits);

/// What the tokens of a Source or a Dest say.
struct Operand {
  File file;
  std::uint32_t index;  ///< The last, or the bits of an immediate.
  std::uint32_t key;    ///< The same for all operands of one register.
  std::uint32_t mask = 1;
  std::array<int, 4> swizzle{0, 1, 2, 3};
};

Operand decode(const Words& tokens);

}  // namespace msaaref::dxbc
