// run --wrap, the agent's log, generate --filter, and the manual's recipe for git bisect.
#include "tools/cli/tests/shell.hpp"

namespace msaaref {
namespace {

const std::string kOne = "v.yaml --filter a.8 ";

TEST_CASE_METHOD(Shell, "a wrapper has the standard streams, and no timeout") {
  write("wrapper", "read -r line; echo \"heard $line\"; sleep 0.2; exec \"$@\"");
  CHECK(sh("echo me | msaaref run --timeout 0.1 --wrap 'sh wrapper' " + kOne + device()) == 0);
  CHECK_THAT(out, contains("heard me") && contains("1 of 1 vectors executed"));
}

TEST_CASE_METHOD(Shell, "a wrapped agent draws the vector alone, with another's checks") {
  CHECK(run(kOne + "--wrap env --out wrapped", "blank=* log=scenes") == 1);
  const std::string scenes = read("scenes");
  const std::string wrapped = scenes.substr(0, scenes.find(' ') + 1);
  const std::string last = scenes.substr(scenes.rfind('\n', scenes.size() - 2) + 1);
  CHECK(scenes.find('\n' + wrapped) == std::string::npos);
  CHECK_THAT(err, contains("checked by " + last.substr(0, last.find(' '))));
  CHECK(run(kOne + "--out plain", "blank=*") == 1);
  CHECK(column("wrapped", "cause") == column("plain", "cause"));
}

TEST_CASE_METHOD(Shell, "a wrapped agent gets the verdict of a plain one") {
  const std::string fault = GENERATE("crash=8", "lose=8", "garble=8", "unreadable=color",
                                     "refuse=8 level=11_0", "refuse=* level=11_0");
  const int status = run(kOne + "--out plain", fault);
  CHECK(run(kOne + "--wrap env --out wrapped", fault) == status);
  CHECK(column("wrapped") == column("plain"));
}

TEST_CASE_METHOD(Shell, "a wrapper may start the agent again, but not on another device") {
  write("twice", "\"$@\"; \"$@\"");
  CHECK(run(kOne + "--wrap 'sh twice'") == 0);
  CHECK(run(kOne + "--wrap 'env N=other'", "name=$N") == 2);
  CHECK_THAT(err, contains("came back as simulated test device other"));
}

TEST_CASE_METHOD(Shell, "Ctrl-C is for a debugger, and ends any other wrapper") {
  write("gdb", "#!/bin/sh\ntrap 'echo caught' INT; kill -INT 0; shift; $SHELL -c \"exec $*\"");
  write("tool", "kill -INT 0; sleep 5");
  const std::string start = "env --default-signal setsid -w msaaref run " + kOne + device();
  CHECK(sh("chmod +x gdb; " + start + "--wrap ./gdb") == 0);
  CHECK_THAT(out, contains("caught"));
  CHECK(sh(start + "--wrap 'sh tool'") == 130);
}

TEST_CASE_METHOD(Shell, "what cannot be wrapped is refused") {
  const auto refusal = [&](const std::string& rest) { return refused("run" + device() + rest); };
  CHECK_THAT(refusal("v.yaml --wrap env"), contains("4 are selected, such as a.8 and a.9"));
  CHECK_THAT(refusal(kOne + "--wrap 'no-such-tool -x'"), contains("cannot find no-such-tool"));
  CHECK_THAT(refusal(kOne + "--wrap false"), contains("status 1 and never started the agent"));
  CHECK_THAT(refusal(kOne + "--wrap ''"), contains("needs a command"));
  CHECK_THAT(refusal(kOne + "--wrap env --device simulated:ideal"), contains("needs an agent"));
}

TEST_CASE_METHOD(Shell, "the agent's log is kept with the results") {
  REQUIRE(run("v.yaml --out o --jobs 2", "say=1") == 0);
  CHECK_THAT(out, contains("The agent's log is o/agent.log\n"));
  CHECK_THAT(read("o/agent.log"), contains("msaaref: b.10\nfirst\n"));

  REQUIRE(run(kOne + "--out o", "say=20000000") == 0);
  CHECK_THAT(out, contains("cut out"));
  const std::string log = read("o/agent.log");
  CHECK(log.size() < (16 << 20) + 100);
  CHECK((log.ends_with("last 8\n") && log.find("are left out here") != std::string::npos));

  REQUIRE(run(kOne + "--out o") == 0);
  CHECK_FALSE(exists(path("o/agent.log")));
  write("o/agent.log", "mine");
  CHECK_THAT(refused("run v.yaml --out o" + device()), contains("agent.log"));
}

TEST_CASE_METHOD(Shell, "a generated vector can be edited, and then stays") {
  const std::string generate = "generate --filter 'fill.edge.4x.s.c*' --out g";
  write("g/other.yaml", "mine");
  REQUIRE(sh("msaaref " + generate + " && msaaref " + generate) == 0);
  CHECK_THAT(out, contains("wrote 2 files"));
  const std::string file = "g/fill.edge.4x.s.cw.yaml";
  REQUIRE(sh("sed -i 's/samples: 4/samples: 8/' " + file + " && grep 'samples: 8' " + file) == 0);
  CHECK(run(file) == 0);
  CHECK(run(file, "blank=*") == 1);
  CHECK_THAT(refused(generate), contains("your edits"));
  CHECK(read("g/other.yaml") == "mine");
  CHECK_THAT(refused("generate --filter none --out g"), contains("no vector matches"));
}

TEST_CASE_METHOD(Shell, "the recipe for git bisect skips what is not judged") {
  const auto [fault, status] = GENERATE(table<std::string, int>({{"", 0},
                                                                 {"blank=*", 1},
                                                                 {"gone=v.yaml", 125},
                                                                 {"refuse=* level=11_0", 125},
                                                                 {"unreadable=*", 125}}));
  const std::string page = read_text(MSAAREF_SOURCE "/docs/failure-to-fix.md");
  const std::size_t start = page.find("#!/bin/sh");
  write("step.sh", page.substr(start, page.find("```", start) - start));
  CHECK(sh("ninja() { :; }; set -- " + kOne + device(fault) + "; . ./step.sh") == status);
}

}  // namespace
}  // namespace msaaref
