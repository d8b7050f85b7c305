// A folder of dumps passes only if all that was asked for is there.
#include "tools/cli/tests/shell.hpp"

namespace msaaref {
namespace {

class Dumps : public Shell {
 public:
  void dump(const std::string& arguments, const std::string& file) {
    REQUIRE(sh("mkdir -p d; msaaref render --json " + arguments + " >'d/" + file + "'") == 0);
  }
};

TEST_CASE_METHOD(Dumps, "what was selected and has no dump makes a run incomplete") {
  dump("--filter fill.edge.4x.e.cw", "fill.edge.4x.e.cw.json");
  for (const std::string selection : {"--filter 'fill.edge.4x.*'", "--section 3.4.2.1"}) {
    CHECK(sh("msaaref compare d --out o --baseline known --update-baseline " + selection) == 2);
    CHECK(report("o")["complete"] == false);
    CHECK_THAT(report("o")["absent"].dump(), contains("fill.edge.4x.w.cw"));
  }
  CHECK_FALSE(exists(path("known")));
  CHECK(sh("msaaref compare d --filter 'fill.edge.4x.e.*'") == 2);
  CHECK_THAT(out, contains("1 selected vectors have no dump: fill.edge.4x.e.ccw\n"));
  CHECK(sh("msaaref compare d --filter fill.edge.4x.e.cw --filter 'api.*'") == 0);
  CHECK_THAT(out, contains("API calls, which no dump can show"));
  CHECK(sh("msaaref compare d") == 0);
  CHECK_THAT(out, contains(" vectors have no dump, and were not judged"));
}

TEST_CASE_METHOD(Dumps, "so does what a run has no record of") {
  REQUIRE(run("v.yaml --filter 'a.*' --record --out o") == 0);
  for (const std::string records : {"o", "o/observed"}) {
    CHECK(sh("msaaref compare v.yaml " + records) == 2);
    CHECK_THAT(out, contains("have no record: b.10, b.11"));
    CHECK(sh("msaaref compare v.yaml --filter 'a.*' " + records) == 0);
  }
}

TEST_CASE_METHOD(Dumps, "a record is known whatever the order of its keys") {
  REQUIRE(run("v.yaml --filter a.8 --record --out o") == 0);
  write("sorted.json", nlohmann::json::parse(read("o/observed/a.8.json")).dump(2));
  CHECK(sh("msaaref compare v.yaml sorted.json") == 0);
}

TEST_CASE_METHOD(Dumps, "each file in the folder is judged or named") {
  dump("v.yaml --filter a.8", "a.8.JSON");
  dump("v.yaml --filter a.9", "a.9~2.json");
  write("d/more/b.10.json", "{}");
  write("d/b.11.json.txt", "{}");
  CHECK(sh("msaaref compare v.yaml d --filter 'a.*' --out o") == 0);
  CHECK(column("o", "name") == "a.8 a.9");
  CHECK_THAT(err, contains("passed over, as no NAME.json, .png or .dds: b.11.json.txt, more"));
  CHECK(sh("msaaref compare v.yaml d --filter a.8") == 0);
  CHECK_THAT(out, contains("1 dumps are of no selected vector, such as a.9~2.json"));
  dump("v.yaml --filter a.9", "a.9.json");
  CHECK(sh("msaaref compare v.yaml d --filter 'a.*'") == 2);
  CHECK_THAT(err, contains("is of the same vector"));
}

TEST_CASE_METHOD(Dumps, "a dump that has no plane that is checked does not pass") {
  Vector vector = vector_of(triangle_scene());
  vector.expectation.value().planes.erase("depth");
  write("s.yaml", to_yaml(vector));
  dump("s.yaml --plane depth", "depth.json");
  CHECK(sh("msaaref compare s.yaml d/depth.json") == 1);
  CHECK_THAT(out, contains("no plane that is checked"));
}

}  // namespace
}  // namespace msaaref
