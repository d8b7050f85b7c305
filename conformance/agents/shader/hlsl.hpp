// Writes a shader as HLSL, from the operands of the very instructions that Builder assembles.
#pragma once

#include <array>
#include <deque>
#include <map>
#include <optional>
#include <string>

#include "conformance/agents/shader/operand.hpp"

namespace msaaref::dxbc {

/// An instruction as an expression, or as a statement if it ends in a semicolon. With no text, it
/// is a move. Operand 0 is the destination.
///
///     $1  operand 1, in the components that are written    @1  all of it: a texture, or an input
///     %1  its x and y                                      &1  it as an address in the texture
///     #1  the size of that texture, and its count in w     ^   the type of the result
struct Formula {
  std::string_view text;
  std::optional<Type>
      type;  ///< Without it, that of the operand with @, or else of the last with $.
  /// Of a result that is not computed component by component. The swizzle of the operand with @, or
  /// else of operand 1, picks from it.
  int width = 0;
};

/// "float", "uint3"
std::string type_name(Type type, int width = 1);

/// Keeps an expression for each component of each register, so that moves and temporary registers
/// leave no trace, and what is never read is not declared.
class Hlsl {
 public:
  void input(const Register& input, const SignatureElement& element);
  void interpolate_last_input(std::string_view modifiers);
  void output(const Register& output, const SignatureElement& element);
  /// `first` counts scalars from the start of the buffer.
  void constant(const Register& vector, std::string_view name, Type type, int first, int width);
  /// `address` has the components that a load takes from its operand.
  void resource(const Register& slot, std::string_view kind, std::string_view name,
                Type type = Type::Float, std::uint32_t address = 0);

  void execute(const Formula& formula, std::span<const Words* const> operands,
               std::array<std::int32_t, 2> offset = {});
  void name(const Dest& dest, std::string_view name, bool precise);
  /// Between these, the instructions of the first round. Those of the others must not come.
  void begin_loop();
  void end_loop(const Dest& carried, int first, int end);

  std::string finish(bool early_depth_stencil);

 private:
  struct Value {
    std::string text;
    Type type = Type::Float;
    int width = 4;
    bool infix = false;
    int uses = 0;
    std::uint32_t address = 0;
    Value* size = nullptr;
  };
  struct Lane {
    Value* value = nullptr;
    int component = 0;
    bool operator==(const Lane&) const = default;
  };
  struct Contents {
    std::array<Lane, 4> lanes;
    Value* variable = nullptr;
  };
  struct Declaration {
    const Value* value;
    std::string text;
    std::string suffix;       // A semantic, or a place in the constant buffer.
    std::string initializer;  // Of a variable that may give way to it.
  };
  using Lanes = std::vector<Lane>;

  Value& declare(std::string_view name, Type type, int width);
  void fill(const Register& whole, Value& value, int first = 0);
  Lanes read(const Words& operand, std::uint32_t mask);
  static Value join(const Lanes& lanes, std::optional<Type> type = {});
  Value& size_of(Value& texture);
  std::string globals() const;

  std::deque<Value> values_;
  std::vector<const Value*> named_;
  std::map<std::uint32_t, Contents> registers_;
  std::vector<Declaration> constants_;
  std::vector<Declaration> resources_;
  std::vector<Declaration> inputs_;
  std::vector<Declaration> variables_;
  std::vector<std::pair<Register, SignatureElement>> outputs_;
  std::string effects_;
  Value* loop_index_ = nullptr;
};

}  // namespace msaaref::dxbc
