#include "tools/cli/device_options.hpp"

#include <atomic>
#include <charconv>
#include <cmath>
#include <csignal>
#include <cstdlib>
#include <ctime>

#include <fmt/core.h>

#include "vectors/format/files.hpp"

namespace msaaref {
namespace {

std::chrono::milliseconds parse_timeout(const std::string& text) {
  double seconds = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, seconds).ptr != end || !(seconds > 0 && seconds <= 1e6)) {
    throw std::invalid_argument("expected a number of seconds above 0, and at most 1000000");
  }
  return std::chrono::milliseconds(static_cast<std::int64_t>(std::ceil(seconds * 1000)));
}

void on_signal(int number) {
  // Windows resets the handler before it calls it.
  std::signal(number, on_signal);
  // If work that never looks for an interruption goes on, asking again ends it. The journal stays.
  constexpr std::time_t kPatienceSeconds = 2;
  static std::atomic<std::time_t> first;
  const std::time_t now = std::time(nullptr);
  if (!devices_interrupted()) first = now;
  if (now - first >= kPatienceSeconds) std::_Exit(kExitInterrupted);
  interrupt_devices();
}

}  // namespace

Options device_options(DeviceOptions& device) {
  const auto set_dll_dir = [&device](const std::string& text) {
    device.dll_dir = path_from_utf8(text);
  };
  const auto set_timeout = [&device](const std::string& text) {
    device.timeout = parse_timeout(text);
  };
  return {
      {"--device DEVICE", &device.device,
       "d3d11, warp, d3d12, warp12, d3d9, exec:COMMAND or simulated:NAME"},
      {"--adapter ADAPTER", &device.adapter, "An adapter's index, or part of its description"},
      {"--feature-level LEVEL", &device.feature_level, "10_0, 10_1, 11_0 or 11_1"},
      {"--stack STACK", &device.stack,
       "On Linux: dxvk-native, vkd3d-native, wine-gl, wine-vulkan, dxvk, dxvk-current or "
       "swiftshader"},
      {"--dll-dir DIR", set_dll_dir,
       "A folder with your own d3d11.dll, d3d12.dll, d3d9.dll, DXVK Native or vkd3d"},
      {"--timeout SECONDS", set_timeout, "How long the device may take for one request (60)"},
      {"--debug-layer", &device.debug_layer,
       "Turn on Microsoft's validation, and keep its messages"},
  };
}

std::vector<std::string> device_arguments(const DeviceOptions& device) {
  std::vector<std::string> arguments;
  const auto add = [&](const char* option, const std::string& value) {
    if (!value.empty()) arguments.insert(arguments.end(), {option, value});
  };
  add("--device", device.device);
  add("--adapter", device.adapter);
  add("--feature-level", device.feature_level);
  add("--stack", device.stack);
#ifndef _WIN32
  // A script may have chosen the stack for this run alone.
  const char* inherited = std::getenv("MSAAREF_STACK");
  const bool direct3d = device.device.find(':') == std::string::npos;
  if (device.stack.empty() && direct3d && inherited != nullptr) add("--stack", inherited);
#endif
  add("--dll-dir", path_to_utf8(device.dll_dir));
  if (device.debug_layer) arguments.emplace_back("--debug-layer");
  if (device.timeout != DeviceOptions().timeout) {
    add("--timeout", fmt::format("{}", std::chrono::duration<double>(device.timeout).count()));
  }
  return arguments;
}

void interrupt_devices_on_signals() {
  std::signal(SIGINT, on_signal);
  std::signal(SIGTERM, on_signal);
#ifdef SIGHUP
  // Under nohup it stays ignored.
  if (std::signal(SIGHUP, on_signal) == SIG_IGN) std::signal(SIGHUP, SIG_IGN);
#endif
}

}  // namespace msaaref
