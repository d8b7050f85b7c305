#include "conformance/export/program.hpp"

#include <fmt/core.h>

#include <algorithm>

#include <nlohmann/json.hpp>

#include "conformance/agents/transcript/pieces.hpp"
#include "conformance/export/bug_report.hpp"
#include "conformance/export/expected.hpp"
#include "conformance/export/quoting.hpp"
#include "model/scene/readback.hpp"
#include "model/scene/source.hpp"
#include "vectors/format/wire/json.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using nlohmann::json;

constexpr std::string_view kSupport =
#include "support_text.inc"
    ;

constexpr std::string_view kHeadersOfD3D12 = R"(#define WIDL_EXPLICIT_AGGREGATE_RETURNS
#ifdef _WIN32
#include <d3d12.h>
#include <dxgi1_4.h>
#else
#include <type_traits>
#define NOMINMAX
#define typeof __typeof__
#include <vkd3d_windows.h>
#include <vkd3d_utils.h>
#define IID_PPV_ARGS(p) __vkd3d_uuidof<std::remove_reference_t<decltype(**(p))>>(), reinterpret_cast<void**>(p)
#endif
)";

constexpr std::array kRuntimes{
    Runtime{"d3d9", "Direct3D 9", "#include <d3d9.h>\n", "d3d9", "DXVK Native", "dxvk-d3d9"},
    Runtime{"d3d11", "Direct3D 11", "#include <d3d11_1.h>\n", "d3d11", "DXVK Native", "dxvk-d3d11"},
    Runtime{"d3d12", "Direct3D 12", kHeadersOfD3D12, "d3d12 dxgi", "vkd3d", "libvkd3d-utils"}};

// Each standard header, with a word that calls for it.
constexpr std::array<std::array<const char*, 2>, 9> kHeaders{{{"algorithm", "std::includes"},
                                                              {"array", "std::array"},
                                                              {"bit", "std::bit_cast"},
                                                              {"cmath", ""},
                                                              {"cstdio", ""},
                                                              {"cstdlib", ""},
                                                              {"cstring", ""},
                                                              {"map", "std::map"},
                                                              {"string", "std::string"}}};

std::string support_for(const std::string& user) {
  constexpr std::string_view kStart = "//# ";
  std::vector<Piece> pieces;
  for (const std::string_view line : split(kSupport, '\n')) {
    if (line.starts_with(kStart)) {
      pieces.push_back({"", std::string(line.substr(kStart.size()))});
    } else if (!pieces.empty()) {
      pieces.back().text.append(line) += '\n';
    }
  }
  keep_used(pieces, user);
  return separated(pieces, "", &Piece::text);
}

std::string first_comment(const Case& subject, const Runtime& runtime) {
  const Vector& vector = subject.vector;
  std::string text = fmt::format("{} from the vector {}{}.\n\n{}\n\n", kExportMark, vector.name,
                                 subject.shrunk ? ", made smaller" : "", describe_rule(vector)) +
                     fmt::format(
                         "This {} program ends with 0 if the device is right, 1 if it is wrong, "
                         "and 2 if a call fails.",
                         runtime.title);
  const Target& target = multisampled_target(vector.scene);
  if (!vector.api && target.pattern == Pattern::Vendor && target.samples > 1 &&
      !lacks_positions(target)) {
    text +=
        "\n\nThe device may choose its sample positions. These are expected, in 1/256 pixel from "
        "the centre: " +
        separated(target.positions, " ",
                  [](const Subpixel& at) { return fmt::format("({},{})", at.x, at.y); });
  }
  return comment(text);
}

json ask_for_calls(const Case& subject, Device& agent) {
  const Vector& vector = subject.vector;
  json request{{"op", "export"}};
  if (vector.api) {
    request.update(
        {{"function", vector.api->call.function}, {"arguments", vector.api->call.arguments}});
  } else {
    request.update({{"scene", scene_to_json(as_requested(vector.scene))},
                    {"planes", planes_to_read(subject)}});
  }
  json reply;
  const Reply status = agent.request(request, reply);
  if (status.status != ReplyStatus::Ok)
    throw InputError("cannot export " + vector.name + ": " + status.reason);
  return reply;
}

}  // namespace

const Runtime& runtime_named(std::string_view device) {
  const auto found = std::ranges::find(kRuntimes, device, &Runtime::device);
  if (found == kRuntimes.end())
    throw InputError("expected one of " + separated(kRuntimes, ", ", &Runtime::device));
  return *found;
}

std::string write_program(const Case& subject, const Runtime& runtime, Device& agent) {
  const json calls = ask_for_calls(subject, agent);
  const auto names = [&](const char* key) { return calls.value(key, std::vector<std::string>{}); };
  if (!subject.vector.api && names("planes").empty() && !planes_to_read(subject).empty()) {
    throw InputError("cannot export " + subject.vector.name + ": a program could not read " +
                     separated(planes_to_read(subject), ", ") +
                     " on this device, and so would check nothing");
  }
  const Checks checks = subject.vector.api
                            ? check_call(*subject.vector.api)
                            : check_planes(subject, names("planes"), names("loaded"));
  const std::string own = calls.at("shaders").get<std::string>() + "\n" + checks.definitions +
                          "\nint main() {\n" + checks.start + calls.at("calls").get<std::string>() +
                          checks.verdict + "}\n";
  const std::string code = std::string(trim(support_for(own))) + "\n" + own;

  std::string includes(runtime.headers);
  const auto mentions = [&](std::string_view text) { return code.find(text) != std::string::npos; };
  if (mentions("ID3D10Device1")) includes += "#include <d3d10_1.h>\n";
  if (mentions("D3DCompile")) includes += "#ifdef COMPILE_HLSL\n#include <d3dcompiler.h>\n#endif\n";
  for (const auto& [header, word] : kHeaders) {
    if (mentions(word)) includes += fmt::format("#include <{}>\n", header);
  }
  return first_comment(subject, runtime) + includes +
         "#include <vector>\n#ifdef __GNUC__  // Members that are left out are zero.\n"
         "#pragma GCC diagnostic ignored \"-Wmissing-field-initializers\"\n#endif\n\n" +
         code;
}

}  // namespace msaaref
