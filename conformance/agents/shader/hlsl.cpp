#include "conformance/agents/shader/hlsl.hpp"

#include <algorithm>
#include <bit>
#include <cctype>

namespace msaaref::dxbc {
namespace {

constexpr std::string_view kLetters = "xyzw";
constexpr std::size_t kColumns = 100;

std::string semantic_of(const SignatureElement& element) {
  const std::string semantic(element.semantic);
  return element.semantic_index == 0 ? semantic : semantic + std::to_string(element.semantic_index);
}

// SV_IsFrontFace gives is_front_face.
std::string name_for(std::string_view semantic) {
  if (semantic.starts_with("SV_")) semantic.remove_prefix(3);
  std::string name;
  for (std::size_t i = 0; i < semantic.size(); ++i) {
    if (i > 0 && std::isupper(semantic[i]) && std::islower(semantic[i - 1])) name += '_';
    name += static_cast<char>(std::tolower(semantic[i]));
  }
  return name;
}

void replace_word(std::string& text, const std::string& word, const std::string& with) {
  const auto joins = [&](std::size_t at) {
    return at < text.size() && (std::isalnum(text[at]) || text[at] == '_');
  };
  std::size_t at = text.find(word);
  while (at != std::string::npos && (joins(at - 1) || joins(at + word.size())))
    at = text.find(word, at + 1);
  if (at != std::string::npos) text.replace(at, word.size(), with);
}

// Breaks long lines after a comma.
std::string wrap(std::string text) {
  for (std::size_t start = 0; start < text.size(); start = text.find('\n', start) + 1) {
    if (text.find('\n', start) - start <= kColumns) continue;
    const std::size_t comma = text.rfind(", ", start + kColumns - 1);
    if (comma != std::string::npos && comma > start) text.replace(comma + 1, 1, "\n      ");
  }
  return text;
}

}  // namespace

std::string type_name(Type type, int width) {
  const std::string scalar = type == Type::Float ? "float" : type == Type::Uint ? "uint" : "int";
  return width == 1 ? scalar : scalar + static_cast<char>('0' + width);
}

Hlsl::Value& Hlsl::declare(std::string_view name, Type type, int width) {
  std::string unique(name);
  for (int n = 2; std::ranges::count(named_, unique, &Value::text) != 0; ++n)
    unique = std::string(name) + '_' + std::to_string(n);
  Value& value = values_.emplace_back(Value{std::move(unique), type, width});
  named_.push_back(&value);
  return value;
}

void Hlsl::fill(const Register& whole, Value& value, int first) {
  auto& lanes = registers_[decode(whole.name().tokens).key].lanes;
  for (int c = 0; c < value.width; ++c) lanes[first + c] = {&value, c};
}

void Hlsl::input(const Register& input, const SignatureElement& element) {
  Value& value = declare(name_for(element.semantic), element.type, std::popcount(element.mask));
  fill(input, value);
  inputs_.push_back({&value, type_name(value.type, value.width) + ' ' + value.text + " : " +
                                 semantic_of(element)});
}

void Hlsl::interpolate_last_input(std::string_view modifiers) {
  inputs_.back().text.insert(0, modifiers);
}

void Hlsl::output(const Register& output, const SignatureElement& element) {
  outputs_.emplace_back(output, element);
}

void Hlsl::constant(const Register& vector, std::string_view name, Type type, int first,
                    int width) {
  Value& value = declare(name, type, width);
  fill(vector, value, first % 4);
  constants_.push_back({&value, "  " + type_name(type, width) + ' ' + value.text,
                        std::to_string(first / 4) + '.' + kLetters[first % 4]});
}

void Hlsl::resource(const Register& slot, std::string_view kind, std::string_view name, Type type,
                    std::uint32_t address) {
  Value& value = declare(name, type, 1);
  value.address = address;
  const Operand place = decode(slot.name().tokens);
  registers_[place.key].lanes.fill({&value});
  const char file = place.file == File::Resource ? 't' : place.file == File::Sampler ? 's' : 'u';
  resources_.push_back({&value, std::string(kind) + ' ' + value.text + " : register(" + file +
                                    std::to_string(place.index) + ");\n"});
}

Hlsl::Lanes Hlsl::read(const Words& operand, std::uint32_t mask) {
  const Operand source = decode(operand);
  if (source.file == File::Immediate) {
    Value* value = loop_index_ != nullptr
                       ? loop_index_
                       : &values_.emplace_back(Value{std::to_string(source.index), Type::Uint, 1});
    return Lanes(std::popcount(mask), {value});
  }
  const Contents& contents = registers_[source.key];
  Lanes lanes;
  for (int c = 0; c < 4; ++c) {
    if ((mask >> c & 1) != 0) lanes.push_back(contents.lanes[source.swizzle[c]]);
  }
  return lanes;
}

// The shortest spelling: a scalar that stands for them all, a swizzle, or a constructor.
Hlsl::Value Hlsl::join(const Lanes& lanes, std::optional<Type> type) {
  const bool alike = std::ranges::count(lanes, lanes[0]) == std::ssize(lanes);
  const int width = alike ? 1 : static_cast<int>(lanes.size());
  Value joined{{}, type.value_or(lanes[0].value->type), width};
  int parts = 0;
  for (int i = 0; i < width; ++parts) {
    Value& value = *lanes[i].value;
    ++value.uses;
    std::string swizzle(1, kLetters[lanes[i++].component]);
    while (value.width > 1 && i < width && lanes[i].value == &value)
      swizzle += kLetters[lanes[i++].component];
    const bool whole = swizzle == kLetters.substr(0, value.width);
    if (parts != 0) joined.text += ", ";
    joined.text += whole || !value.infix ? value.text : '(' + value.text + ')';
    if (!whole) joined.text += '.' + swizzle;
    joined.infix = whole && value.infix;
  }
  // Registers have no type. Only between int and uint does a conversion keep the bits.
  const bool cast = (joined.type == Type::Float) != (lanes[0].value->type == Type::Float);
  if (parts > 1)
    joined.text =
        type_name(cast ? lanes[0].value->type : joined.type, width) + '(' + joined.text + ')';
  if (cast) joined.text = "as" + type_name(joined.type) + '(' + joined.text + ')';
  if (parts > 1 || cast) joined.infix = false;
  return joined;
}

// Of a multisampled texture. One call gives what takes two instructions.
Hlsl::Value& Hlsl::size_of(Value& texture) {
  if (texture.size != nullptr) return *texture.size;
  Value& size = declare(texture.text + "_size", Type::Uint, 4);
  std::string text = "  uint4 " + size.text + " = 0;\n  " + texture.text + ".GetDimensions(";
  for (int c = 0; c < std::popcount(texture.address); ++c)
    text += size.text + '.' + kLetters[c] + ", ";
  variables_.push_back({&size, text + size.text + ".w);\n"});
  ++texture.uses;
  texture.size = &size;
  return size;
}

void Hlsl::execute(const Formula& formula, std::span<const Words* const> operands,
                   std::array<std::int32_t, 2> offset) {
  const std::string_view text = formula.text;
  const Operand dest = decode(*operands[0]);
  const auto operand_at = [&](std::size_t at) -> const Words& {
    return *operands[text[at + 1] - '0'];
  };
  const auto whole_at = [&](std::size_t at) { return read(operand_at(at), 1)[0].value; };
  const std::size_t object = text.find_first_of("@#");
  const bool has_object = object != std::string_view::npos;

  // What is computed from a component that holds nothing holds nothing.
  std::uint32_t mask = dest.mask;
  for (std::size_t i = 1; formula.width == 0 && i < operands.size(); ++i) {
    const Lanes lanes = read(*operands[i], 0xf);
    for (int c = 0; c < 4; ++c) mask &= ~(lanes[c].value == nullptr ? 1U << c : 0);
  }

  std::array<Lane, 4> lanes;
  if (text.empty()) {
    std::ranges::copy(read(*operands[1], 0xf), lanes.begin());
  } else if (text[0] == '#') {
    const Operand texture = decode(operand_at(0));
    for (int c = 0; c < 4; ++c)
      lanes[c] = {&size_of(*whole_at(0)), formula.width == 1 ? 3 : texture.swizzle[c]};
  } else {
    Value result{.width = std::max(formula.width, 1), .infix = text[0] == '$'};
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (at == object) {
        ++whole_at(at)->uses;
        result.text += whole_at(at++)->text;
      } else if (at + 1 < text.size() && std::isdigit(text[at + 1])) {
        const std::uint32_t components = text[at] == '$'   ? mask
                                         : text[at] == '%' ? 3
                                                           : whole_at(object)->address;
        const Value part = join(read(operand_at(at++), components));
        result.text += part.infix && result.infix ? '(' + part.text + ')' : part.text;
        result.type = part.type;
        if (formula.width == 0) result.width = std::max(result.width, part.width);
      } else {
        result.text += text[at];
      }
    }
    result.type = formula.type.value_or(has_object ? whole_at(object)->type : result.type);
    if (text[0] == '^') result.text.replace(0, 1, type_name(result.type, result.width));
    if (const auto [u, v] = offset; u != 0 || v != 0) {
      result.text.insert(result.text.size() - 1,
                         ", int2(" + std::to_string(u) + ", " + std::to_string(v) + ')');
    }
    if (text.back() == ';') {
      effects_ += "  " + result.text + '\n';
      return;
    }
    Value& value = values_.emplace_back(std::move(result));
    const Operand picker = decode(has_object ? operand_at(object) : *operands[1]);
    for (int c = 0; c < 4; ++c) {
      const int place = formula.width != 0 ? picker.swizzle[c] : std::popcount(mask % (1U << c));
      lanes[c] = {&value, value.width == 1 ? 0 : place};
    }
  }
  for (int c = 0; c < 4; ++c) {
    if ((dest.mask >> c & 1) != 0)
      registers_[dest.key].lanes[c] = (mask >> c & 1) != 0 ? lanes[c] : Lane{};
  }
}

