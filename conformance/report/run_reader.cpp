#include "conformance/report/run_reader.hpp"

#include <istream>

#include <nlohmann/json.hpp>

#include "vectors/format/files.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

using nlohmann::json;
using Visit = std::function<void(Result&)>;

// These files get read, copied and deleted, so they must lie in the run's folder.
void check_file(const std::string& file, std::string_view folder) {
  const bool inside = file.starts_with(std::string(folder) + "/") &&
                      file.find_first_of("/\\:", folder.size() + 1) == std::string::npos;
  if (file.empty() || inside) return;
  throw std::invalid_argument(excerpt(file) + " is not a file in " + std::string(folder));
}

void deliver(const json& record, const Visit& visit) {
  auto result = record.get<Result>();
  check_file(result.record, kRecordFolder);
  check_file(result.vector_file, kVectorFolder);
  check_file(result.picture, kVectorFolder);
  visit(result);
}

RunInfo read_journal(std::istream& in, const Visit& visit) {
  std::string line;
  std::getline(in, line);
  auto run = json::parse(line).get<RunInfo>();
  // A last line without its line feed was cut short.
  while (std::getline(in, line) && !in.eof()) deliver(json::parse(line), visit);
  return run;
}

RunInfo read_results(std::istream& in, const Visit& visit) {
  bool in_results = false;
  const json rest = json::parse(in, [&](int depth, json::parse_event_t event, json& parsed) {
    if (depth > 16) throw std::invalid_argument("it is nested too deeply");
    if (depth == 1 && event == json::parse_event_t::key) in_results = parsed == "results";
    if (!in_results || depth != 2 || event != json::parse_event_t::object_end) return true;
    deliver(parsed, visit);
    return false;
  });
  auto run = rest.get<RunInfo>();
  if (rest.at("results") != json::array()) throw std::invalid_argument("a result is malformed");
  return run;
}

}  // namespace

bool holds_run(const std::filesystem::path& folder) {
  return exists(folder / kJournalFile) || exists(folder / kResultsFile);
}

std::filesystem::path folder_of_run(const std::filesystem::path& run) {
  return is_directory(run) ? run : absolute(run).parent_path();
}

std::filesystem::path run_that_holds(const std::filesystem::path& path) {
  std::error_code missing;
  const std::filesystem::path records = folder_of_run(path);
  const std::filesystem::path run = (records / "..").lexically_normal();
  return equivalent(run / kRecordFolder, records, missing) && holds_run(run) ? run : "";
}

void require_other_folder(const std::filesystem::path& run, const std::filesystem::path& out) {
  std::error_code missing;
  const bool replaced =
      is_directory(run) || run.filename() == kResultsFile || run.filename() == kJournalFile;
  if (!replaced || !equivalent(folder_of_run(run), out, missing)) return;
  throw InputError(path_to_utf8(run), "--out would replace this run, which is to be read");
}

RunInfo read_run(const std::filesystem::path& run, const Visit& visit) {
  std::filesystem::path file = run;
  if (is_directory(run)) file /= exists(run / kJournalFile) ? kJournalFile : kResultsFile;
  const auto refuse = [&](const std::exception& error) {
    return InputError(path_to_utf8(file), std::string("not the results of a run: ") + error.what());
  };
  try {
    RunInfo info;
    with_file(file, [&](std::istream& in) {
      info = file.filename() == kJournalFile ? read_journal(in, visit) : read_results(in, visit);
    });
    for (const std::string& kept : info.kept) {
      check_file(kept, kept.starts_with(kRecordFolder) ? kRecordFolder : kVectorFolder);
    }
    return info;
  } catch (const json::exception& error) {
    throw refuse(error);
  } catch (const std::invalid_argument& error) {
    throw refuse(error);
  }
}

}  // namespace msaaref
