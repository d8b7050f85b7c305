#include "conformance/report/evidence.hpp"

#include <algorithm>

#include "conformance/report/run_reader.hpp"

namespace msaaref {

namespace fs = std::filesystem;

Evidence::Evidence(fs::path folder, Inputs inputs)
    : folder_(std::move(folder)), inputs_(std::move(inputs)) {
  if (folder_.empty()) return;
  inputs_.protect(folder_ / kJournalFile);
  for (const std::string_view report : kReportFiles) inputs_.protect(folder_ / report);
}

const std::vector<std::string>& Evidence::remove_earlier() {
  const auto drop = [&](const std::string& file) {
    if (file.empty()) return;
    const fs::path path = folder_ / path_from_utf8(file);
    std::error_code ignored;
    if (!inputs_.contains(path)) {
      remove(path, ignored);
    } else if (names_.claim(file, "") == file) {
      kept_.push_back(file);
    }
  };
  try {
    const RunInfo earlier = read_run(folder_, [&](const Result& result) {
      drop(result.record);
      drop(result.vector_file);
    });
    std::ranges::for_each(earlier.kept, drop);
  } catch (const InputError&) {
    return kept_;  // No run is there, and so no file is known to be one's.
  }
  return kept_;
}

void Evidence::reserve(const Result& result) {
  for (const std::string& file : {result.record, result.vector_file}) {
    if (!file.empty()) names_.claim(file, "");
  }
}

std::string Evidence::find_kept(const fs::path& file) const {
  const std::string name = std::string(kVectorFolder) + "/" + path_to_utf8(file.filename());
  std::error_code missing;
  const bool same = std::ranges::count(kept_, name) != 0 &&
                    equivalent(folder_ / path_from_utf8(name), file, missing);
  return same ? name : "";
}

std::string Evidence::claim(std::string_view subfolder, const std::string& name,
                            std::string_view extension) {
  const std::lock_guard lock(mutex_);
  while (true) {
    std::string file = names_.claim(std::string(subfolder) + "/" + safe_file_name(name), extension);
    if (!inputs_.contains(folder_ / path_from_utf8(file))) return file;
  }
}

}  // namespace msaaref
