#include "conformance/agents/shader/operand.hpp"

#include <bit>

namespace msaaref::dxbc {
namespace {

// Bits 0 and 1 of an operand token.
constexpr std::uint32_t kNoComponents = 0;
constexpr std::uint32_t kOneComponent = 1;
constexpr std::uint32_t kFourComponents = 2;

enum class Selection : std::uint8_t { Mask, Swizzle, One };

constexpr std::uint32_t select(Selection mode, std::uint32_t components) {
  return kFourComponents | static_cast<std::uint32_t>(mode) << 2 | components << 4;
}

std::uint32_t component_named(char letter) {
  return static_cast<std::uint32_t>(std::string_view("xyzw").find(letter));
}

}  // namespace

std::uint32_t component_mask(std::string_view components) {
  std::uint32_t mask = 0;
  for (const char letter : components) mask |= 1U << component_named(letter);
  return mask;
}

Words Register::encode(std::uint32_t selection) const {
  Words tokens{selection | static_cast<std::uint32_t>(file_) << 12 |
               static_cast<std::uint32_t>(indices_.size()) << 20};
  for (const std::uint32_t index : indices_) tokens.push_back(index);
  return tokens;
}

Dest Register::write(std::string_view components) const {
  return write_masked(component_mask(components));
}

Dest Register::write(int component) const {
  return write_masked(1U << component);
}

Source Register::read(std::string_view swizzle) const {
  std::uint32_t order = 0;
  for (int i = 0; i < 4; ++i) order |= component_named(swizzle.at(i)) << (2 * i);
  return {encode(select(Selection::Swizzle, order))};
}

Source Register::read(int component) const {
  return {encode(select(Selection::One, component))};
}

Dest Register::write_masked(std::uint32_t mask) const {
  return {encode(select(Selection::Mask, mask))};
}

Source Register::read_masked(std::uint32_t mask) const {
  std::uint32_t order = 0;
  for (int i = 0; i < 4; ++i)
    order |= ((mask >> i & 1) != 0 ? i : std::countr_zero(mask)) << (2 * i);
  return {encode(select(Selection::Swizzle, order))};
}

Dest Register::scalar() const {
  return {encode(kOneComponent)};
}

Source Register::name() const {
  return {encode(kNoComponents)};
}

Source immediate(std::uint32_t bits) {
  Words tokens = Register(File::Immediate).scalar().tokens;
  tokens.push_back(bits);
  return {tokens};
}

Operand decode(const Words& tokens) {
  const std::uint32_t file = tokens[0] >> 12 & 0xff;
  const std::uint32_t index = tokens.size() > 1 ? tokens.back() : 0;
  Operand operand{static_cast<File>(file), index, index << 8 | file};
  if ((tokens[0] & 3) != kFourComponents) return operand;
  const auto mode = static_cast<Selection>(tokens[0] >> 2 & 3);
  if (mode == Selection::Mask) operand.mask = tokens[0] >> 4 & 0xf;
  for (int i = 0; mode != Selection::Mask && i < 4; ++i)
    operand.swizzle[i] =
        static_cast<int>(tokens[0] >> (mode == Selection::One ? 4 : 4 + 2 * i) & 3);
  return operand;
}

}  // namespace msaaref::dxbc
