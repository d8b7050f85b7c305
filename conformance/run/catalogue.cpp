#include "conformance/run/catalogue.hpp"

#include <algorithm>
#include <array>
#include <istream>

#include <fmt/core.h>

#include "conformance/devices/locations.hpp"
#include "conformance/run/glob.hpp"
#include "conformance/run/golden_scan.hpp"
#include "conformance/run/observe.hpp"
#include "vectors/format/files.hpp"
#include "vectors/format/io.hpp"
#include "vectors/format/wire/input_error.hpp"
#include "vectors/format/wire/words.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;

std::uint64_t digest_of(std::string_view text, std::uint64_t before = 0) {
  return before * 0x100000001b3 + std::hash<std::string_view>()(text);
}

std::uint64_t digest_of_file(const fs::path& path) {
  std::uint64_t digest = 0;
  with_file(path, [&](std::istream& in) {
    std::array<char, 16384> block{};
    while (in.read(block.data(), block.size()).gcount() > 0) {
      digest = digest_of({block.data(), static_cast<std::size_t>(in.gcount())}, digest);
    }
  });
  return digest;
}

bool selects_name(const Selection& selection, const std::string& name) {
  const auto matches = [&](const std::string& glob) { return matches_glob(glob, name); };
  return (selection.filters.empty() || std::ranges::any_of(selection.filters, matches)) &&
         (!selection.only || selection.only(name));
}

}  // namespace

bool Selection::selects(const Vector& vector) const {
  const auto cited = [&](const std::string& wanted) {
    const std::string prefix = wanted.ends_with('.') ? wanted : wanted + ".";
    return std::ranges::any_of(
        vector.sections, [&](const std::string& own) { return (own + ".").starts_with(prefix); });
  };
  return selects_name(*this, vector.name) &&
         (sections.empty() || std::ranges::any_of(sections, cited));
}

std::vector<fs::path> Selection::files() const {
  std::vector<fs::path> named;
  for (const std::string& path : paths) named.push_back(path_from_utf8(path));
  if (named.empty()) named.push_back(golden_vectors_dir());
  return vector_files(named);
}

Catalogue::Catalogue(Selection selection) : selection_(std::move(selection)) {
  for (const fs::path& path : selection_.files()) add_file(path);
  std::ranges::stable_sort(entries_, {}, &Entry::name_digest);
  refuse_repeated_names();
}

void Catalogue::add_file(const fs::path& path) {
  File file{path};
  const auto add = [&](const std::string& name, int line) {
    entries_.push_back(
        {digest_of(name), entries_.size(), static_cast<std::uint32_t>(files_.size()), line});
    digest_ = digest_of(name, digest_);
  };
  std::error_code error;
  file.kind = !is_regular_file(path, error)                    ? File::Kind::Pipe
              : selection_.sections.empty() && is_golden(path) ? File::Kind::Golden
                                                               : File::Kind::Other;
  const std::size_t before = entries_.size();
  if (file.kind == File::Kind::Golden) {
    for_each_generated(path, [&](const GeneratedDocument& document) {
      if (selects_name(selection_, document.name)) add(document.name, document.line + 1);
    });
  } else {
    for_each_vector({path}, [&](Vector&& vector) {
      api_of(vector);  // Refuses a malformed call.
      if (!selection_.selects(vector)) return;
      add(vector.name, vector.line);
      if (file.kind == File::Kind::Pipe) file.held.push_back(std::move(vector));
    });
  }
  if (entries_.size() == before) return;
  for (const Vector& vector : file.held) file.digest = digest_of(to_yaml(vector), file.digest);
  if (file.held.empty()) file.digest = digest_of_file(path);
  files_.push_back(std::move(file));
}

void Catalogue::read(const File& file, const std::function<bool(const std::string&)>& wanted,
                     const std::function<void(Vector&)>& visit) const {
  const auto offer = [&](Vector&& vector) {
    if (selection_.selects(vector) && wanted(vector.name)) visit(vector);
  };
  for (const Vector& vector : file.held) offer(Vector(vector));
  if (file.kind == File::Kind::Other) for_each_vector({file.path}, offer);
  if (file.kind != File::Kind::Golden) return;
  for_each_generated(file.path, [&](const GeneratedDocument& document) {
    if (wanted(document.name)) offer(document.parse());
  });
}

void Catalogue::refuse_repeated_names() const {
  const auto first = std::ranges::adjacent_find(entries_, {}, &Entry::name_digest);
  if (first == entries_.end()) return;
  const Entry& second = *std::next(first);
  std::string name;
  read(
      files_[second.file], [&](const auto& each) { return digest_of(each) == second.name_digest; },
      [&](const Vector& vector) { name = vector.name; });
  throw InputError(path_to_utf8(files_[second.file].path), second.line,
                   fmt::format("duplicate name {}: it is also at {}:{}", excerpt(name),
                               path_to_utf8(files_[first->file].path), first->line));
}

bool Catalogue::in_shard(std::uint64_t index) const {
  return static_cast<int>(index % selection_.shards) == selection_.shard - 1;
}

std::uint64_t Catalogue::size() const {
  return (entries_.size() + selection_.shards - selection_.shard) / selection_.shards;
}

std::string Catalogue::digest() const {
  return fmt::format("{:016x}", digest_);
}

std::optional<Catalogue::Place> Catalogue::find(const std::string& name) const {
  const std::uint64_t digest = digest_of(name);
  const auto entry = std::ranges::lower_bound(entries_, digest, {}, &Entry::name_digest);
  if (entry == entries_.end() || entry->name_digest != digest || !in_shard(entry->index)) return {};
  return Place{entry->index, fmt::format("{:016x}", files_[entry->file].digest)};
}

void Catalogue::for_each(const std::function<void(Vector&, const Place&)>& visit,
                         const std::vector<bool>& done) const {
  const auto wanted = [&](const std::string& name) {
    const auto place = find(name);
    return place && (done.empty() || !done[place->index]);
  };
  for (const File& file : files_) {
    if (file.held.empty() && digest_of_file(file.path) != file.digest) {
      throw InputError(path_to_utf8(file.path), "the file has changed since the run began");
    }
    read(file, wanted, [&](Vector& vector) { visit(vector, find(vector.name).value()); });
  }
}

}  // namespace msaaref
