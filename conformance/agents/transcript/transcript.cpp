#include "conformance/agents/transcript/transcript.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <cstring>

#include <nlohmann/json.hpp>

#include "conformance/agents/common/capture.hpp"
#include "vectors/format/wire/numbers.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref::agent {
namespace {

Transcript* active = nullptr;

std::string number(std::uint32_t word) {
  return word < 0x10000 ? std::to_string(word) : "0x" + hex_text(word, 8);
}

std::vector<std::uint32_t> words_of(const void* data, std::size_t size) {
  std::vector<std::uint32_t> words((size + 3) / 4);
  std::memcpy(words.data(), data, size);
  return words;
}

// Small integers, of either sign, would be denormals or NaNs.
bool looks_like_float(std::uint32_t word) {
  return word == 0 || std::isnormal(std::bit_cast<float>(word));
}

}  // namespace

Transcript::Transcript() {
  active = this;
}

Transcript::~Transcript() {
  active = nullptr;
}

Transcript::Pause::Pause() : paused_(std::exchange(active, nullptr)) {}

Transcript::Pause::~Pause() {
  active = paused_;
}

Transcript* Transcript::current() {
  return active;
}

std::string Transcript::name(const std::string& stem) {
  return stems_.emplace("_" + std::to_string(stems_.size()) + "_", stem).first->first;
}

std::string Transcript::variable(const std::string& type, const std::string& stem,
                                 const std::string& initial) {
  variables_.push_back({type, name(stem), initial});
  return variables_.back().name;
}

std::string Transcript::constant(const std::string& head, const std::string& stem,
                                 const std::string& tail) {
  std::string& known = constants_[head + tail];
  if (!known.empty()) return known;
  known = name(stem);
  say(head + " " + known +
          map_words(
              tail,
              [&](std::string_view word) { return word == "this" ? known : std::string(word); }),
      known);
  return known;
}

std::string Transcript::vertices(std::span<const Vertex> list) {
  bool varies = false;
  const auto component = [&](float value) {
    const auto symbol = symbols.find(std::bit_cast<std::uint32_t>(value));
    varies = varies || symbol != symbols.end();
    return symbol == symbols.end() ? float_literal(value) : symbol->second;
  };
  const auto group = [&](const Float4& values) {
    return "{" + separated(values, ", ", component) + "}";
  };
  std::vector<std::string> items;
  for (const Vertex& vertex : list) {
    const std::string distances = group(vertex.clip_distance);
    items.push_back("{" + group(vertex.clip) + ", " + group(vertex.color) +
                    (distances == group({}) ? "" : ", " + distances) + "}");
  }
  return constant(varies ? "const Vertex" : "static const Vertex", "vertices",
                  "[] = {" + packed(items) + "\n};");
}

std::string Transcript::words(const void* data, std::size_t size) {
  const std::vector<std::uint32_t> all = words_of(data, size);
  const auto* bytes = static_cast<const std::uint8_t*>(data);
  if (size > 64 && std::equal(bytes + 4, bytes + size, bytes))
    return "std::vector<UINT>(" + std::to_string(all.size()) + ", " + number(all[0]) + ").data()";
  const bool floats = std::ranges::all_of(all, looks_like_float);
  const auto literal = [&](std::uint32_t word) {
    std::string real = float_literal(std::bit_cast<float>(word));
    if (floats) return real;
    return word != 0 && looks_like_float(word) ? "std::bit_cast<UINT, float>(" + real + ")"
                                               : number(word);
  };
  return (floats ? "list<float>({" : "list<UINT>({") + separated(all, ", ", literal) + "})";
}

// As floats these are near 1e-15, and as integers far beyond any size.
std::uint32_t Transcript::symbol(const std::string& expression) {
  return symbols.emplace(0x26a5c3e1 + 16 * symbols.size(), expression).first->first;
}

void Transcript::announce(const void* code, std::size_t size, const std::string& profile,
                          const std::string& hlsl) {
  const std::string text = " = shader(\"" + profile + "\", R\"(\n" + hlsl + ")\", {" +
                           separated(words_of(code, size), ",", number) + "});\n";
  std::string& known = constants_[text];
  if (known.empty()) {
    known = name(profile.starts_with("vs") ? "vertex_code" : "pixel_code");
    sources_.push_back({"const auto " + known + text, known});
  }
  shaders_[code] = known;
}

void Transcript::say(const std::string& statement, const std::string& defines,
                     const std::string& method, const std::string& call) {
  statements_.push_back({{statement, defines}, method, call});
}

void Transcript::remark(const std::string& text) {
  if (active != nullptr) active->say("\n// " + text);
}

void Transcript::set(const std::string& key, const std::string& statement) {
  std::erase_if(waiting_, [&](const auto& each) { return each.first == key; });
  waiting_.emplace_back(key, statement);
}

