#include "conformance/devices/open.hpp"

#include <algorithm>
#include <cstdlib>
#include <initializer_list>

#include "conformance/devices/agent_device.hpp"
#include "conformance/devices/locations.hpp"
#include "conformance/devices/wrapped_device.hpp"

namespace msaaref {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;
using std::chrono::milliseconds;

#ifdef _WIN32
constexpr bool kHasStacks = false;
#else
constexpr bool kHasStacks = true;
#endif

constexpr std::string_view kExec = "exec:";
// The least time for a start, however short the timeout. The first under Wine makes a prefix.
constexpr milliseconds kCommandStart = 10s;
constexpr milliseconds kDirect3DStart = 10min;

void require_one_of(const std::string& what, const std::string& value,
                    std::initializer_list<std::string> known) {
  if (std::find(known.begin(), known.end(), value) != known.end()) return;
  std::string message = "unknown " + what + " '" + value + "'; expected ";
  for (const std::string& name : known) {
    if (&name != known.begin()) message += &name == known.end() - 1 ? " or " : ", ";
    message += name;
  }
  throw DeviceError(message);
}

void refuse_if(bool given, const std::string& option, const std::string& where) {
  if (given) throw DeviceError(option + " does not apply to " + where);
}

AgentLauncher command_agent(const DeviceOptions& options) {
  const std::string where = "exec:COMMAND; put the agent's own options in the command";
  refuse_if(!options.adapter.empty(), "--adapter", where);
  refuse_if(!options.feature_level.empty(), "--feature-level", where);
  refuse_if(!options.stack.empty(), "--stack", where);
  refuse_if(!options.dll_dir.empty(), "--dll-dir", where);
  refuse_if(options.debug_layer, "--debug-layer", where);
  const std::string command = options.device.substr(kExec.size());
  if (command.empty()) throw DeviceError("exec: needs a command, as in exec:./my-agent");
  return {[command] { return start_shell(command); }, std::max(options.timeout, kCommandStart),
          options.timeout, options.patience};
}

// The Debian package has only the agents that run under Wine.
std::string usual_d3d12_stack(const fs::path& dll_dir) {
  std::error_code error;
  if (!dll_dir.empty() && fs::exists(dll_dir / "d3d12.dll", error)) return "wine-vulkan";
  try {
    agent_path("d3d12", true);
    return "vkd3d-native";
  } catch (const DeviceError&) {
    return "wine-vulkan";
  }
}

std::string stack_of(const DeviceOptions& options, const std::string& api) {
  if (!kHasStacks) {
    refuse_if(!options.stack.empty(), "--stack", "Windows; --dll-dir selects other DLLs");
    return {};
  }
  std::string stack = options.stack;
  const char* inherited = std::getenv("MSAAREF_STACK");
  if (stack.empty() && inherited != nullptr) stack = inherited;
  const bool d3d12 = api == "d3d12";
  if (stack.empty()) stack = d3d12 ? usual_d3d12_stack(options.dll_dir) : "wine-gl";
  // DXVK has no Direct3D 12, and the portable package names it for all devices.
  if (d3d12 && stack == "dxvk-native") stack = "vkd3d-native";
  require_one_of("stack", stack,
                 {"wine-gl", "wine-vulkan", "dxvk", "dxvk-current", "dxvk-native", "vkd3d-native",
                  "swiftshader"});
  if (!d3d12 && stack == "vkd3d-native")
    throw DeviceError("the stack vkd3d-native needs --device d3d12");
  return stack;
}

// A build of DXVK Native has each library in a folder of its own.
fs::path checked_dll_dir(const fs::path& folder, const std::string& api, bool native) {
  if (folder.empty()) return {};
  const std::string library = !native          ? api + ".dll"
                              : api == "d3d12" ? "libvkd3d.so.1"
                                               : "libdxvk_" + api + ".so.0";
  std::error_code error;
  if (fs::is_regular_file(folder / library, error) ||
      (native && std::any_of(fs::recursive_directory_iterator(folder, error), {}, [&](auto& entry) {
         return entry.path().filename().string().starts_with(library);
       }))) {
    return fs::absolute(folder);
  }
  const std::u8string name = folder.u8string();
  throw DeviceError("--dll-dir: there is no " + library + " in " +
                    std::string(name.begin(), name.end()));
}

AgentCommand direct3d_command(const DeviceOptions& options) {
  const std::string api = agent_of(options.device);
  const bool warp = options.device.starts_with("warp");
  std::vector<std::string> arguments;
  if (warp) arguments.emplace_back("--warp");
  if (!options.adapter.empty()) {
    refuse_if(warp, "--adapter", options.device);
    arguments.insert(arguments.end(), {"--adapter", options.adapter});
  }
  if (!options.feature_level.empty()) {
    refuse_if(api == "d3d9", "--feature-level", "d3d9");
    require_one_of("feature level", options.feature_level, {"10_0", "10_1", "11_0", "11_1"});
    refuse_if(api == "d3d12" && options.feature_level < "11",
              "--feature-level " + options.feature_level, "Direct3D 12");
    arguments.insert(arguments.end(), {"--feature-level", options.feature_level});
  }
  if (options.debug_layer) {
    refuse_if(api == "d3d9", "--debug-layer", "d3d9");
    arguments.emplace_back("--debug-layer");
  }
  const std::string stack = stack_of(options, api);
  const bool native = is_native(stack);
  const fs::path dll_dir = checked_dll_dir(options.dll_dir, api, native);
  return {agent_path(api, native), arguments, stack, dll_dir};
}

/// wined3d falls back to another renderer without a word. DLLs of the user's own can be anything.
/// For Direct3D 12 a stack under Wine gives only Wine, DXGI and the driver.
void check_stack(const AgentCommand& command, const DeviceInfo& info) {
  if (command.stack.empty() || !command.dll_dir.empty() || info.d3d12) return;
  const auto stack = info.details.find("stack");
  if (stack == info.details.end() || stack->second != command.stack) {
    throw DeviceError("asked for the stack " + command.stack + ", but the device is " + info.name);
  }
}

std::unique_ptr<Device> connect(const DeviceOptions& options, AgentLauncher agent) {
  agent.log = options.log;
  const std::string context = "cannot open the device " + options.device + ": ";
  try {
    return connect_agent(std::move(agent));
  } catch (const NoSuchAdapter& error) {
    throw NoSuchAdapter(context + error.what());
  } catch (const DeviceError& error) {
    throw DeviceError(context + error.what());
  }
}

}  // namespace

