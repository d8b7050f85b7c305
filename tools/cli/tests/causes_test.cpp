// How a run finds its causes, and how it tells them.
#include "tools/cli/tests/shell.hpp"

namespace msaaref {
namespace {

TEST_CASE_METHOD(Shell, "the device is asked which features a failure needs") {
  const std::string vectors =
      "--filter 'blend.*.4x*' --filter 'format.*.4x.r8g8b8a8_snorm' --out o ";
  CHECK(run(vectors, "no_blend=snorm") == 1);
  CHECK_THAT(out, Catch::Matchers::StartsWith("Failures by cause:\n"));
  for (const nlohmann::json& result : nlohmann::json(report("o")["results"])) {
    if (result["verdict"] != "fail") continue;
    CHECK_THAT(result["cause"].get<std::string>(),
               contains("fails only with") && contains("blending") && contains("an SNORM target"));
  }
  CHECK(run(vectors + "--ask 0", "no_blend=snorm") == 1);
  CHECK_THAT(out, !contains("fails only with"));
}

TEST_CASE_METHOD(Shell, "a scene that meets two faults gets both as causes") {
  write("two.yaml", R"(schema: msaaref/1
name: two
target: {width: 4, height: 4, samples: 4, color: R8G8B8A8_SNORM}
steps:
  - clear: {color: [0.25, 0.25, 0.25, 0.25]}
  - draw:
      scissor: {left: 0, top: 0, right: 3, bottom: 3}
      sample_mask: 0x5
      blend: {enable: true, src: one, dest: one}
      color: [0.5, 0.5, 0.5, 0.5]
      vertices: [{pixel: [0, 0, 0]}, {pixel: [4, 0, 0]}, {pixel: [0, 4, 0]}]
)");
  CHECK(run("two.yaml --out o", "no_blend=snorm no_mask=1") == 1);
  const nlohmann::json result = report("o")["results"][0];
  REQUIRE(result["also"].size() == 1);
  const std::string also = result["also"][0];
  CHECK_THAT(result["cause"].get<std::string>() + also,
             contains("blending") && contains("an SNORM target") && contains("a sample mask") &&
                 contains("a scissor"));
  CHECK_THAT(out, contains("also: " + also));
  CHECK(run("two.yaml --out o", "no_mask=1") == 1);
  CHECK_FALSE(report("o")["results"][0].contains("also"));
}

TEST_CASE_METHOD(Shell, "a suspect is not named where a lost draw would look the same") {
  // A triangle that is not drawn looks just like one that was culled.
  CHECK(run("v.yaml --filter a.9 --ask 0", "blank=9") == 1);
  CHECK_THAT(out, !contains("matches"));
  CHECK(sh("msaaref run v.yaml --ask 0 --device simulated:slip-rows-flipped") == 1);
  CHECK_THAT(out, contains("upside down"));
  CHECK(run("v.yaml --ask 0", "blank=9") == 1);
  CHECK_THAT(out, !contains("matches"));
  CHECK(run("v.yaml --filter a.9", "blank=9") == 1);
  CHECK_THAT(out, contains("fails with every feature switched off") && !contains("matches") &&
                      contains("The smallest scene found"));
}

TEST_CASE_METHOD(Shell, "a failure under a baseline's heading is named by it") {
  write("known",
        "# Ours.\na.8,Fail\n\n# Nothing is drawn\n# at this width.\na.9,Fail\nb.10,Crash\n");
  CHECK(run("v.yaml --baseline known --out o", "blank=*") == 1);
  CHECK(column("o", "finding") == "- Nothing is drawn - -");
  CHECK_THAT(out, contains("      1  listed as: Nothing is drawn (1 known; such as a.9)"));
}

TEST_CASE_METHOD(Shell, "many failures take few lines, which end with a command that works") {
  const std::string command =
      "msaaref run --device simulated:fill-bottom-left --filter 'fill.*' --out o";
  CHECK(sh(command) == 1);
  CHECK(std::ranges::count(out, '\n') < 50);
  CHECK_THAT(out, contains("The report is o/report.html\n"));
  CHECK(sh(out.substr(out.rfind('\n', out.size() - 2))) == 0);
  CHECK_THAT(out, contains("3.4.2"));
  CHECK(sh(command + " --verbose | grep -c ': fail: '") == 0);
  CHECK(std::stoi(out) == report("o")["summary"]["unexpected"]);
}

TEST_CASE_METHOD(Shell, "compare judges a folder of dumps, and leaves none out unasked") {
  REQUIRE(sh("mkdir d; for name in fill.edge.4x.e.cw d3d9.1x.centers; do "
             "msaaref render --filter $name --json >d/$name.json; done") == 0);
  CHECK(sh("msaaref compare d --out o") == 0);
  CHECK(column("o") == "exact exact");
  CHECK(sh("msaaref render --filter fill.edge.4x.w.cw --json >d/fill.edge.4x.e.cw.json") == 0);
  CHECK(sh("msaaref compare d --out o") == 1);
  CHECK(column("o") == "exact fail");
  CHECK(sh(report("o")["results"][1]["repeat"]) == 1);
  write("d/fill.misspelt.json", read("d/fill.edge.4x.e.cw.json"));
  CHECK_THAT(refused("compare d --out o"), contains("fill.misspelt.json: no vector has this name"));
  write("d/d3d9.1x.centers.json", "{");
  CHECK_THAT(refused("compare d --filter 'd3d9.*' --out o"), contains("d3d9.1x.centers.json"));
  CHECK(column("o") == "exact fail");
}

}  // namespace
}  // namespace msaaref