void Hlsl::name(const Dest& dest, std::string_view name, bool precise) {
  const Operand place = decode(dest.tokens);
  const Lanes lanes = read(dest.tokens, place.mask);
  // Some components of one vector keep their letters.
  Value* const vector = lanes[0].value;
  const bool same =
      lanes.size() > 1 && std::ranges::count(lanes, vector, &Lane::value) == std::ssize(lanes);
  vector->uses += same ? 1 : 0;
  const Value initial = same ? *vector : join(lanes);
  Value& variable = declare(name, initial.type, initial.width);
  variables_.push_back({&variable,
                        (precise ? "  precise " : "  ") + type_name(initial.type, initial.width) +
                            ' ' + variable.text + " = " + initial.text + ";\n",
                        {},
                        precise || initial.infix ? "" : initial.text});
  Contents& contents = registers_[place.key] = {.variable = &variable};
  for (int c = 0, i = 0; c < 4; ++c) {
    if ((place.mask >> c & 1) == 0) continue;
    contents.lanes[c] = {&variable, same ? lanes[i].component : std::min(i, variable.width - 1)};
    ++i;
  }
}

// Each loop has its own index, because HLSL leaves it in scope.
void Hlsl::begin_loop() {
  loop_index_ = &declare("i", Type::Uint, 1);
}

