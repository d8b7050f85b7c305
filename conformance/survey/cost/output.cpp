// A cost report as a table and as JSON.
#include <functional>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "conformance/report/result.hpp"
#include "conformance/report/table.hpp"
#include "conformance/survey/cost/cost.hpp"

namespace msaaref {
namespace {

using nlohmann::json;

constexpr const char* kEmpty = "-";

std::string mebibytes(std::int64_t bytes) {
  return fmt::format("{:.3f}", static_cast<double>(bytes) / (1 << 20));
}

class Table {
 public:
  explicit Table(const CostReport& report) : report_(report) {
    Row& heading = rows.emplace_back(1);
    for (const CostColumn& column : report.columns)
      heading.push_back(fmt::format("{}x", column.samples));
  }

  void add(const std::string& label, const std::function<std::string(const CostColumn&)>& cell) {
    Row& row = rows.emplace_back(1, label);
    for (const CostColumn& column : report_.columns)
      row.push_back(column.ran() ? cell(column) : kEmpty);
  }

  void add_time(const std::string& label, std::optional<Spread> CostColumn::*member) {
    add(label + ", median (ms)", [&](const CostColumn& column) {
      const std::optional<Spread>& time = column.*member;
      return time ? fmt::format("{:.3f}", 1000 * time->median) : kEmpty;
    });
    add("  least to most", [&](const CostColumn& column) {
      const std::optional<Spread>& time = column.*member;
      return time ? fmt::format("{:.3f}-{:.3f}", 1000 * time->least, 1000 * time->most) : kEmpty;
    });
  }

  void add_error(const std::string& label, double ImageError::*member) {
    add(label, [&](const CostColumn& column) {
      return column.error ? fmt::format("{:.5f}", (*column.error).*member) : kEmpty;
    });
  }

  std::vector<Row> rows;

 private:
  const CostReport& report_;
};

std::string remarks_on(const CostColumn& column) {
  if (!column.ran())
    return fmt::format("{}x did not run: {}\n", column.samples, column.outcome.reason);
  std::string text;
  for (const api::Conflict& conflict : column.variant.conflicts) {
    text += fmt::format("{}x conflict, {}: {}; {}\n", column.samples, conflict.call, conflict.cause,
                        conflict.approximation);
  }
  for (const std::string& note : column.notes)
    text += fmt::format("{}x has {}\n", column.samples, note);
  return text;
}

json spread_json(const std::optional<Spread>& spread) {
  if (!spread) return nullptr;
  return {{"median", spread->median}, {"least", spread->least}, {"most", spread->most}};
}

json column_json(const CostColumn& column) {
  json result{{"samples", column.samples}, {"ran", column.ran()}};
  if (!column.ran()) {
    result["reason"] = column.outcome.reason;
    return result;
  }
  result["device_seconds"] = spread_json(column.device_time);
  result["wall_seconds"] = spread_json(column.wall_time);
  result["bytes"] = column.variant.bytes();
  result["error"] =
      column.error ? json{{"rms", column.error->rms}, {"largest", column.error->largest}} : json();
  result["notes"] = column.notes;
  for (const api::OverriddenTexture& texture : column.variant.textures) {
    result["textures"].push_back(
        {{"name", texture.drawn.name},
         {"samples", texture.drawn.samples},
         {"bytes", texture.drawn.bytes()},
         {"resolved_bytes", texture.resolved ? texture.resolved->bytes() : 0},
         {"left_alone", texture.left_alone}});
  }
  result["conflicts"] = json::array();
  for (const api::Conflict& conflict : column.variant.conflicts) {
    result["conflicts"].push_back({{"call", conflict.call},
                                   {"cause", conflict.cause},
                                   {"approximation", conflict.approximation}});
  }
  return result;
}

}  // namespace

std::string cost_table(const CostReport& report) {
  Table table(report);
  table.add_time("device time", &CostColumn::device_time);
  table.add_time("wall time", &CostColumn::wall_time);
  table.add("memory (MiB)",
            [](const CostColumn& column) { return mebibytes(column.variant.bytes()); });
  // Every variant has the same textures.
  const auto& textures = report.columns.at(0).variant.textures;
  for (std::size_t i = 0; i < textures.size(); ++i) {
    table.add("  " + textures[i].drawn.name, [&](const CostColumn& column) {
      const api::OverriddenTexture& texture = column.variant.textures[i];
      return mebibytes(texture.drawn.bytes()) +
             (texture.resolved ? " + " + mebibytes(texture.resolved->bytes()) : "");
    });
  }
  table.add_error("error, root mean square", &ImageError::rms);
  table.add_error("error, largest", &ImageError::largest);

  std::string remarks;
  for (const CostColumn& column : report.columns) remarks += remarks_on(column);
  return fmt::format("{} on {}, {} repeats\n\n{}{}{}", report.scene, report.device.name,
                     report.repeats, format_table(table.rows), remarks.empty() ? "" : "\n",
                     remarks);
}

std::string cost_json(const CostReport& report) {
  json document{{"schema", "msaaref-cost/1"},
                {"scene", report.scene},
                {"device", json(RunInfo{report.device}).at("device")},
                {"repeats", report.repeats}};
  for (const CostColumn& column : report.columns)
    document["variants"].push_back(column_json(column));
  return json_line(document) + '\n';
}

}  // namespace msaaref
