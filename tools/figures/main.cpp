// msaaref-figures [--check] FOLDER: writes the manual's figures, or fails if they are stale.
#include <filesystem>
#include <fstream>
#include <sstream>

#include <fmt/core.h>

#include "tools/figures/figures.hpp"
#include "vectors/format/files.hpp"

int main(int argc, char** argv) {
  const bool check = argc == 3 && std::string_view(argv[1]) == "--check";
  if (argc != (check ? 3 : 2)) {
    fmt::print(stderr, "usage: msaaref-figures [--check] FOLDER\n");
    return 2;
  }
  int status = 0;
  for (const msaaref::figures::Figure& figure : msaaref::figures::all()) {
    const std::filesystem::path file =
        std::filesystem::path(argv[argc - 1]) / (figure.name + ".svg");
    if (!check) {
      msaaref::write_atomically(file, [&](std::ostream& out) { out << figure.svg; });
      continue;
    }
    std::ostringstream stored;
    stored << std::ifstream(file).rdbuf();
    if (stored.str() == figure.svg) continue;
    fmt::print(stderr, "{} is stale; run msaaref-figures without --check\n", file.string());
    status = 1;
  }
  return status;
}