void Hlsl::end_loop(const Dest& carried, int first, int end) {
  const Operand place = decode(carried.tokens);
  Contents& contents = registers_[place.key];
  const std::string& i = loop_index_->text;
  variables_.push_back(
      {contents.variable, "  [unroll] for (uint " + i + " = " + std::to_string(first) + "; " + i +
                              " < " + std::to_string(end) + "; ++" + i + ")\n    " +
                              contents.variable->text + " = " +
                              join(read(carried.tokens, place.mask)).text + ";\n"});
  ++contents.variable->uses;
  for (int c = 0; c < contents.variable->width; ++c) contents.lanes[c] = {contents.variable, c};
  loop_index_ = nullptr;
}

std::string Hlsl::globals() const {
  // Places are spelled out only where the compiler might choose others.
  const bool packed = std::ranges::all_of(constants_, [](const Declaration& constant) {
    return constant.value->uses != 0 && constant.value->width == 1;
  });
  std::string text;
  for (const Declaration& constant : constants_) {
    if (constant.value->uses == 0) continue;
    text += constant.text + (packed ? ";\n" : " : packoffset(c" + constant.suffix + ");\n");
  }
  if (!text.empty()) text = "cbuffer Constants : register(b0) {\n" + text + "};\n";
  for (const Declaration& resource : resources_) {
    if (resource.value->uses != 0) text += resource.text;
  }
  return text.empty() ? text : text + '\n';
}

std::string Hlsl::finish(bool early_depth_stencil) {
  const bool returns = outputs_.size() == 1 && effects_.empty();
  std::string head = "void";
  std::string tail;
  std::string outputs;
  std::string body;
  for (const auto& [output, element] : outputs_) {
    const std::string type = type_name(element.type, std::popcount(element.mask));
    const std::string semantic = semantic_of(element);
    const std::string value = join(read(output.name().tokens, element.mask), element.type).text;
    if (returns) {
      head = type;
      tail = " : " + semantic;
      body = "  return " + value + ";\n";
    } else {
      const std::string name = "out_" + name_for(semantic);
      outputs.append(", out ").append(type).append(" ").append(name).append(" : ").append(semantic);
      body.append("  ").append(name).append(" = ").append(value).append(";\n");
    }
  }
  body += effects_;
  for (auto variable = variables_.rbegin(); variable != variables_.rend(); ++variable) {
    if (variable->value->uses == 1 && !variable->initializer.empty()) {
      replace_word(body, variable->value->text, variable->initializer);
    } else {
      body.insert(0, variable->text);
    }
  }

  // An input that is not read keeps the place of those after it, so that the stages link.
  while (!inputs_.empty() && inputs_.back().value->uses == 0) inputs_.pop_back();
  std::string parameters;
  for (const Declaration& input : inputs_) parameters += ", " + input.text;
  return wrap(globals() + (early_depth_stencil ? "[earlydepthstencil]\n" : "") + head + " main(" +
              (parameters + outputs).erase(0, 2) + ')' + tail + " {\n" + body + "}\n");
}

}  // namespace msaaref::dxbc
