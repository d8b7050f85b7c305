#include "conformance/report/recording.hpp"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "conformance/devices/reply.hpp"
#include "conformance/report/result.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/text_lines.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/json.hpp"
#include "vectors/format/wire/scene_text.hpp"

namespace msaaref {

NLOHMANN_JSON_SERIALIZE_ENUM(ReplyStatus, {{ReplyStatus::Error, "error"},
                                           {ReplyStatus::Ok, "ok"},
                                           {ReplyStatus::Unsupported, "unsupported"},
                                           {ReplyStatus::Crash, "crash"},
                                           {ReplyStatus::Timeout, "timeout"}})
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Subpixel, x, y)

namespace {

using nlohmann::json;

const std::string kSchemaName = "msaaref-record/";
const std::string kSchema = kSchemaName + "1";

// One list serves reading and writing. Any of these may be absent.
void visit_details(auto& observation, const auto& visit) {
  visit("status", observation.status);
  visit("reason", observation.reason);
  visit("messages", observation.messages);
  visit("dump", observation.dump);
  visit("fallback", observation.fallback);
  visit("positions", observation.positions);
  visit("missing", observation.missing);
  visit("met", observation.met);
}

// For each plane, runs of texels as [hidden channels, count].
json runs_of(const Unobserved& unobserved) {
  json planes;
  for (const auto& [name, hidden] : unobserved) {
    for (auto first = hidden.begin(); first != hidden.end();) {
      const auto end = std::find_if(first, hidden.end(), [&](int bits) { return bits != *first; });
      planes[name].push_back({*first, end - first});
      first = end;
    }
  }
  return planes;
}

Unobserved unobserved_from(const json& planes, const Frame& frame) {
  Unobserved unobserved;
  for (const auto& [name, runs] : planes.get<std::map<std::string, json>>()) {
    const std::size_t size = frame.contains(name) ? frame.at(name).layout().size() : 0;
    std::vector<std::uint8_t>& hidden = unobserved[name];
    bool fits = size != 0;
    for (const auto& [bits, count] : runs.get<std::vector<std::array<std::uint64_t, 2>>>()) {
      fits = fits && bits < 16 && count <= size - hidden.size();
      if (fits) hidden.insert(hidden.end(), count, static_cast<std::uint8_t>(bits));
    }
    if (!fits || hidden.size() != size)
      throw InputError("what it lists as unobserved does not fit the plane " + json_line(name));
  }
  return unobserved;
}

Recording recording_from(const json& file, const DeviceInfo& device) {
  if (file.at("schema").get<std::string>() != kSchema) {
    throw InputError("the schema is " + json_line(file["schema"]) + ", and this version reads " +
                     kSchema);
  }
  Recording recording;
  auto& [vector, observation] = recording;
  file.at("name").get_to(vector.name);
  observation.device = file.contains("device") ? parse_device(file["device"]) : device;
  visit_details(observation, [&](const char* key, auto& field) { field = file.value(key, field); });
  if (file.contains("function")) {
    vector.api = ApiCase{{file["function"].get<std::string>(), file.at("arguments").get<Fields>()}};
    file.at("results").get_to(observation.results);
    return recording;
  }
  vector.scene = scene_from_json(file.at("scene"));
  observation.frame = frame_from_json(file.at("frame"), vector.scene);
  file.at("unreadable").get_to(observation.unreadable);
  file.at("shifted").get_to(observation.shifted);
  observation.image = file.value("image", false);
  if (file.contains("unobserved"))
    observation.unobserved = unobserved_from(file["unobserved"], observation.frame);
  return recording;
}

}  // namespace

bool Recording::answers(const Vector& other) const {
  if (vector.api || other.api)
    return vector.api && other.api && vector.api->call == other.api->call;
  // As the agent receives them: with defaults written out, and with a NaN equal to itself.
  return write_scene(vector.scene, Style::Explicit) == write_scene(other.scene, Style::Explicit);
}

std::string recording_text(const Vector& vector, const Observation& observation) {
  json body{{"name", vector.name}, {"device", observation.device}};
  visit_details(observation, [&](const char* key, const auto& field) { body[key] = field; });
  if (vector.api) {
    body["function"] = vector.api->call.function;
    body["arguments"] = vector.api->call.arguments;
    body["results"] = observation.results;
  } else {
    body["unreadable"] = observation.unreadable;
    body["shifted"] = observation.shifted;
    if (observation.image) body["image"] = true;
    if (!observation.unobserved.empty()) body["unobserved"] = runs_of(observation.unobserved);
  }
  // The library sorts keys, and the schema marks the file as ours.
  std::string text = json_line(body).replace(0, 1, R"({"schema":")" + kSchema + "\",");
  text.pop_back();
  if (!vector.api) {
    // One after the other, because each may be large.
    text.append(R"(,"scene":)").append(json_line(scene_to_json(vector.scene)));
    text.append(R"(,"frame":)")
        .append(json_line(frame_to_json(observation.frame, PlaneStyle::Hex)));
  }
  return std::move(text += "}\n");
}

bool is_recording(const std::filesystem::path& path) {
  if (!is_regular_file(path)) return false;  // Looking into a pipe would use it up.
  // It need not come first, because another program may have sorted the keys.
  const std::string mark = '"' + kSchemaName;
  bool found = false;
  with_file(path, [&](std::istream& in) {
    TextBlocks blocks(in, path_to_utf8(path));
    for (std::string text; !found;
         text.erase(0, text.size() - std::min(text.size(), mark.size()))) {
      const std::string_view block = blocks.next();
      if (block.empty()) return;
      found = text.append(block).find(mark) != std::string::npos;
    }
  });
  return found;
}

Recording read_recording(const std::filesystem::path& path, const DeviceInfo& device) {
  return in_file(path_to_utf8(path), [&] {
    try {
      return recording_from(json::parse(read_text(path)), device);
    } catch (const json::exception& error) {
      throw InputError(std::string("not a record of a run: ") + error.what());
    } catch (const GarbledReply& error) {
      throw InputError(std::string("its device: ") + error.what());
    }
  });
}

}  // namespace msaaref
