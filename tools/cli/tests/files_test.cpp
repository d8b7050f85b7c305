// No file is lost, and what is printed or written can be trusted.
#include "tools/cli/tests/shell.hpp"

namespace msaaref {
namespace {

TEST_CASE_METHOD(Shell, "a run's failures can be retried into its own folder") {
  REQUIRE(run("v.yaml --out o", "blank=*") == 1);
  write("o/failures/a.9.yaml", read("o/failures/a.9.yaml") + "# Mine.\n");
  CHECK(run("o/failures --out o", "blank=9") == 1);
  CHECK(column("o") == "exact fail exact exact");
  CHECK(column("o", "vector_file") == "- failures/a.9.yaml - -");
  CHECK(sh("msaaref compare o/failures/a.9.yaml o/observed/a.9.json --out o") == 1);
  CHECK(exists(path("o/observed/a.9.json")));
  CHECK(run("o/failures --out o") == 0);
  CHECK_THAT(read("o/failures/a.9.yaml"), contains("# Mine."));
  CHECK(run("v.yaml --out o") == 0);
  CHECK(is_empty(path("o/failures")));
}

TEST_CASE_METHOD(Shell, "no command replaces what it reads") {
  REQUIRE(run("v.yaml --out o", "blank=8") == 1);
  REQUIRE(sh("cp v.yaml before; ln -s v.yaml link; echo a.8 >cases") == 0);
  for (const std::string& arguments :
       {"run v.yaml --out o --baseline o/failures.csv" + device(),
        "run v.yaml --deqp-caselist-file=cases --deqp-log-filename=cases" + device(),
        "run v.yaml --deqp-case=a.8 --deqp-log-filename=link" + device(),
        std::string("render v.yaml --filter a.8 --png link"),
        std::string("explain v.yaml --filter a.8 --pixel 0,0 --svg ./v.yaml")}) {
    CHECK_THAT(refused(arguments), contains("is an input and would be replaced"));
  }
  CHECK(read("v.yaml") == read("before"));
  CHECK(read("o/failures.csv") == "a.8,Fail\n");
  CHECK(sh("cp o/results.json o/copy.json; msaaref merge o/copy.json --out o") == 1);
  CHECK(exists(path("o/observed/a.8.json")));

  write("p/failures/a.8.yaml", read("v.yaml"));
  CHECK(run("p/failures --out p", "blank=8") == 1);
  CHECK(read("p/failures/a.8.yaml") == read("before"));
}

TEST_CASE_METHOD(Shell, "names that differ only in case get files that Windows tells apart") {
  write("c.yaml",
        to_yaml(vector_of(triangle_scene(), "A")) + to_yaml(vector_of(triangle_scene(), "a")));
  CHECK(run("c.yaml --out o", "blank=*") == 1);
  CHECK(column("o", "record") == "observed/A.json observed/a~2.json");
  run("c.yaml --shard 1/2 --out s1", "blank=*");
  run("c.yaml --shard 2/2 --out s2", "blank=*");
  CHECK(sh("msaaref merge s1 s2 --out merged") == 1);
  CHECK(column("merged", "vector_file") == "failures/A.yaml failures/a~2.yaml");
  CHECK(sh("msaaref generate c.yaml --out g >/dev/null; LC_ALL=C ls g") == 0);
  CHECK(out == "A.yaml\na~2.yaml\n");
}

TEST_CASE_METHOD(Shell, "a full disk is named as the cause") {
  CHECK_THAT(refused("run v.yaml --deqp-case=a.8 --deqp-log-filename=/dev/full" + device()),
             contains("No space left"));
  const auto write_and_go_on = [](std::ostream& stream) {
    stream << std::string(1 << 20, 'x');
    errno = 0;  // As reading a number does.
  };
  CHECK_THROWS_WITH(write_atomically("/dev/full", write_and_go_on), contains("No space left"));
}

TEST_CASE_METHOD(Shell, "control characters in a vector do not reach the terminal") {
  write("e.yaml",
        "name: e\npurpose: \"\\e[2J\\u009b\"\n" + to_yaml({.scene = triangle_scene()}).substr(4));
  for (const std::string& command :
       {std::string("list e.yaml"), "run e.yaml" + device("blank=*")}) {
    CHECK(sh("msaaref " + command) <= 1);
    CHECK_THAT(out, contains("\\x1b[2J\\x9b") && !contains("\x1b"));
  }
}

TEST_CASE_METHOD(Shell, "no regular expression takes for ever") {
  write("skips", "(.*)*(.*)*x$\n(a|.|.)*!\n");
  write("long.yaml", to_yaml(vector_of(triangle_scene(), std::string(100, 'a'))));
  CHECK(sh("timeout -s KILL 60 msaaref run long.yaml --skips skips --flakes skips" + device()) ==
        0);
}

TEST_CASE_METHOD(Shell, "baselines and CSV files mean to deqp-runner what they mean here") {
  write("known", "a.8,Fail\n");
  write("one.yaml", to_yaml(vector_of(triangle_scene(1, 5), "c.1")));
  CHECK(run("v.yaml --baseline known --out o") == 1);
  CHECK(read("o/failures.csv") == "a.8,UnexpectedImprovement(Pass)\n");
  CHECK(run("v.yaml one.yaml --baseline known --out o", "samples=1") == 1);
  CHECK_THAT(read("o/results.csv"), contains("a.8,UnexpectedImprovement(Skip),"));
  CHECK(run("v.yaml one.yaml --baseline known --update-baseline", "samples=1") == 0);
  CHECK_THAT(out, contains("Wrote the baseline known: 0 added, 0 changed and 1 removed."));

  const std::string faults = "samples=1 blank=8";
  write("known", "a.8@shifted,Fail\n");
  CHECK(run("v.yaml --baseline known --shifted-passes", faults) == 0);
  CHECK(run("v.yaml --baseline known --shifted-passes --update-baseline", faults) == 0);
  CHECK(read("known") == "#@shifted\na.8,Fail\n");
  CHECK(run("v.yaml --baseline known --shifted-passes", faults) == 0);
  CHECK(run("v.yaml one.yaml --baseline known", faults) == 0);
  CHECK(run("v.yaml --shifted-passes --out o", faults) == 1);
  CHECK(read("o/failures.csv") == "a.8,Fail\n");
  CHECK(sh("msaaref merge o --baseline o/failures.csv") == 0);
}

TEST_CASE_METHOD(Shell, "a baseline entry that names no vector gets a warning") {
  write("known", "a.9,Fail\na.99,Fail\nfill.not_read,Fail\n");
  CHECK(run("v.yaml --filter a.8 --baseline known") == 0);
  CHECK(err == "msaaref: warning: known:2: no vector is named a.99\n");
}

TEST_CASE_METHOD(Shell, "progress leaves out the golden vectors that the summary does") {
  // It is shown on a terminal, once a tenth of a second has passed.
  write("slow",
        "simulated_agent | while read -r line; do sleep 0.2; printf '%s\\n' \"$line\"; done\n");
  CHECK(sh("python3 -c 'import pty, sys; pty.spawn(sys.argv[1:])' msaaref run --device 'exec:bash "
           "slow' "
           "--filter api.levels.count_0 --filter 'd3d9.*' </dev/null") == 0);
  CHECK_THAT(out, contains("1/1, 0 unexpected") && contains("1 of 1 vectors"));
}

TEST_CASE_METHOD(Shell,
                 "each golden vector is in the file of its family, where filters look for it") {
  REQUIRE(sh("msaaref list --json") == 0);
  for (const nlohmann::json& vector : nlohmann::json::parse(out)) {
    const std::string family = path_from_utf8(vector["file"].get<std::string>()).stem().string();
    REQUIRE(vector["name"].get<std::string>().starts_with(family + "."));
  }
}

}  // namespace
}  // namespace msaaref
