#include "conformance/report/run_folder.hpp"

#include <algorithm>

#include "conformance/report/run_reader.hpp"
#include "conformance/report/terminal.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {

namespace fs = std::filesystem;

namespace {

// For the stem of a file's name. Most programs on Windows cannot open a longer path than 259.
std::size_t room_in([[maybe_unused]] const fs::path& folder) {
#ifdef _WIN32
  const std::size_t used = absolute(folder).native().size() + std::string_view("/~99.json").size();
  return 259 - std::min<std::size_t>(used, 259);
#else
  return std::string::npos;
#endif
}

}  // namespace

RunFolder::RunFolder(fs::path folder, Inputs inputs)
    : folder_(std::move(folder)), inputs_(std::move(inputs)), lock_(FileLock::on_folder(folder_)) {
  read_earlier();
  const auto check = [&](std::string_view name) {
    inputs_.protect(folder_ / name);
    if (!exists(folder_ / name) || is_own_report(name)) return;
    throw InputError(path_to_utf8(folder_ / name),
                     "it is not a report as msaaref wrote it, and would be replaced; move it, or "
                     "write elsewhere");
  };
  check(kJournalFile);
  std::ranges::for_each(kReportFiles, check);
}

void RunFolder::read_earlier() {
  try {
    earlier_ = read_run(folder_, [&](const Result& result) {
      earlier_cases_.insert(case_name(result.name));
      earlier_files_.insert({result.record, result.vector_file, result.picture});
    });
    earlier_files_.insert(earlier_.kept.begin(), earlier_.kept.end());
    earlier_files_.erase("");
    has_earlier_ = true;
  } catch (const InputError&) {
    earlier_files_.clear();  // No run is there, and so no file is known to be one's.
  }
}

bool RunFolder::is_own_report(std::string_view name) const {
  const fs::path file = folder_ / name;
  if (name == kHtmlFile) return starts_near(file, "<title>msaaref report</title>");
  if (name == kJunit) return starts_near(file, "<testsuites>\n  <testsuite name=\"msaaref\"");
  if (name == kJournalFile || name == kResultsFile) return has_earlier_;
  // A table has no mark of its own. Ours lists the run's results, and nothing beside them.
  const std::string table = read_text(file);
  return std::ranges::all_of(split(table, '\n'), [&](std::string_view row) {
    return row.empty() || (std::ranges::count(row, ',') == (name == kAllCsv ? 2 : 1) &&
                           earlier_cases_.contains(std::string(row, 0, row.find_first_of(",@"))));
  });
}

bool RunFolder::is_edited(const std::string& file) const {
  const fs::path path = folder_ / path_from_utf8(file);
  const auto written = earlier_.digests.find(file);
  return written != earlier_.digests.end() && is_regular_file(path) &&
         text_digest(read_bytes(path)) != written->second;
}

void RunFolder::remove_earlier(RunInfo& run) {
  for (const std::string& file : earlier_files_) {
    const fs::path path = folder_ / path_from_utf8(file);
    const bool input = inputs_.contains(path);
    if (!input && !is_edited(file)) {
      std::error_code ignored;
      remove(path, ignored);
      continue;
    }
    if (!input) show("msaaref: " + path_to_utf8(path) + " was edited, so it stays\n", stderr);
    names_.claim(file, "");
    kept_.push_back(file);
    if (earlier_.digests.contains(file)) run.digests[file] = earlier_.digests.at(file);
  }
  run.kept = kept_;
}

void RunFolder::reserve(const Result& result) {
  for (const std::string& file : {result.record, result.vector_file, result.picture}) {
    if (!file.empty()) names_.claim(file, "");
  }
}

std::string RunFolder::find_kept(const fs::path& file) const {
  const std::string name = std::string(kVectorFolder) + "/" + path_to_utf8(file.filename());
  std::error_code missing;
  const bool same = std::ranges::count(kept_, name) != 0 &&
                    equivalent(folder_ / path_from_utf8(name), file, missing);
  return same ? name : "";
}

std::string RunFolder::save(std::string_view subfolder, const std::string& name,
                            const std::string& text, std::string_view extension) {
  const bool record = subfolder == kRecordFolder;
  // A run that was killed or is resumed leaves files that are still ours.
  const auto is_free = [&](const std::string& file) {
    const fs::path path = folder_ / path_from_utf8(file);
    if (!exists(path)) return true;
    if (inputs_.contains(path) || !is_regular_file(path)) return false;
    if (record) return starts_near(path, R"({"schema":"msaaref-record/)");
    return earlier_files_.contains(file) ? !is_edited(file) : read_bytes(path) == text;
  };
  std::string file;
  {
    const std::lock_guard lock(mutex_);
    do {
      file = names_.claim(
          std::string(subfolder) + "/" + safe_file_name(name, room_in(folder_ / subfolder)),
          record ? ".json" : extension);
    } while (!is_free(file));
    if (!record) digests_[file] = text_digest(text);
  }
  write_atomically(folder_ / path_from_utf8(file), text);
  return file;
}

void RunFolder::seal(RunInfo& run) const {
  for (const auto& [file, digest] : digests_) run.digests[file] = digest;
}

}  // namespace msaaref
