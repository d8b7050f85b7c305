#include "conformance/devices/reply.hpp"

#include <algorithm>
#include <array>

#include <nlohmann/json.hpp>

#include "vectors/format/wire/json.hpp"

namespace msaaref {
namespace {

using nlohmann::json;

constexpr std::size_t kTextBytes = 2000;

constexpr std::array<std::pair<std::string_view, ReplyStatus>, 4> kStatuses{{
    {"ok", ReplyStatus::Ok},
    {"unsupported", ReplyStatus::Unsupported},
    {"error", ReplyStatus::Error},
    {"lost", ReplyStatus::Crash},
}};

/// Copying and printing JSON recurse, so a deep reply would overflow the stack.
void check_nesting(std::string_view line) {
  constexpr int kMaxDepth = 32;
  int depth = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char character = line[i];
    if (character == '"') {
      in_string = !in_string;
    } else if (in_string) {
      if (character == '\\') ++i;
    } else if (character == '[' || character == '{') {
      if (++depth > kMaxDepth) throw GarbledReply("it is nested too deeply");
    } else if (character == ']' || character == '}') {
      --depth;
    }
  }
}

const json& member(const json& object, const std::string& key) {
  const auto found = object.find(key);
  if (found == object.end()) throw GarbledReply("it has no \"" + key + "\"");
  return *found;
}

std::string as_text(const json& value, const std::string& key) {
  if (!value.is_string()) throw GarbledReply("\"" + key + "\" is not a string");
  return printable(value.get_ref<const std::string&>(), kTextBytes);
}

std::string text(const json& object, const std::string& key) {
  return as_text(member(object, key), key);
}

Fields fields(const json& object, const std::string& key) {
  const json& all = member(object, key);
  if (!all.is_object()) throw GarbledReply("\"" + key + "\" is not an object");
  Fields result;
  for (const auto& item : all.items()) {
    const std::string name = printable(item.key());
    result[name] = as_text(item.value(), name);
  }
  return result;
}

Fields optional_fields(const json& object, const std::string& key) {
  return object.contains(key) ? fields(object, key) : Fields{};
}

}  // namespace

Reply parse_reply(std::string_view line, std::int64_t id, json& body) {
  check_nesting(line);
  body = json::parse(line, nullptr, false);
  // The parser takes a zero byte for the end of its input.
  if (!body.is_object() || line.find('\0') != std::string_view::npos) {
    throw GarbledReply("it is not a JSON object: " + printable(line));
  }
  if (const json& given = member(body, "id"); given != id) {
    throw GarbledReply("its id is " + printable(given.dump()) + ", not " + std::to_string(id));
  }
  const std::string status = text(body, "status");
  const auto* known = std::find_if(kStatuses.begin(), kStatuses.end(),
                                   [&](const auto& entry) { return entry.first == status; });
  if (known == kStatuses.end()) throw GarbledReply("its status is " + printable(status));
  Reply reply{known->second};
  if (reply.status != ReplyStatus::Ok) {
    reply.reason = body.contains("reason") ? text(body, "reason") : "no reason was given";
  }
  // An agent from before this key may use it for something else.
  if (const json messages = body.value("messages", json()); messages.is_array()) {
    for (const json& message : messages) {
      if (message.is_string()) reply.messages.push_back(as_text(message, "messages"));
    }
  }
  return reply;
}

DeviceInfo parse_device(const json& device) {
  const std::string api = text(device, "api");
  if (api != "d3d11" && api != "d3d12" && api != "d3d9")
    throw GarbledReply("\"api\" is not d3d11, d3d12 or d3d9");
  const json& simulated = member(device, "simulated");
  if (!simulated.is_boolean()) throw GarbledReply("\"simulated\" is neither true nor false");
  DeviceInfo info{text(device, "name"), api == "d3d9" ? Api::D3D9 : Api::D3D11,
                  simulated.get<bool>(), optional_fields(device, "details")};
  const auto level = info.details.find("feature_level");
  info.d3d12 = api == "d3d12";
  if (info.api == Api::D3D11 && level != info.details.end() && !level_of(info)) {
    throw GarbledReply("\"feature_level\" must be 10_0, 10_1, 11_0 or 11_1, not '" +
                       printable(level->second) + "'");
  }
  return info;
}

DeviceInfo parse_hello(const json& body) {
  if (const json& version = member(body, "protocol"); version != kProtocolVersion) {
    throw GarbledReply("it speaks protocol " + printable(version.dump()) + ", and msaaref speaks " +
                       std::to_string(kProtocolVersion));
  }
  DeviceInfo info = parse_device(member(body, "device"));
  const json listed = body.value("extensions", json::array());
  if (!listed.is_array()) throw GarbledReply("\"extensions\" is not a list");
  std::vector<std::string>& names = info.extensions.emplace();
  for (const json& name : listed) names.push_back(as_text(name, "extensions"));
  return info;
}

RenderReply parse_render(const json& body, const Scene& scene) {
  RenderReply reply;
  reply.unreadable = optional_fields(body, "unreadable");
  const json& frame = member(body, "frame");
  try {
    reply.frame = frame_from_json(frame, scene);
  } catch (const InputError& error) {
    throw GarbledReply(printable(error.what(), kTextBytes));
  }
  return reply;
}

CallReply parse_call(const json& body) {
  return {{}, fields(body, "results")};
}

std::size_t render_reply_limit(const Scene& scene) {
  // Four ten-digit channels, with brackets, commas and spaces.
  constexpr std::size_t kBytesPerTexel = 64;
  std::size_t limit = std::size_t{1} << 20;
  for (const PlaneLayout& plane : plane_layouts(scene)) limit += kBytesPerTexel * plane.size();
  return limit;
}

std::string printable(std::string_view bytes, std::size_t limit) {
  std::string line(bytes.substr(0, limit));
  for (char& character : line) {
    if (static_cast<unsigned char>(character) < ' ' || character == '\x7f') character = ' ';
  }
  if (bytes.size() > limit) line += "...";
  // The library's writer replaces what is not UTF-8.
  return json::parse(json(line).dump(-1, ' ', false, json::error_handler_t::replace));
}

}  // namespace msaaref
