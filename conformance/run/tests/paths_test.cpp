#include "conformance/report/html/paths.hpp"

#include "testing.hpp"
#include "vectors/format/wire/words.hpp"

using namespace msaaref;

TEST_CASE("a report's commands lose their folders, and keep their quoting") {
  const auto portable = [](const char* line) { return separated(portable_words(line), " "); };
  CHECK(portable(R"('/a b/msaaref' compare '/it'\''s/my shot.yaml' ../dumps/ --filter /x/y)") ==
        "msaaref compare 'my shot.yaml' dumps/ --filter /x/y");
  CHECK(portable(R"(C:\a\msaaref.exe run "C:\My Files\s.yaml" --dll-dir D:\dlls\new)") ==
        R"(msaaref run "s.yaml" --dll-dir new)");
  CHECK(portable(R"(msaaref run --device 'exec:/bin/sh "/a b/c.sh" -x')") ==
        R"(msaaref run --device 'exec:sh "c.sh" -x')");
}

TEST_CASE("a report's messages lose only absolute folders") {
  CHECK(without_folders(R"(/a/b.so: no C:\c\d.dll in '/e f/g')") == "b.so: no d.dll in 'g'");
  const std::string plain = "read/write 1 / 2, (3, 4)/256, see https://example.org/a/b";
  CHECK(without_folders(plain) == plain);
  CHECK(without_folders("samples from /my files/a.png", "") == "samples from a.png");
}
