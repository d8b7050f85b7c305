#include "conformance/devices/open.hpp"

#include <unistd.h>

#include <fstream>
#include <thread>

#include "testing.hpp"

namespace msaaref {
namespace {

using namespace std::chrono_literals;

std::unique_ptr<Device> simulated(const std::string& arguments = "") {
  return open_agent({.device = "exec:exec '" MSAAREF_SIMULATED_AGENT "' " + arguments,
                     .timeout = 3s,
                     .patience = 2s});
}

/// An orphan stays a zombie until init collects it.
bool ends_soon(const std::string& pid) {
  for (int attempt = 0; attempt < 100; ++attempt) {
    std::string word;
    std::ifstream stat("/proc/" + pid + "/stat");
    if (!(stat >> word >> word >> word) || word == "Z") return true;
    std::this_thread::sleep_for(20ms);
  }
  return false;
}

TEST_CASE("a misbehaving agent costs one request, and leaves no process") {
  const auto [function, status, reason] = GENERATE(table<std::string, ReplyStatus, std::string>({
      {"crash", ReplyStatus::Crash, "signal 11 (Segmentation fault); it last wrote: last words"},
      {"hang", ReplyStatus::Timeout, "within 3 s; it last wrote: last words"},
      {"lose", ReplyStatus::Crash, "removed"},
      {"garble", ReplyStatus::Error, "not a JSON object: Segmentation fault"},
      {"repeat", ReplyStatus::Error, "more than one line"},
      {"flood", ReplyStatus::Error, "more than 1048576 bytes"},
  }));
  CAPTURE(function);
  const auto device = simulated();
  const Fields before = device->call({"behave"}).results;

  const CallReply reply = device->call({function});
  CHECK(reply.status == status);
  CHECK_THAT(reply.reason, contains(reason));
  CHECK(ends_soon(before.at("pid")));
  CHECK(ends_soon(before.at("child")));

  const CallReply after = device->call({"behave"});
  REQUIRE(after.status == ReplyStatus::Ok);
  CHECK(after.results.at("pid") != before.at("pid"));
}

TEST_CASE("refusals, blank lines, logging and long requests need no restart") {
  const auto device = simulated();
  CHECK(device->info().simulated);
  const Fields before = device->call({"behave"}).results;
  CHECK(device->call({"refuse"}).status == ReplyStatus::Unsupported);
  CHECK(device->call({"chatter"}).results == before);
  CHECK(device->call({"behave", {{"text", std::string(100000, 'x')}}}).results == before);
}

TEST_CASE("a device that is away is waited for, but not for ever") {
  const auto mark =
      std::filesystem::temp_directory_path() / ("msaaref-" + std::to_string(getpid()));
  const auto device = simulated("'" + mark.string() + "'");
  CHECK(device->call({"crash"}).status == ReplyStatus::Crash);
  std::thread returns([&] {
    std::this_thread::sleep_for(500ms);
    std::filesystem::remove(mark);
  });
  CHECK(device->call({"behave"}).status == ReplyStatus::Ok);
  returns.join();

  CHECK(device->call({"crash"}).status == ReplyStatus::Crash);
  CHECK_THROWS_WITH(device->call({"behave"}),
                    contains("did not come back: the agent exited with status 9"));
  std::filesystem::remove(mark);
  CHECK_THROWS_AS(device->call({"behave"}), DeviceGone);
}

TEST_CASE("an agent is renewed after a thousand requests") {
  const auto device = simulated();
  std::map<std::string, int> served;
  for (int request = 0; request < 2001; ++request)
    ++served[device->call({"behave"}).results.at("pid")];
  CHECK(served.size() == 3);
}

TEST_CASE("no device is one error that names the cause") {
  const auto [options, cause] = GENERATE(table<DeviceOptions, std::string>({
      {{.device = "d3d13"},
       "'d3d13'; expected d3d11, warp, d3d12, warp12, d3d9, exec:COMMAND or simulated:NAME"},
      {{.device = "exec:"}, "needs a command"},
      {{.device = "exec:/no/such/agent"}, "/no/such/agent"},
      {{.device = "exec:read line; echo hello"}, "not a JSON object: hello"},
      {{.device = "exec:true", .stack = "dxvk"}, "--stack does not apply"},
      {{.device = "warp", .adapter = "1"}, "--adapter does not apply"},
      {{.device = "d3d9", .feature_level = "10_0"}, "--feature-level does not apply"},
      {{.feature_level = "12_0"}, "unknown feature level '12_0'"},
      {{.stack = "metal"}, "unknown stack 'metal'"},
      {{.dll_dir = "/no/such/folder"}, "no d3d11.dll in /no/such/folder"},
  }));
  CHECK_THROWS_AS(open_agent(options), DeviceError);
  CHECK_THROWS_WITH(open_agent(options), contains(cause));
}

}  // namespace
}  // namespace msaaref