std::string agent_of(const std::string& device) {
  require_one_of("device", device,
                 {"d3d11", "warp", "d3d12", "warp12", "d3d9", "exec:COMMAND", "simulated:NAME"});
  return device == "warp" ? "d3d11" : device == "warp12" ? "d3d12" : device;
}

std::unique_ptr<Device> open_without_device(const std::string& api) {
  const auto start = [&](const std::string& stack) {
    AgentCommand command = direct3d_command({.device = api, .stack = stack});
    command.arguments = {"--no-device"};
    return connect(
        {.device = api},
        {[command] { return start_agent(command); }, kDirect3DStart, kDirect3DStart, {}, true});
  };
  try {
    return start(kHasStacks ? "dxvk-native" : "");  // It starts much sooner than Wine.
  } catch (const DeviceError&) {
    return start("");
  }
}

std::unique_ptr<Device> open_agent(const DeviceOptions& options) {
  if (options.device.starts_with(kExec)) return connect(options, command_agent(options));
  const AgentCommand command = direct3d_command(options);
  AgentLauncher agent{[command] { return start_agent(command); },
                      std::max(options.timeout, kDirect3DStart), options.timeout, options.patience,
                      true};
  if (!command.dll_dir.empty()) agent.details["dlls"] = "the user's own";
  auto device = connect(options, std::move(agent));
  check_stack(command, device->info());
  return device;
}

std::unique_ptr<Device> open_wrapped(const DeviceOptions& options, const std::string& wrapper,
                                     Device* plain) {
  Wrapping wrapping{wrapper};
  if (options.device.starts_with(kExec)) {
    command_agent(options);  // Refuses what does not apply.
    wrapping.agent = options.device.substr(kExec.size());
  } else {
    wrapping.agent = direct3d_command(options);
  }
  return connect_wrapped(std::move(wrapping), plain, options.log);
}

}  // namespace msaaref