void Transcript::flush() {
  for (const auto& [key, statement] : std::exchange(waiting_, {})) {
    if (std::exchange(state_[key], statement) != statement) say(statement);
  }
}

void Transcript::assume(const std::string& key, const std::string& statement) {
  std::erase_if(waiting_, [&](const auto& each) { return each.first == key; });
  state_[key] = statement;
}

void Transcript::loop(const std::string& head, const std::function<void()>& body) {
  flush();
  const auto before = state_;
  const auto start = std::ssize(statements_);
  say("\n" + head + " {");
  body();
  remark("Back to the first state, for the next pass.");
  waiting_.clear();
  for (const auto& [key, statement] : before) {
    if (!statement.empty()) set(key, statement);
  }
  flush();
  say("}");
  std::stable_partition(statements_.begin() + start, statements_.end(), [](const Statement& each) {
    return !each.defines.empty() && !each.method.empty();
  });
}

void* Transcript::map(std::size_t size, const std::string& data, const std::string& pitch) {
  void* memory = owned.emplace_back(std::calloc(size, 1), std::free).get();
  if (memory == nullptr) throw std::bad_alloc();
  mappings.push_back({static_cast<const std::uint8_t*>(memory), data, pitch, statements_.size()});
  say("");
  return memory;
}

void Transcript::print(nlohmann::json& reply) const {
  std::vector<Piece> pieces = sources_;
  for (const Variable& each : variables_) pieces.push_back({"", each.name});
  for (const Statement& each : statements_) {
    if (each.field.empty() && !each.text.empty()) pieces.push_back(each);
  }
  keep_used(pieces);

  std::string shaders;
  std::string calls;
  std::map<std::string, std::vector<std::string>> declared;  // By type.
  std::size_t indent = 2;
  for (const Piece& piece : pieces) {
    if (piece.text.empty()) {
      const Variable& each = *std::ranges::find(variables_, piece.defines, &Variable::name);
      declared[each.type].push_back(each.initial == "*" ? "*" + each.name + "{}"
                                                        : each.name + each.initial);
    } else if (std::ranges::find(sources_, piece.text, &Piece::text) != sources_.end()) {
      shaders += "\n" + piece.text;
    } else {
      if (piece.text == "}") indent -= 2;
      for (const std::string_view line : split(piece.text, '\n'))
        calls.append(line.empty() ? 0 : indent, ' ').append(line) += '\n';
      if (piece.text.ends_with("{")) indent += 2;
    }
  }
  std::vector<std::string> declarations;
  declarations.reserve(declared.size());
  for (const auto& [type, names] : declared)
    declarations.push_back(type + " " + separated(names, ", "));

  std::map<std::string, std::vector<std::string_view>> namesakes;
  const auto enlist = [&](std::string_view word) {
    if (const auto stem = stems_.find(word); stem != stems_.end()) {
      auto& names = namesakes[stem->second];
      if (std::ranges::find(names, word) == names.end()) names.emplace_back(stem->first);
    }
    return "";
  };
  const auto spell = [&](std::string_view word) {
    const auto stem = stems_.find(word);
    if (stem == stems_.end()) return std::string(word);
    const auto& names = namesakes.at(stem->second);
    if (names.size() == 1) return stem->second;
    return stem->second + "_" + std::to_string(std::ranges::find(names, word) - names.begin() + 1);
  };
  map_words(shaders + calls, enlist);
  for (std::string& each : declarations) each = map_words(each, spell);
  const std::string body =
      packed(declarations, ";", 2).substr(1) + "\n\n" + map_words(calls, spell);
  std::string lines;
  for (const std::string_view line : split(body, '\n'))
    lines += wrapped(trim(line), line.size() - trim(line).size());
  reply["shaders"] = map_words(shaders, spell);
  reply["calls"] = lines;
}

void transcribe(const nlohmann::json& request, nlohmann::json& reply,
                const std::function<void()>& scene,
                const std::function<Fields(const ApiCall&)>& call) {
  Transcript transcript;
  if (request.contains("scene")) {
    const auto name_step = [](Mark kind, const std::string& name) {
      if (kind == Mark::Begin) Transcript::remark(name);
    };
    capture({}, {name_step}, scene);
    transcript.forget_guesses();  // The creation of a target says enough.
  } else {
    const ApiCall asked{request.at("function").get<std::string>(),
                        request.value("arguments", Fields{})};
    transcript.names_level = asked.arguments.contains("feature_level");
    transcript.test(asked, call(asked));
  }
  transcript.print(reply);
}

std::vector<PlaneLayout> wanted_planes(const Scene& scene, const nlohmann::json& request) {
  const auto names = request.at("planes").get<std::set<std::string>>();
  std::vector<PlaneLayout> layouts = plane_layouts(scene);
  std::erase_if(layouts, [&](const PlaneLayout& layout) { return !names.contains(layout.name); });
  return layouts;
}

}  // namespace msaaref::agent
